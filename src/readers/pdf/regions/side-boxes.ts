import type { SetAside } from '../../../core/text/source.ts';
import { SET_ASIDE } from '../../document/blocks.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { overlapsAcross, overlapsDown, warnOfPiece, type Page, type Piece } from '../model.ts';
import { commonest, greatest, least } from '../statistics.ts';
import { contains } from '../text/geometry.ts';
import { toLines, toRows } from './rows.ts';
import { setAsideOf } from './set-aside.ts';

/** Of the width of the text beside it. */
const WIDEST = 0.62;

const widthOf = (pieces: readonly Piece[]): number =>
  greatest(pieces, ({ right }) => right) - least(pieces, ({ left }) => left);

/** Whether a column is a box or a note beside the text: it has no anchor, is narrow, and has none of the text's type. */
export function isSideBox(column: readonly Piece[], text: readonly Piece[]): boolean {
  if (column.length === 0 || column.some(fieldOf) || widthOf(column) > WIDEST * widthOf(text)) return false;
  const ink = commonest(
    text,
    (piece) => piece.ink,
    (piece) => piece.text.length,
  );
  return column.every((piece) => piece.ink !== ink);
}

/** A page with more lines than this is a form or a drawing. */
const MOST_STROKES = 300;
const LINES_OF_A_TALL_BOX = 4;

/** Side boxes that are drawn as such, with a border or a shade. The text flows around them, so no gutter may show. */
export function drawnSideBoxesOf({ pieces, strokes }: Page): Piece[][] {
  const boxes: Piece[][] = [];
  const taken = new Set<Piece>();
  for (const [index, { left, right, y: top, kind }] of strokes.length > MOST_STROKES ? [] : strokes.entries()) {
    const foot = strokes
      .slice(index + 1)
      .find((other) => other.kind === kind && Math.abs(other.left - left) + Math.abs(other.right - right) < 2);
    if (kind === 'rule' || !foot) continue;
    const box = { left, right, top, bottom: foot.y };
    const inside = pieces.filter((piece) => contains(box, piece.left, piece.baseline) && piece.right <= right);
    if (inside.length < 2 || inside.some((piece) => taken.has(piece))) continue;
    const beside = pieces.filter((piece) => overlapsDown(piece, box) && (piece.right < left || piece.left > right));
    // Beside nothing but labels, the box holds their values.
    const text = beside.filter((piece) => !isLabel(piece));
    const isUnderLabel = pieces.some(
      (piece) => isLabel(piece) && overlapsAcross(piece, box) && Math.abs(top - piece.bottom) < piece.ink.size,
    );
    // Beside fields that have their values, a tall box may be in any type.
    const isBesideFields =
      inside.length >= LINES_OF_A_TALL_BOX &&
      !inside.some(fieldOf) &&
      beside.some(isLabel) &&
      toRows(beside).every((row) => !isLabel(row.pieces.at(-1) ?? row.pieces[0]) && row.right < left);
    const standsApart = isBesideFields || isSideBox(inside, text);
    if (text.length < 2 || isUnderLabel || !standsApart || inside.some(isLabel)) continue;
    boxes.push(inside);
    for (const piece of inside) taken.add(piece);
  }
  return boxes;
}

/** Notes the box at the first of `lines` that it stands beside. */
export function setBoxAside(box: readonly Piece[], lines: readonly Piece[]): SetAside {
  const texts = toLines(box);
  const beside = lines.find(({ bottom }) => bottom > (texts[0]?.top ?? 0));
  if (beside) warnOfPiece(beside, SET_ASIDE['side box'], 'TEXT_SET_ASIDE');
  return setAsideOf(texts, 'side box');
}
