import { endsSentence } from '../../../core/text/sentences.ts';
import { isBareAnchor } from '../../../core/record/anchors.ts';
import { ENTRY_FIELDS, FIELD, type Field } from '../../../core/record/fields.ts';
import type { Deadline } from '../../reader.ts';
import { overlapsDown, sameSize, type Piece } from '../model.ts';
import { ColumnFlow, orderCost, seamCost, type Item, type Stretch } from './column-flow.ts';
import { isRightOf } from './gutters.ts';
import { toRows, piecesOf, type Row } from './rows.ts';
import type { Sheet } from './stack.ts';

const CUT = {
  plain: 1,
  atRule: -2,
  beforeOtherType: -1.5,
  throughText: 6,
  betweenParagraphs: 4,
  underLabel: 6,
};
const BAND = { overPageBreak: 1.75, entriesOverPageBreak: 20, startsOnTheRight: 3, leavesCellsOpen: 4, rightToLeft: 3 };
const LONGEST_BAND = 240;
/** In ems. */
const WIDEST_GAP_COUNTED = 1.5;
const GAP_OF_DOUBLE_SPACING = 1.6;
const GAP_BETWEEN_LINES = 0.8;
const LEAST_HEAD_START = 1.5;

/** Added to the cost of every cut. An order that so small a change overturns was nearly a tie. */
export const NEAR_TIES = [-0.25, 0.25];

/** The cheapest reading found of all rows above a cut, among those that end with the same piece. */
interface Path {
  cut: number;
  cost: number;
  last: Item | undefined;
  lastField: Field | undefined;
  isRightToLeft?: boolean;
  before: Path | undefined;
}

export interface Band {
  rows: Row[];
  /** Its last column is read first, as a sidebar on the right is that holds an entry's short fields. */
  isRightToLeft: boolean;
}

export const columnOf = (edges: readonly number[], piece: Piece): number =>
  edges.filter((x) => isRightOf(x, piece)).length;

const pageOf = (row: Row | undefined): number => row?.pieces[0].page ?? 0;

function cutCost(
  rows: readonly Row[],
  cut: number,
  columns: readonly ColumnFlow[],
  edges: readonly number[],
  sheet: Sheet,
): number {
  const above = rows[cut - 1];
  const below = rows[cut];
  if (!above || !below) return 0;
  const sides = columns.map((column) => column.around(cut));
  const partedLabels = sides.filter(
    ([before, after]) => before?.field && isBareAnchor(before.piece.text) && after && !after.field,
  ).length;
  if (pageOf(above) !== pageOf(below)) return partedLabels > 1 ? CUT.underLabel : 0;
  if (partedLabels > 0) return CUT.underLabel;
  const { size } = below.pieces[0].ink;
  const isRuled = sheet
    .strokesBetween(above.bottom - 1, below.top + 1)
    .some(({ left, right }) => edges.every((x) => left < x - 2 * size && right > x));
  const isAlone =
    sides.filter(
      ([, after]) => after && after.piece.page === pageOf(below) && after.piece.top < below.bottom + 3 * size,
    ).length === 1;
  let cost = isRuled ? CUT.atRule : CUT.plain - Math.min((below.top - above.bottom) / size, WIDEST_GAP_COUNTED) / 2;
  for (const [column, [before, after]] of sides.entries()) {
    if (!before || !after || after.field || after.piece.top > below.bottom) continue;
    const gap = (after.piece.top - before.piece.bottom) / size;
    // An unfinished sentence in the same ink goes on below, even across the wider gap of double spacing.
    const mayGoOn = before.piece.lastInk === after.piece.firstInk && !endsSentence(before.piece.text);
    const isClose = gap < (mayGoOn ? GAP_OF_DOUBLE_SPACING : GAP_BETWEEN_LINES);
    // A column that is longer than those on its right keeps its last paragraphs.
    const staysInColumn = gap < GAP_OF_DOUBLE_SPACING && column < edges.length;
    if (!sameSize(before.piece.lastInk, after.piece.firstInk))
      cost += isAlone && (!before.field || !isClose) ? CUT.beforeOtherType : 0;
    else if (!isRuled) cost += isClose ? CUT.throughText : staysInColumn ? CUT.betweenParagraphs : 0;
  }
  return cost;
}

/**
 * A row of a grid whose cells go on at the top of the next page. A cut there would give all their ends to the last
 * cell.
 */
