import type { Document } from 'domhandler';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { LIMITS } from '../../core/limits.ts';
import { tooDeep, type Deadline } from '../reading.ts';

/** `<html>` and `<body>` are there whether or not the file has them. */
const IMPLIED_LEVELS = 2;
const ELEMENTS_PER_CLOCK_CHECK = 4096;

/** Parses markup into a tree, and stops as soon as it is too deep: the parser's cost grows with the square of the depth. */
export function parseHtml(markup: string, deadline: Deadline): Document {
  let [depth, elements] = [0, 0];
  const treeAdapter: typeof adapter = {
    ...adapter,
    onItemPush() {
      if (++depth > LIMITS.nesting + IMPLIED_LEVELS) throw tooDeep();
      if (++elements % ELEMENTS_PER_CLOCK_CHECK === 0) deadline();
    },
    onItemPop() {
      depth--;
    },
  };
  return parse(markup, { treeAdapter });
}
