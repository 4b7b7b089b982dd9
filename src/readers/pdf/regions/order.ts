import { groupedBy } from '../../../core/grouping.ts';
import type { Deadline } from '../../reader.ts';
import { fieldOf } from '../labels.ts';
import type { Piece, PrintedLine } from '../model.ts';
import { columnOf, toBands } from './bands.ts';
import { findGutters, isRightOf, type Gutter } from './gutters.ts';
import { pairUp } from './pairs.ts';
import { piecesOf, toLines, toRows, type Row } from './rows.ts';
import { isSideBox } from './side-boxes.ts';
import type { Sheet } from './stack.ts';
import { findTables, readTable, type Table } from './tables.ts';

const DEEPEST = 6;
const NARROWEST_COLUMN = 30;

/** The longest gutters that do not overlap, from top to bottom. Columns come first, since each may hold pairs. */
function chooseSections(gutters: readonly Gutter[], rows: number): Gutter[] {
  const columns = gutters.filter(({ kind }) => kind === 'columns');
  const taken = new Uint8Array(rows);
  const chosen = (columns.length > 0 ? columns : gutters)
    .toSorted((a, b) => b.to - b.from - (a.to - a.from) || a.x - b.x)
    .filter(({ from, to }) => {
      if (taken.subarray(from, to).includes(1)) return false;
      taken.fill(1, from, to);
      return true;
    });
  return chosen.sort((a, b) => a.from - b.from);
}

/** Where each column of a section begins, the first aside. */
function edgesOf(section: Gutter, gutters: readonly Gutter[]): number[] {
  const spanning = gutters
    .filter(({ kind, from, to }) => kind === 'columns' && from <= section.from && to >= section.to)
    .map(({ x }) => x);
  return spanning.sort((a, b) => a - b).filter((x, index) => x - (spanning[index - 1] ?? -Infinity) > NARROWEST_COLUMN);
}

/** Whether a gutter parts the record's own columns, and not just those of a table: anchors stand beside other text. */
function partsRecord({ kind, x, from, to }: Gutter, rows: readonly Row[]): boolean {
  const run = rows.slice(from, to);
  const hasRight = ({ pieces }: Row): boolean => pieces.some((piece) => isRightOf(x, piece));
  return (
    kind === 'columns' && piecesOf(run.slice(run.findIndex(hasRight), run.findLastIndex(hasRight) + 1)).some(fieldOf)
  );
}

/** Puts a sheet's text in reading order by where it stands, whatever the order in which it was drawn. */
class OrderFinder {
  readonly sideBoxes: Piece[][] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly deadline: Deadline,
    private readonly bias: number,
  ) {}

  /** `limit` is where the next column begins. */
  read(pieces: readonly Piece[], limit: number, depth: number): PrintedLine[] {
    const rows = toRows(pieces);
    const gutters = depth < DEEPEST ? findGutters(rows, this.deadline) : [];
    const columns = gutters.filter((gutter) => partsRecord(gutter, rows));
    const tables = (depth < DEEPEST ? findTables(rows, this.sheet) : []).filter(
      (table) => table.listsEntries || !columns.some(({ from, to }) => from < table.to && table.from < to),
    );
    const sections: (Table | Gutter)[] = tables.length > 0 ? tables : chooseSections(gutters, rows.length);
    if (sections.length === 0) return toLines(pieces).map((line) => ({ ...line, limit }));
    const parts: PrintedLine[][] = [];
    let done = 0;
    for (const section of sections) {
      const own = rows.slice(section.from, section.to);
      parts.push(this.read(piecesOf(rows.slice(done, section.from)), limit, depth + 1));
      if ('columns' in section) parts.push(readTable(own, section, this.sheet));
      else if (section.kind === 'pairs') parts.push(this.#readPairs(own, section.x, limit));
      else parts.push(this.#readColumns(own, edgesOf(section, gutters), limit, depth));
      done = section.to;
    }
    return [...parts, this.read(piecesOf(rows.slice(done)), limit, depth + 1)].flat();
  }

  #readPairs(rows: readonly Row[], x: number, limit: number): PrintedLine[] {
    const sides = groupedBy(piecesOf(rows), (piece) => isRightOf(x, piece));
    return pairUp(toLines(sides.get(false) ?? []), toLines(sides.get(true) ?? []), limit, this.sheet);
  }

  #readColumns(rows: readonly Row[], edges: readonly number[], limit: number, depth: number): PrintedLine[] {
    const byColumn = (some: readonly Row[]): [number, Piece[]][] =>
      [...groupedBy(piecesOf(some), (piece) => columnOf(edges, piece))].sort(([a], [b]) => a - b);
    const [[, left = []] = [], [, right = []] = []] = edges.length === 1 ? byColumn(rows) : [];
    const [box, text] = isSideBox(right, left) ? [right, left] : isSideBox(left, right) ? [left, right] : [];
    if (box && text) {
      this.sideBoxes.push(box);
      return this.read(text, limit, depth + 1);
    }
    return toBands(rows, edges, this.sheet, this.deadline, this.bias).flatMap((band) => {
      const columns = byColumn(band.rows);
      if (band.isRightToLeft) columns.reverse();
      return columns.flatMap(([index, pieces]) => this.read(pieces, edges[index] ?? limit, depth + 1));
    });
  }
}

export function inReadingOrder(
  pieces: readonly Piece[],
  sheet: Sheet,
  deadline: Deadline,
  bias = 0,
): { lines: PrintedLine[]; sideBoxes: Piece[][] } {
  const finder = new OrderFinder(sheet, deadline, bias);
  // A cover's columns must not run on into the record's.
  const firstPage = pieces.find(fieldOf)?.page ?? 0;
  const parts = groupedBy(pieces, ({ page }) => page >= firstPage);
  const lines = [false, true].flatMap((isRecord) => finder.read(parts.get(isRecord) ?? [], Infinity, 0));
  return { lines, sideBoxes: finder.sideBoxes };
}
