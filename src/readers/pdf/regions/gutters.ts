import type { Deadline } from '../../reader.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { overlapsDown, type Piece } from '../model.ts';
import { quantile } from '../statistics.ts';
import type { Row } from './rows.ts';

const MEDIAN = 0.5;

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
const NARROWEST_GUTTER = 0.6;
const NARROWEST_PROSE = 8;
const NEAR_GUTTER = 6;
const CELL_PADDING = 1.5;
const LINES_OF_A_COLUMN = 3;

export const isRightOf = (x: number, { left }: Piece): boolean => left >= x - SLACK;

const isAligned = (x: number, { left }: Piece): boolean => Math.abs(left - x) <= SLACK;

const crosses = ({ pieces }: Row, x: number): boolean =>
  pieces.some((piece) => !isRightOf(x, piece) && piece.right > x - SLACK);

function facingPairs({ pieces }: Row, x: number): Facing[] {
  const left = pieces.filter((piece) => !isRightOf(x, piece));
  const right = pieces.filter((piece) => isRightOf(x, piece));
  return left
    .filter((piece) => !left.some((other) => other.left > piece.left && overlapsDown(other, piece)))
    .map((piece) => ({ left: piece, right: right.find((other) => overlapsDown(other, piece)) }));
}

function partsLabelsFromValues(facing: readonly Facing[]): boolean {
  const labels = facing.filter(({ left, right }) => right && isLabel(left) && !isLabel(right));
  const labelsStart =
    quantile(
      labels.map(({ left }) => left.left),
      MEDIAN,
    ) ?? 0;
  // A heading row, such as “Field | Value”, is evidence neither for nor against.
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
    (piece) =>
      isRightOf(x, piece) &&
      piece.left - x < (piece.listItem ? NEAR_GUTTER : CELL_PADDING) * piece.ink.size &&
      fieldOf(piece),
  ).length;
  const hasAnchorLeft = pieces.some((piece) => !isRightOf(x, piece) && fieldOf(piece));
  if (opposed.length === 0) return false;
  if (anchorsRight > 0 && (hasAnchorLeft || anchorsRight > 1 || opposed.length >= LINES_OF_A_COLUMN)) return true;

  const isProse = ({ left, right, ink }: Piece): boolean => right - left > NARROWEST_PROSE * ink.size;
  const aligned = opposed.filter(({ right }) => isAligned(x, right));
  if (
    aligned.filter(({ right }) => isProse(right)).length >= LINES_OF_A_COLUMN &&
    facing.some(({ left }) => isProse(left))
  )
    return true;
  // The right column may hold just one line. The evidence is then that the left column's lines all end near the gutter.
  const wrapping = facing.filter(({ left }) => isProse(left) && isNear(left, left.right));
  return (
    aligned.length > 0 &&
    wrapping.length >= Math.min(2 * LINES_OF_A_COLUMN, 1 + aligned.length) &&
    aligned.every(
      ({ left: beside, right }) =>
        right.order !== beside.order && wrapping.some(({ left }) => left.lastInk === right.lastInk),
    )
  );
}

/**
 * Shortens a gutter between columns that happens to line up with the gap between labels and values in a table above or
 * below.
 */
function withoutOtherTables(rows: readonly Row[], x: number, from: number, to: number): Pick<Gutter, 'from' | 'to'> {
  const run = rows.slice(from, to);
  const isParted = (row: Row): boolean =>
    facingPairs(row, x).some(
      ({ left, right }) =>
        right && isLabel(left) && !isLabel(right) && right.left - left.right < NEAR_GUTTER * left.ink.size,
    );
  const opensColumn = (piece: Piece): boolean =>
    isRightOf(x, piece) && piece.left - x < CELL_PADDING * piece.ink.size && fieldOf(piece) !== undefined;
  // One table's values may happen to start where another's second column does.
  const usesIt = (row: Row): boolean =>
    row.pieces.some(opensColumn) || (row.pieces.some((piece) => isAligned(x, piece)) && !isParted(row));
  const first = run.findIndex(usesIt);
  const last = run.findLastIndex(usesIt);
  if (first < 0) return { from, to };
  const isTable = (part: readonly Row[]): boolean => part.filter(isParted).length > 2;
  // Labels that head other columns stay with the text under them.
  const headsOthers =
    last < run.length - 1 && run.slice(-1).every(({ pieces }) => pieces.length > 1 && pieces.every(isLabel));
  return {
    from: isTable(run.slice(0, first)) ? from + first : from,
    to: isTable(run.slice(last + 1))
      ? from + last + 1 + run.slice(last + 1).findIndex(isParted)
      : to - Number(headsOthers),
  };
}

/** Every gutter among some rows. A gap that merely recurs, like a river in justified text, is none. */
export function findGutters(rows: readonly Row[], deadline: Deadline): Gutter[] {
  const gutters: Gutter[] = [];
  const triedUpTo = new Map<number, number>();
  for (const [index, row] of rows.entries()) {
    const margin = Math.min(row.left, rows[index - 1]?.left ?? Infinity, rows[index + 1]?.left ?? Infinity);
    for (const { left: x, ink } of row.pieces) {
      if (
        (triedUpTo.get(Math.round(x)) ?? 0) > index ||
        x - margin < (x === row.left ? NARROWEST_PROSE * ink.size : SLACK) ||
        crosses(row, x)
      )
        continue;
      deadline();
      const isClear = (other: Row | undefined): boolean => other !== undefined && !crosses(other, x);
      let from = index;
      let to = index + 1;
      while (isClear(rows[from - 1])) from--;
      while (isClear(rows[to])) to++;
      triedUpTo.set(Math.round(x), to);
      const run = rows.slice(from, to);
      const facing = run.flatMap((one) => facingPairs(one, x));
      if (partsLabelsFromValues(facing)) gutters.push({ kind: 'pairs', x, from, to });
      else if (partsColumns(facing, run, x))
        gutters.push({ kind: 'columns', x, ...withoutOtherTables(rows, x, from, to) });
    }
  }
  return partNeighbours(gutters, rows);
}

/**
 * Where two grids follow each other, the upper one's gutter may run on through blank space. It ends at the lower one's
 * first row.
 */
function partNeighbours(gutters: Gutter[], rows: readonly Row[]): Gutter[] {
  const columns = gutters.filter(({ kind }) => kind === 'columns');
  const uses = ({ x }: Gutter, from: number, to: number): number =>
    rows.slice(from, to).findIndex(({ pieces }) => pieces.some((piece) => isAligned(x, piece)));
  for (const [index, upper] of columns.entries()) {
    for (const lower of columns.slice(index + 1, index + 4)) {
      if (lower.from >= upper.to || lower.to <= upper.to || lower.from <= upper.from) continue;
      const start = lower.from + uses(lower, lower.from, lower.to);
      // An indent that comes back further down is part of the same column.
      if (uses(upper, start, lower.x < upper.x ? lower.to : upper.to) < 0) {
        lower.from = Math.min(upper.to, start);
        upper.to = Math.min(upper.to, start);
      }
    }
  }
  return gutters;
}
