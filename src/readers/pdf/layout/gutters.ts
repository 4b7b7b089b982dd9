import type { Deadline } from '../../reading.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { overlapsDown, type Piece } from '../model.ts';
import { least } from '../statistics.ts';
import type { Row } from './rows.ts';

/** A blank strip that runs down some rows. It parts labels from their values, or two columns that are each read alone. */
export interface Gutter {
  kind: 'pairs' | 'columns';
  /** Where the text on its right begins. */
  x: number;
  from: number;
  to: number;
}

/** Two pieces that look at each other across a gutter. */
interface Facing {
  left: Piece;
  right: Piece | undefined;
}

const SLACK = 1;
// In ems.
const [NARROWEST_GUTTER, NARROWEST_PROSE, NEAR_GUTTER] = [0.6, 8, 6];
const LINES_OF_A_COLUMN = 3;

export const isRightOf = (x: number, { left }: Piece): boolean => left >= x - SLACK;

export const crosses = ({ pieces }: Row, x: number): boolean =>
  pieces.some((piece) => !isRightOf(x, piece) && piece.right > x - SLACK);

function facingPairs({ pieces }: Row, x: number): Facing[] {
  const [left, right] = [pieces.filter((piece) => !isRightOf(x, piece)), pieces.filter((piece) => isRightOf(x, piece))];
  return left
    .filter((piece) => !left.some((other) => other.left > piece.left && overlapsDown(other, piece)))
    .map((piece) => ({ left: piece, right: right.find((other) => overlapsDown(other, piece)) }));
}

function partsLabelsFromValues(facing: readonly Facing[]): boolean {
  const labels = facing.filter(({ left, right }) => right && isLabel(left) && !isLabel(right));
  const labelsStart = least(labels, ({ left }) => left.left);
  // A table's heading row is short, and counts for neither side.
  const isHeading = ({ left, right }: Facing): boolean =>
    !fieldOf(left) &&
    left.text.length < 12 &&
    /^\p{Lu}/u.test(left.text) &&
    left.firstInk === right?.firstInk &&
    left.bold;
  const others =
    facing.filter((pair) => pair.right && pair.left.right > labelsStart && !isHeading(pair)).length - labels.length;
  return labels.length > 0 && others * 2 < labels.length;
}

function partsColumns(facing: readonly Facing[], rows: readonly Row[], x: number): boolean {
  const opposed = facing.flatMap(({ left, right }) =>
    right && right.left - left.right > NARROWEST_GUTTER * right.ink.size ? { left, right } : [],
  );
  const pieces = rows.flatMap((row) => row.pieces);
  const isNear = (piece: Piece, edge: number): boolean => Math.abs(edge - x) < NEAR_GUTTER * piece.ink.size;
  const anchorsRight = pieces.filter(
    (piece) => isRightOf(x, piece) && isNear(piece, piece.left) && fieldOf(piece),
  ).length;
  const hasAnchorLeft = pieces.some((piece) => !isRightOf(x, piece) && fieldOf(piece));
  if (opposed.length === 0) return false;
  if (anchorsRight > 0 && (hasAnchorLeft || anchorsRight > 1 || opposed.length >= LINES_OF_A_COLUMN)) return true;

  const isProse = ({ left, right, ink }: Piece): boolean => right - left > NARROWEST_PROSE * ink.size;
  const aligned = opposed.filter(({ right }) => right.left < x + SLACK);
  if (
    aligned.filter(({ right }) => isProse(right)).length >= LINES_OF_A_COLUMN &&
    facing.some(({ left }) => isProse(left))
  )
    return true;
  // The last column of a text may hold a single line. The one before then shows the gutter by where it wraps.
  const wrapping = facing.filter(({ left }) => isProse(left) && isNear(left, left.right));
  return (
    aligned.length > 0 &&
    wrapping.length >= Math.min(2 * LINES_OF_A_COLUMN, 1 + aligned.length) &&
    aligned.every(({ right }) => wrapping.some(({ left }) => left.lastInk === right.lastInk))
  );
}

/** Every gutter among some rows. A gap that merely recurs, like a river in justified text, is none. */
export function findGutters(rows: readonly Row[], deadline: Deadline): Gutter[] {
  const gutters: Gutter[] = [];
  const triedUpTo = new Map<number, number>();
  for (const [index, row] of rows.entries()) {
    for (const { left: x } of row.pieces.slice(1)) {
      if ((triedUpTo.get(Math.round(x)) ?? 0) > index || x - row.left < SLACK || crosses(row, x)) continue;
      deadline();
      const isClear = (other: Row | undefined): boolean => other !== undefined && !crosses(other, x);
      let [from, to] = [index, index + 1];
      while (isClear(rows[from - 1])) from--;
      while (isClear(rows[to])) to++;
      triedUpTo.set(Math.round(x), to);
      const run = rows.slice(from, to);
      const facing = run.flatMap((one) => facingPairs(one, x));
      if (partsLabelsFromValues(facing)) gutters.push({ kind: 'pairs', x, from, to });
      else if (partsColumns(facing, run, x)) gutters.push({ kind: 'columns', x, from, to });
    }
  }
  return gutters;
}
