import { groupedBy } from '../../../core/grouping.ts';
import { FIELD } from '../../../core/record/fields.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { overlapsAcross, type Box, type Piece, type PrintedLine } from '../model.ts';
import { breaksOff, startsInLowerCase } from '../paragraphs/sentences.ts';
import { least } from '../statistics.ts';
import { joinPieces, piecesOf, toLines, type Row } from './rows.ts';
import type { Sheet } from './stack.ts';

type Column = Pick<Box, 'left' | 'right'>;

/** Some rows of the sheet, from `from` up to `to`, whose text stands in columns. */
export interface Table {
  from: number;
  to: number;
  columns: Column[];
  /** Its first row is labels, and each other row is an entry. */
  listsEntries: boolean;
}

// In ems.
const WIDEST_ROW_GAP = 2.6;
const WIDEST_LINE_GAP = 0.7;
const PADDING = 0.2;
const MOST_COLUMNS = 30;

/** The columns with a row added, unless it joins two of them. */
function widened(columns: readonly Column[], { pieces }: Row): Column[] | undefined {
  const wider = columns.map((column) => ({ ...column }));
  for (const { left, right } of pieces) {
    const [column, second] = wider.filter((one) => overlapsAcross(one, { left, right }));
    if (second || wider.length > MOST_COLUMNS) return undefined;
    if (column) {
      column.left = Math.min(column.left, left);
      column.right = Math.max(column.right, right);
    } else wider.push({ left, right });
  }
  return wider.sort((a, b) => a.left - b.left);
}

const hasAnchor = ({ pieces }: Row): boolean => pieces.some((piece) => fieldOf(piece) ?? isLabel(piece));

const headsEntries = ({ pieces }: Row): boolean =>
  pieces.length > 2 && pieces.every(isLabel) && pieces.some((piece) => fieldOf(piece) === FIELD['ENTRY ID']);

const gapInEms = (above: Row, below: Row): number => (below.top - above.bottom) / below.pieces[0].ink.size;

const isRuledBetween = (above: Row, below: Row, sheet: Sheet): boolean =>
  sheet.strokesBetween(above.bottom - 1, below.top + 1).some((stroke) => overlapsAcross(stroke, below));

/** A row with one piece may be the rest of a cell, or the text after the table. */
function continuesCell(above: Row, row: Row, sheet: Sheet): boolean {
  const [{ ink }] = row.pieces;
  return (
    gapInEms(above, row) < WIDEST_LINE_GAP &&
    !isRuledBetween(above, row, sheet) &&
    above.pieces.some((piece) => piece.ink === ink)
  );
}

/** Columns of running text also stand side by side, but most of their lines break off in mid-sentence. */
const isRunningText = (rows: readonly Row[], [first]: readonly Column[]): boolean =>
  rows.filter(
    ({ pieces: [piece] }) => first && overlapsAcross(piece, first) && piece.text.length > 30 && breaksOff(piece.text),
  ).length *
    2 >
  rows.length;

/** The table that starts at a row, or else the next row at which one could. */
function tableAt(rows: readonly Row[], from: number, sheet: Sheet): Table | number {
  const first = rows[from];
  const listsEntries = first !== undefined && headsEntries(first);
  if (!first || first.pieces.length < 2 || (hasAnchor(first) && !listsEntries)) return from + 1;
  let columns = widened([], first) ?? [];
  let to = from + 1;
  for (let row = rows[to]; row; row = rows[++to]) {
    const above = rows[to - 1] ?? first;
    if (hasAnchor(row) || gapInEms(above, row) >= WIDEST_ROW_GAP) break;
    const wider = widened(columns, row);
    if (!wider || (row.pieces.length === 1 && !continuesCell(above, row, sheet))) break;
    columns = wider;
  }
  const run = rows.slice(from, to);
  const isTable = listsEntries
    ? piecesOf(run).filter(({ text }) => /^AR-\d{4}-/.test(text)).length > 1 && columns.length === first.pieces.length
    : run.filter(({ pieces }) => pieces.length > 1).length > 1 &&
      columns.length > 1 &&
      !isRunningText(run, columns) &&
      tableRowsOf(run, columns, sheet).length > 1;
  return isTable ? { from, to, columns, listsEntries } : to;
}

/** The tables among some rows: those that hold data within a body, and those that have an entry in each row. */
export function findTables(rows: readonly Row[], sheet: Sheet): Table[] {
  const tables: Table[] = [];
  for (let from = 0; from < rows.length;) {
    const table = tableAt(rows, from, sheet);
    if (typeof table === 'object') tables.push(table);
    from = typeof table === 'object' ? table.to : table;
  }
  return tables;
}

/** Groups lines of print into the table's rows: by rules, by padding, or else by the text of the first column. */
function tableRowsOf(rows: readonly Row[], [firstColumn]: readonly Column[], sheet: Sheet): Row[][] {
  const steps = rows.slice(1).map((row, index) => {
    const above = rows[index] ?? row;
    const isSamePage = above.pieces[0].page === row.pieces[0].page;
    return { row, gap: isSamePage ? gapInEms(above, row) : NaN, isRuled: isRuledBetween(above, row, sheet) };
  });
  const tightest = least(steps, ({ gap }) => gap || Infinity);
  const isPadded =
    tightest < WIDEST_LINE_GAP && steps.slice(1).some(({ gap, isRuled }) => isRuled || gap > tightest + PADDING);
  const groups = [rows.slice(0, 1)];
  for (const { row, gap, isRuled } of steps) {
    const [piece] = row.pieces;
    const opensRow =
      firstColumn !== undefined &&
      overlapsAcross(piece, firstColumn) &&
      row.pieces.length > 1 &&
      !startsInLowerCase(piece.text);
    const isNew =
      isRuled || gap > Math.min(tightest + PADDING, WIDEST_LINE_GAP) || ((!isPadded || Number.isNaN(gap)) && opensRow);
    if (isNew) groups.push([row]);
    else groups.at(-1)?.push(row);
  }
  return groups;
}

/** A table's lines, cell by cell and row by row. Where labels head the columns, each cell gets its label. */
export function readTable(rows: readonly Row[], { columns, listsEntries }: Table, sheet: Sheet): PrintedLine[] {
  const labels = listsEntries ? (rows[0]?.pieces ?? []) : [];
  return tableRowsOf(rows.slice(listsEntries ? 1 : 0), columns, sheet).flatMap((group) => {
    const cells = groupedBy(piecesOf(group), (piece) => columns.findIndex((column) => overlapsAcross(column, piece)));
    return columns.flatMap(({ right: limit }, index): PrintedLine[] => {
      const cell = {};
      const label = labels[index];
      const lines = toLines(cells.get(index) ?? []);
      if (!label) return lines.map((line) => ({ ...line, limit, cell }));
      const labelled = (first: Piece): PrintedLine => {
        const { top, bottom, page, left, right, order, tag } = first;
        return { ...joinPieces(label, first), top, bottom, page, right, order, tag, limit, valueLeft: left };
      };
      return lines.length === 0
        ? [{ ...label, limit }]
        : lines.map((line, at) => (at === 0 ? labelled(line) : { ...line, limit, inCell: true }));
    });
  });
}