function leavesCellsOpen(stretches: readonly Stretch[], columns: readonly ColumnFlow[], cut: number): boolean {
  const isGridRow = stretches.length > 1 && stretches.every(({ first, anchors }) => first.field && anchors === 1);
  const goesOn = (column: ColumnFlow): boolean =>
    column.stretch(cut, cut + 1) !== undefined && !column.around(cut)[1]?.field;
  return isGridRow && columns.slice(0, stretches.length - 1).some(goesOn);
}

/** Whether a band starts with text in its right column alone. That is likely the end of a cell from the row above. */
function startsOnTheRight([left, right]: readonly Stretch[]): boolean {
  if (!left || !right || right.first.field) return false;
  const isGrid = !right.firstAnchor || overlapsDown(right.firstAnchor.piece, left.first.piece);
  return right.first.piece.bottom < left.first.piece.top + (isGrid ? 1 : -LEAST_HEAD_START * left.first.piece.ink.size);
}

function extend(path: Path, stretches: readonly Stretch[], cut: number, surcharge: number): Path {
  let { cost, last, lastField } = path;
  for (const stretch of stretches) {
    cost += seamCost(last, stretch.first) + orderCost(lastField, stretch.firstAnchor?.field) + stretch.cost;
    last = stretch.last;
    lastField = stretch.lastField ?? lastField;
  }
  return { cut, cost: cost + surcharge, last, lastField, before: path };
}

/**
 * Columns side by side may be a newspaper's, read each to its foot, or a grid's, read row by row. This finds the
 * bands, each read column by column, that best keep the anchors in order and the sentences whole.
 */
export function toBands(
  rows: readonly Row[],
  edges: readonly number[],
  sheet: Sheet,
  deadline: Deadline,
  bias = 0,
): Band[] {
  const inColumn = (row: Row, index: number): Piece[] =>
    piecesOf(toRows(row.pieces.filter((piece) => columnOf(edges, piece) === index)));
  const columns = [0, ...edges].map((_, index) => new ColumnFlow(rows.map((row) => inColumn(row, index))));
  const paths: Path[][] = [
    [{ cut: 0, cost: 0, last: undefined, lastField: sheet.headerEndAbove(rows[0]?.top ?? 0), before: undefined }],
  ];
  for (let cut = 1; cut <= rows.length; cut++) {
    deadline();
    const atCut = cutCost(rows, cut, columns, edges, sheet) + bias;
    const isPageBreak = cut < rows.length && pageOf(rows[cut - 1]) !== pageOf(rows[cut]);
    const best = new Map<Item | undefined, Path>();
    const offer = (path: Path): void => {
      if (path.cost < (best.get(path.last)?.cost ?? Infinity)) best.set(path.last, path);
    };
    for (let start = cut - 1; start >= Math.max(0, cut - LONGEST_BAND); start--) {
      const pageBreaks = pageOf(rows[cut - 1]) - pageOf(rows[start]);
      if (pageBreaks > 2) break;
      const stretches = columns.map((column) => column.stretch(start, cut)).filter((stretch) => stretch !== undefined);
      const anchors = stretches.reduce((sum, stretch) => sum + stretch.anchors, 0);
      const surcharge =
        atCut +
        pageBreaks * (anchors > ENTRY_FIELDS.length ? BAND.entriesOverPageBreak : BAND.overPageBreak) +
        (startsOnTheRight(stretches) ? BAND.startsOnTheRight : 0) +
        (isPageBreak && leavesCellsOpen(stretches, columns, cut) ? BAND.leavesCellsOpen : 0);
      const hasSidebar =
        stretches.length === 2 &&
        stretches[0]?.firstAnchor?.field?.kind === 'body' &&
        stretches[1]?.firstAnchor?.field === FIELD['ENTRY ID'];
      for (const path of paths[start] ?? []) {
        offer(extend(path, stretches, cut, surcharge));
        if (hasSidebar)
          offer({
            ...extend(path, stretches.toReversed(), cut, surcharge + (path.isRightToLeft ? 0 : BAND.rightToLeft)),
            isRightToLeft: true,
          });
      }
    }
    paths.push([...best.values()]);
  }
  const bands: Band[] = [];
  for (let path = paths.at(-1)?.sort((a, b) => a.cost - b.cost)[0]; path?.before; path = path.before)
    bands.push({ rows: rows.slice(path.before.cut, path.cut), isRightToLeft: path.isRightToLeft === true });
  return bands.reverse();
}
