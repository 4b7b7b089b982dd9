import { anchorAt } from '../../core/record/anchors.ts';
import type { Field } from '../../core/record/fields.ts';
import { areaOf } from '../../core/text/printed.ts';
import type { Line, SetAside } from '../../core/text/source.ts';

/** How a paragraph looks as a whole, by which a person tells a heading or small print from the text. */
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
  /** It is an item of a list, or a cell of a table of data. */
  within?: 'list' | 'table';
  /** Its automatic number, such as “2.”. */
  marker?: string;
  /** It has parts that stand apart on one line, as chips do, with no semicolon between them. */
  isParted?: boolean;
  /** In a page: how many elements hold both it and the text before it. */
  sharedDepth?: number;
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

/**
 * A section bounds the values in it. Every other role is a reason why its text may be no part of the record. A `link` is
 * a button, or a link within the page, on a line of its own. An `aside` is set off from the text, but does not float.
 */
export type Role = 'section' | 'furniture' | 'navigation' | 'link' | 'footnote' | 'side box' | 'aside';

export interface Group {
  kind: 'group';
  role: Role;
  /** Its tag and classes. Neighbouring sections with one signature may be the pages of one text. */
  signature: string;
  blocks: Block[];
}

/** What every formatted document is reduced to, before it becomes lines. */
export type Block = Paragraph | HorizontalRule | Table | Group;

/** A block of a document that has been made one sequence. */
export type FlatBlock = Paragraph | HorizontalRule;

export const textOfParagraph = ({ lines }: Pick<Paragraph, 'lines'>): string =>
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

/** Paragraphs as text that is no part of the record. `above` is the last line of the text before them. */
export function setAsideOf(
  paragraphs: readonly Pick<Paragraph, 'lines'>[],
  reason: SetAside['reason'],
  above: Line | undefined,
): SetAside {
  const lines = paragraphs.flatMap((paragraph) => paragraph.lines);
  const areas = lines.flatMap(({ printed = [] }) => printed.map(areaOf));
  const text = paragraphs.map(textOfParagraph).join('\n').trim();
  const outsideLinks = lines.map((line) => line.outsideLinks ?? line.text).join('\n');
  const setAside = { text, outsideLinks, page: lines[0]?.page ?? null, reason, areas };
  if (above) (above.followedBy ??= []).push(setAside);
  return setAside;
}

export const SET_ASIDE = {
  footnote: 'A footnote or comment hangs on this text. It was left out, and so was its mark.',
  'side box': 'A box or note beside this text was left out.',
};

export function noteSetAside(line: Line, role: keyof typeof SET_ASIDE, column?: number): void {
  (line.findings ??= []).push({ code: 'TEXT_SET_ASIDE', message: SET_ASIDE[role], column });
}
