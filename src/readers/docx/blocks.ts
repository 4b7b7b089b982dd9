import { isEmpty, type Block } from '../flow/blocks.ts';
import { ParagraphBuilder, type RunStyle } from '../flow/paragraph-builder.ts';
import { MARKS } from './simplify.ts';

/** The part of mammoth's document tree that is read here. It ships no types for it. */
export interface WordNode {
  type: string;
  children?: WordNode[];
  value?: string;
  alignment?: string | null;
  highlight?: string | null;
  fontSize?: number | null;
  isBold?: boolean;
  isItalic?: boolean;
  isAllCaps?: boolean;
  isStrikethrough?: boolean;
  verticalAlignment?: string;
  isHeader?: boolean;
}

const styleOf = (run: WordNode): RunStyle => ({
  size: run.fontSize ?? 0,
  bold: run.isBold ?? false,
  aside: run.isItalic ?? false,
  capitals: run.isAllCaps ?? false,
  struck: run.isStrikethrough ?? false,
  raised: run.verticalAlignment === 'superscript',
  hidden: run.highlight === MARKS.hidden,
});

function addRun(builder: ParagraphBuilder, run: WordNode): void {
  const style = styleOf(run);
  if (run.highlight === MARKS.note)
    builder.warnOfLayout('A footnote or endnote hangs on this text. Its own text was left out.');
  for (const { type, value } of run.children ?? []) {
    if (type === 'break' && !style.hidden) builder.breakLine();
    else builder.add(type === 'text' ? (value ?? '') : '\t', style);
  }
}

const marksOf = (node: WordNode | undefined): string[] => node?.alignment?.split(' ') ?? [];

export function blocksOf(nodes: readonly WordNode[] = []): Block[] {
  return nodes.flatMap((node, index): Block[] => {
    if (node.type === 'table') {
      const rows = (node.children ?? []).map((row) =>
        (row.children ?? []).map((cell) => ({ blocks: blocksOf(cell.children), header: row.isHeader ?? false })),
      );
      return [{ kind: 'table', rows }];
    }
    const builder = new ParagraphBuilder();
    for (const run of node.children ?? []) addRun(builder, run);
    const marks = marksOf(node);
    const paragraph = builder.finish({ size: 0, bold: false, aside: false }, marks.includes(MARKS.heading));
    // Word draws one border around neighbours that have the same.
    const hasBorder = (mark: string, neighbour: WordNode | undefined): boolean =>
      marks.includes(mark) && !marksOf(neighbour).includes(mark);
    const above = hasBorder(MARKS.ruleAbove, nodes[index - 1]);
    const below = hasBorder(MARKS.ruleBelow, nodes[index + 1]) || (marks.includes(MARKS.rule) && isEmpty(paragraph));
    return [...(above ? [{ kind: 'rule' } as const] : []), paragraph, ...(below ? [{ kind: 'rule' } as const] : [])];
  });
}
