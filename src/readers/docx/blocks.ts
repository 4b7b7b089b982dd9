import { anchorAt } from '../../core/record/anchors.ts';
import { isEmpty, type Block, type Role } from '../document/blocks.ts';
import { ParagraphBuilder, type RunStyle } from '../document/paragraph-builder.ts';
import type { ParagraphMark, RunMark } from './carried-properties.ts';

/** The part of mammoth's document tree that is read here. It ships no types for it. */
export interface WordNode {
  type: string;
  children?: WordNode[];
  value?: string;
  alignment?: string | null;
  highlight?: RunMark | null;
  font?: string | null;
  isSmallCaps?: boolean;
  fontSize?: number | null;
  isBold?: boolean;
  isItalic?: boolean;
  isAllCaps?: boolean;
  isStrikethrough?: boolean;
  verticalAlignment?: string;
  isHeader?: boolean;
}

const WARNINGS: Partial<Record<RunMark, string>> = {
  unfilled: 'A form control here was never filled in. Its prompt was left out.',
  stale:
    'A control here is bound to stored data that differs from its text, so Word shows another value. Open the file in Word and save it again.',
  inexact: 'An equation here cannot be written on one line. Its symbols were read in order.',
};

const styleOf = (run: WordNode): RunStyle => ({
  size: run.fontSize ?? 0,
  bold: run.isBold ?? false,
  aside: run.isItalic ?? false,
  capitals: run.isAllCaps ? 'full' : run.isSmallCaps ? 'small' : undefined,
  struck: run.isStrikethrough ?? false,
  position:
    run.verticalAlignment === 'superscript' ? 'raised' : run.verticalAlignment === 'subscript' ? 'lowered' : undefined,
  symbolFont: run.font ?? undefined,
  hidden: run.highlight === 'hidden',
});

function addRun(builder: ParagraphBuilder, run: WordNode): void {
  const style = styleOf(run);
  const warning = run.highlight && WARNINGS[run.highlight];
  if (warning) builder.warnOfLayout(warning);
  if (run.highlight === 'footnote') return builder.noteFootnote();
  for (const { type, value = '' } of run.children ?? []) {
    if (run.highlight === 'number' && !anchorAt(value)) builder.marker = value;
    else if (type === 'break' && !style.hidden) builder.breakLine();
    else builder.add(type !== 'text' ? '\t' : run.highlight === 'number' ? `${value} ` : value, style);
  }
}

const marksOf = (node: WordNode | undefined): ParagraphMark[] => (node?.alignment?.split(' ') ?? []) as ParagraphMark[];

function paragraphWithRules(node: WordNode, before: WordNode | undefined, after: WordNode | undefined): Block[] {
  const builder = new ParagraphBuilder();
  for (const run of node.children ?? []) addRun(builder, run);
  const marks = marksOf(node);
  const paragraph = builder.finish({ size: 0, bold: false, aside: false }, marks.includes('heading'));
  if (marks.includes('item')) paragraph.within = 'list';
  // Word draws one border around neighbours that have the same.
  const hasBorder = (mark: ParagraphMark, neighbour: WordNode | undefined): boolean =>
    marks.includes(mark) && !marksOf(neighbour).includes(mark);
  const below = hasBorder('below', after) || (marks.includes('rule') && isEmpty(paragraph));
  return [
    ...(hasBorder('above', before) ? [{ kind: 'rule' } as const] : []),
    paragraph,
    ...(below ? [{ kind: 'rule' } as const] : []),
  ];
}

function roleOf(node: WordNode | undefined): Role | undefined {
  if (node?.type === 'table') return roleOf(node.children?.[0]?.children?.[0]?.children?.[0]);
  const marks = marksOf(node);
  return marks.includes('contents') ? 'navigation' : marks.includes('floats') ? 'side box' : undefined;
}

/** `within` is the role that the nodes already have from the table around them. */
export function blocksOf(nodes: readonly WordNode[] = [], within?: Role): Block[] {
  const blocks: Block[] = [];
  for (const [index, node] of nodes.entries()) {
    const role = roleOf(node);
    if (role && role !== within && role !== roleOf(nodes[index - 1]))
      blocks.push({ kind: 'group', role, signature: role, blocks: [] });
    const last = blocks.at(-1);
    const into = role && role !== within && last?.kind === 'group' ? last.blocks : blocks;
    if (node.type === 'table') {
      const rows = (node.children ?? []).map((row) =>
        (row.children ?? []).map((cell) => ({ blocks: blocksOf(cell.children, role), header: row.isHeader ?? false })),
      );
      into.push({ kind: 'table', rows });
    } else into.push(...paragraphWithRules(node, nodes[index - 1], nodes[index + 1]));
  }
  return blocks;
}
