import { anchorAt } from '../../core/record/anchors.ts';
import type { Field } from '../../core/record/fields.ts';
import type { Line } from '../../core/text/source.ts';

/** How a paragraph looks as a whole: what lets a person tell a heading or small print from the text. */
export interface Typography {
  /** In any unit, as long as one document keeps to it. */
  size: number;
  bold: boolean;
  /** Italic, grey, centred or flush right. */
  aside: boolean;
}

export interface Paragraph {
  kind: 'paragraph';
  /** Parted by hard breaks. */
  lines: Line[];
  typography: Typography;
  /** The document itself calls it a heading. */
  heading?: boolean;
  /** Its white space is text, as in `<pre>`. */
  verbatim?: boolean;
}

export interface HorizontalRule {
  kind: 'rule';
  page?: number;
}

export interface Cell {
  blocks: Block[];
  header: boolean;
}

export interface Table {
  kind: 'table';
  rows: Cell[][];
}

export interface Group {
  kind: 'group';
  /** A section bounds the values in it. Furniture is what the markup suggests is no part of the record. */
  role: 'section' | 'furniture';
  /** Sections with one signature may be the pages of one text. */
  signature: string;
  blocks: Block[];
}

/** What every formatted document is reduced to, before it becomes lines. */
export type Block = Paragraph | HorizontalRule | Table | Group;

export const textOf = ({ lines }: Paragraph): string =>
  lines.length === 1 ? (lines[0]?.text ?? '') : lines.map(({ text }) => text).join('\n');

export function paragraphsIn(blocks: readonly Block[], found: Paragraph[] = []): Paragraph[] {
  for (const block of blocks) {
    if (block.kind === 'paragraph') found.push(block);
    else if (block.kind === 'group') paragraphsIn(block.blocks, found);
    else if (block.kind === 'table')
      for (const row of block.rows) for (const cell of row) paragraphsIn(cell.blocks, found);
  }
  return found;
}

export function fieldsIn(paragraphs: readonly Paragraph[]): Field[] {
  const fields: Field[] = [];
  for (const { lines } of paragraphs) {
    for (const { text } of lines) {
      const anchor = anchorAt(text);
      if (anchor) fields.push(anchor.field);
    }
  }
  return fields;
}

export const isEmpty = ({ lines }: Paragraph): boolean => lines.every(({ text }) => text.trim() === '');

export function warnOfLayout(line: Line, message: string, column?: number): void {
  (line.findings ??= []).push({ code: 'LAYOUT_UNCERTAIN', message, column });
}

export const endsSentence = (text: string): boolean => /[.!?…。！？][)"'”’»\]]{0,3}$/.test(text.slice(-8).trimEnd());
