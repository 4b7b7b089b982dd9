import { isText, type Document, type Element, type Text } from 'domhandler';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { LIMITS } from '../../core/limits.ts';
import { startMeter, tooDeep, type Deadline } from '../reader.ts';

/** `<html>` and `<body>` are there whether or not the file has them. */
const IMPLIED_LEVELS = 2;

const textNode = (data: string): Text =>
  ({ type: 'text', parent: null, prev: null, next: null, data }) as unknown as Text;

/** Makes plain objects of the shape that selectors match on. Building domhandler's classes doubles the parse. */
const leanAdapter: typeof adapter = {
  ...adapter,
  createElement(name, namespace, attributes) {
    const attribs: Record<string, string> = {};
    for (const attribute of attributes) attribs[attribute.name] = attribute.value;
    const element = {
      type: 'tag',
      parent: null,
      prev: null,
      next: null,
      name,
      namespace,
      attribs,
      attributes,
      children: [],
    };
    return element as unknown as Element;
  },
  adoptAttributes({ attribs }, attributes) {
    for (const { name, value } of attributes) attribs[name] ??= value;
  },
  insertText(parent, text) {
    const last = parent.children[parent.children.length - 1];
    if (last && isText(last)) last.data += text;
    else adapter.appendChild(parent, textNode(text));
  },
};

/** Parses markup into a tree, and stops as soon as it is too deep: the parser's cost grows with the square of the depth. */
export function parseHtml(markup: string, deadline: Deadline): Document {
  const meter = startMeter(deadline);
  let depth = 0;
  const treeAdapter: typeof adapter = {
    ...leanAdapter,
    createElement(name, namespace, attributes) {
      meter();
      return leanAdapter.createElement(name, namespace, attributes);
    },
    createCommentNode() {
      meter();
      return adapter.createCommentNode('');
    },
    onItemPush() {
      if (++depth > LIMITS.nesting + IMPLIED_LEVELS) throw tooDeep();
    },
    onItemPop() {
      depth--;
    },
  };
  return parse(markup, { treeAdapter });
}
