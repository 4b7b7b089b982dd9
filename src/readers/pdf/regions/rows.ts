import { isBareAnchor } from '../../../core/record/anchors.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { warnOfPiece, overlapsDown, type Box, type Piece } from '../model.ts';

/** In ems. */
const SHIFT_WITHIN_A_LINE = 0.55;

/** Pieces that no horizontal cut can part, from left to right. */
export interface Row extends Box {
  pieces: [Piece, ...Piece[]];
}

export function toRows(pieces: readonly Piece[]): Row[] {
  const rows: Row[] = [];
  let lowest: Piece | undefined;
  for (const piece of pieces.toSorted((a, b) => a.top - b.top)) {
    const row = rows.at(-1);
    if (row && lowest && overlapsDown(lowest, piece)) {
      row.pieces.push(piece);
      row.left = Math.min(row.left, piece.left);
      row.right = Math.max(row.right, piece.right);
      row.bottom = Math.max(row.bottom, piece.bottom);
    } else rows.push({ pieces: [piece], left: piece.left, right: piece.right, top: piece.top, bottom: piece.bottom });
    if (piece.bottom === rows.at(-1)?.bottom) lowest = piece;
  }
  for (const row of rows) row.pieces.sort((a, b) => a.left - b.left);
  return rows;
}

export const piecesOf = (rows: readonly Row[]): Piece[] => rows.flatMap(({ pieces }) => pieces);

export const textOfRow = ({ pieces }: Row): string => pieces.map(({ text }) => text).join(' ');

/** Two pieces as one line. After a label, the line takes the value's ink. */
export function joinPieces(first: Piece, second: Piece, separator = ' '): Piece {
  const main = isLabel(first) || second.text.length > first.text.length ? second : first;
  const gathered = <Item>(a: Item[] | undefined, b: Item[] | undefined): Item[] | undefined =>
    a && b ? [...a, ...b] : (a ?? b);
  return {
    ...first,
    text: first.text + separator + second.text,
    right: Math.max(first.right, second.right),
    top: Math.min(first.top, second.top),
    bottom: Math.max(first.bottom, second.bottom),
    baseline: main.baseline,
    ink: main.ink,
    lastInk: second.lastInk,
    bold: first.bold && second.bold,
    endsWithSpace: second.endsWithSpace,
    tag: second.tag,
    printed: [...first.printed, ...second.printed],
    hidden: gathered(first.hidden, second.hidden),
    findings: gathered(first.findings, second.findings),
    parts: [...(first.parts ?? [first]), ...(second.parts ?? [second])],
    isParted: first.isParted || second.isParted,
  };
}

// In ems.
const WIDEST_SPACE = 1;
const WIDEST_PLAIN_GAP = 4;
const DEEPEST_OVERLAP = 1;

function readAcross(line: Piece, piece: Piece): Piece {
  // A number or a bullet in a column of its own.
  if (fieldOf(piece) && !/\p{L}/u.test(line.text) && line.text.length <= 4) return { ...piece, listItem: true };
  const gap = (piece.left - line.right) / piece.ink.size;
  const joined = joinPieces(line, piece, ' '.repeat(Math.max(1, isBareAnchor(line.text) ? 1 : piece.indent)));
  joined.isParted ||= gap > WIDEST_SPACE && !/[;:]$/.test(line.text) && !piece.text.startsWith(';');
  const isShortField = (fieldOf(line)?.kind ?? 'body') !== 'body';
  if (gap < -DEEPEST_OVERLAP) warnOfPiece(joined, 'Two texts overlap here. Both were read, the left one first.');
  else if (gap > WIDEST_PLAIN_GAP && !isLabel(line) && (isShortField || line.lastInk !== piece.firstInk)) {
    warnOfPiece(joined, 'Text that stands well apart on this line was read as part of it.');
  }
  return joined;
}

/** The lines of a single column, each read straight across. */
export function toLines(pieces: readonly Piece[]): Piece[] {
  const lines: Piece[][] = [];
  for (const piece of pieces.toSorted((a, b) => a.baseline - b.baseline)) {
    const line = lines.at(-1);
    if (
      line?.[0] &&
      piece.baseline - line[0].baseline < SHIFT_WITHIN_A_LINE * Math.max(piece.ink.size, line[0].ink.size)
    )
      line.push(piece);
    else lines.push([piece]);
  }
  return lines.map((line) => line.sort((a, b) => a.left - b.left).reduce(readAcross));
}
