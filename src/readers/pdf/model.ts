import type { FindingCode } from '../../core/findings/registry.ts';
import type { Printed } from '../../core/text/printed.ts';

const LEAST_SHARED_HEIGHT = 0.2;
const SIZE_SLACK = 0.04;
const DARKEST_GREY = 0.3;

/** What a glyph stands for. */
export interface Character {
  /** U+FFFD if the file does not say. */
  text: string;
  /** Its font draws it raised, though it stands on the line. */
  isRaisedForm: boolean;
  /** The ligatures that it may be, and its letter if it has one. Only the words around it can tell. */
  ligatures?: readonly string[];
  /** In a damaged map: the same for all glyphs that claim one letter, though they differ in form. */
  rivalry?: object;
}

/** In points, from the top left of the page as a person holds it. */
export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** How text is drawn. Equal inks of one document are the same object. */
export interface Ink {
  /** Fonts of one family and weight share it, whichever subset they are. */
  face: string;
  size: number;
  colour: string;
  bold: boolean;
  italic: boolean;
  /** From 0 for black to 1 for white, as it would come out on white paper. */
  lightness: number;
}

/** What a tagged file says about some content. */
export interface Tag {
  /** Its place in the structure tree's order. */
  order: number;
  /** The same for all content of one paragraph, heading or cell on a page. */
  block: object;
  heading: boolean;
  /** The innermost cell that holds it. Each part is the same for all content that shares it. */
  place?: { table: object; row: object; cell: object };
}

export interface Glyph {
  text: string;
  /** Where its baseline starts. */
  x: number;
  y: number;
  width: number;
  /** Of the baseline, in whole degrees clockwise. */
  angle: number;
  ink: Ink;
  hidden: boolean;
  /** Its font draws it raised, though it stands on the line. */
  isRaisedForm?: boolean;
  /** Set while there is reason to doubt its text. */
  doubtful?: Character;
  tag: Tag | 'artifact' | undefined;
}

/** A stretch of one line, with no gap in it that could be a gutter. */
export interface Piece extends Box {
  text: string;
  page: number;
  baseline: number;
  /** The ink of most of its text, a leading anchor aside. */
  ink: Ink;
  firstInk: Ink;
  lastInk: Ink;
  /** All of it is bold. */
  bold: boolean;
  /** How much room it would have needed on the line above. */
  firstWordWidth: number;
  /** Typed spaces before it. */
  indent: number;
  endsWithSpace: boolean;
  /** A bullet or number opens it, so it is not the rest of the line above. */
  listItem: boolean;
  /** Its place in the order of the tags, or else of drawing. */
  order: number;
  tag: Tag | 'artifact' | undefined;
  /** Where its page shows it. Its own box moves as pages are turned and stacked. */
  printed: Printed[];
  /** As for a line. */
  writtenLabel?: string;
  hidden?: string[];
  findings?: { code: FindingCode; message: string }[];
  /** The pieces that were joined to make it. */
  parts?: readonly Piece[];
  /** Some of them stand apart, as chips do, with no semicolon between them. */
  isParted?: boolean;
}

/** A horizontal line that is no underline. */
export interface Stroke {
  page: number;
  left: number;
  right: number;
  y: number;
  /** A rule stands alone; a border is part of a box or table; an edge is where a shaded area ends. */
  kind: 'rule' | 'border' | 'edge';
  /** A border from which a box's sides run down, and none up. */
  opensBox?: boolean;
}

export interface Page {
  number: number;
  width: number;
  height: number;
  pieces: Piece[];
  strokes: Stroke[];
}

/** A line of one column, in reading order. */
export interface PrintedLine extends Piece {
  /** Where the next column begins, if there is one. */
  limit: number;
  /** Where its value starts, if a label stands before it in a column of its own. */
  valueLeft?: number;
  /** It stands in the column of values, under the line that has the label. */
  inCell?: boolean;
  heading?: boolean;
  /** The same for all lines of one cell in a table of data. */
  cell?: object;
  /** The same for all lines of one callout. */
  box?: object;
}

export const overlapsAcross = (a: Pick<Box, 'left' | 'right'>, b: Pick<Box, 'left' | 'right'>): boolean =>
  a.left < b.right && b.left < a.right;

/** Whether two boxes share enough height to stand side by side. */
export const overlapsDown = (a: Box, b: Box): boolean =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) >
  LEAST_SHARED_HEIGHT * Math.min(a.bottom - a.top, b.bottom - b.top);

export const sameSize = (a: Ink, b: Ink): boolean => Math.abs(a.size - b.size) <= SIZE_SLACK * a.size;

export const isGrey = ({ lightness }: Ink): boolean => lightness > DARKEST_GREY;

export function warnOfPiece(piece: Piece, message: string, code: FindingCode = 'LAYOUT_UNCERTAIN'): void {
  if (!piece.findings?.some((one) => one.message === message))
    piece.findings = [...(piece.findings ?? []), { code, message }];
}
