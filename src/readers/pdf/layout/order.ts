import type { Deadline } from '../../reader.ts';
import type { Piece, PrintedLine } from '../model.ts';
import { groupBy } from '../statistics.ts';
import { columnOf, toBands } from './bands.ts';
import { findGutters, isRightOf, type Gutter } from './gutters.ts';
import { pairUp } from './pairs.ts';
import { piecesOf, toLines, toRows, type Row } from './rows.ts';
import type { Sheet } from './stack.ts';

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

/** Puts a sheet's text in reading order by where it stands, whatever the order in which it was drawn. */
export function inReadingOrder(all: readonly Piece[], sheet: Sheet, deadline: Deadline): PrintedLine[] {
  const readSection = (
    rows: readonly Row[],
    section: Gutter,
    gutters: readonly Gutter[],
    limit: number,
    depth: number,
  ): PrintedLine[] => {
    if (section.kind === 'pairs') {
      const sides = groupBy(piecesOf(rows), (piece) => isRightOf(section.x, piece));
      return pairUp(toLines(sides.get(false) ?? []), toLines(sides.get(true) ?? []), limit, sheet);
    }
    const edges = edgesOf(section, gutters);
    return toBands(rows, edges, sheet, deadline).flatMap((band) => {
      const columns = [...groupBy(piecesOf(band), (piece) => columnOf(edges, piece))].sort(([a], [b]) => a - b);
      return columns.flatMap(([index, pieces]) => read(pieces, edges[index] ?? limit, depth + 1));
    });
  };

  const read = (pieces: readonly Piece[], limit: number, depth: number): PrintedLine[] => {
    const rows = toRows(pieces);
    const gutters = depth < DEEPEST ? findGutters(rows, deadline) : [];
    if (gutters.length === 0) return toLines(pieces).map((line) => ({ ...line, limit }));
    const parts: PrintedLine[][] = [];
    let done = 0;
    for (const section of chooseSections(gutters, rows.length)) {
      parts.push(read(piecesOf(rows.slice(done, section.from)), limit, depth + 1));
      parts.push(readSection(rows.slice(section.from, section.to), section, gutters, limit, depth));
      done = section.to;
    }
    return [...parts, read(piecesOf(rows.slice(done)), limit, depth + 1)].flat();
  };

  return read(all, Infinity, 0);
}
