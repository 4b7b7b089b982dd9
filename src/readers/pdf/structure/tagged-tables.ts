import { groupedBy } from '../../../core/grouping.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { overlapsAcross, overlapsDown, type Piece, type PrintedLine, type Tag } from '../model.ts';
import { toLines } from '../regions/rows.ts';
import { greatest, least } from '../statistics.ts';
import { inFileOrder, partsOf } from './file-order.ts';

const placeOf = ({ tag }: Piece): Tag['place'] => (typeof tag === 'object' ? tag.place : undefined);

const groupsOf = (pieces: readonly Piece[], part: 'table' | 'row' | 'cell'): Piece[][] => [
  ...groupedBy(pieces, (piece) => placeOf(piece)?.[part]).values(),
];

/** Tables also serve to lay out a page. One that holds data has no label, and several rows of several cells. */
const holdsData = (table: readonly Piece[]): boolean =>
  !table.some((piece) => fieldOf(piece) ?? isLabel(piece)) &&
  groupsOf(table, 'row').filter((row) => groupsOf(row, 'cell').length > 1).length > 1;

/** One piece that covers a row. Its text is a whole sentence, so that nothing seems to run on into it or out of it. */
function standInFor(row: readonly Piece[]): Piece {
  const top = least(row, (piece) => piece.top);
  const bottom = greatest(row, (piece) => piece.bottom);
  const left = least(row, (piece) => piece.left);
  const right = greatest(row, (piece) => piece.right);
  const standIn = { ...(row[0] as Piece), text: 'Row.', left, right, top, bottom };
  return Object.assign(standIn, { parts: [standIn] });
}

/**
 * The tables of data that a file's tags mark. While geometry looks for the page's columns, each row stands as one
 * piece, so that the gaps between its cells are not taken for gutters.
 */
export class TaggedTables {
  /** The pieces given, with a stand-in for each row. */
  readonly pieces: Piece[];
  readonly #rows = new Map<Piece, Piece[]>();

  constructor(all: readonly Piece[]) {
    const tables = groupsOf(all.filter(placeOf).sort(inFileOrder), 'table').filter(holdsData);
    const pages = tables.length > 0 ? groupedBy(all, ({ page }) => page) : undefined;
    for (const table of tables) {
      const rows = groupsOf(table, 'row').map((row) => [standInFor(row), row] as const);
      // A row that a column break cuts would cover other text.
      const coversText = ([standIn, row]: (typeof rows)[number]): boolean =>
        (pages?.get(standIn.page) ?? []).some(
          (piece) => overlapsDown(piece, standIn) && overlapsAcross(piece, standIn) && !row.includes(piece),
        );
      if (!rows.some(coversText)) for (const [standIn, row] of rows) this.#rows.set(standIn, row);
    }
    const taken = new Set([...this.#rows.values()].flat());
    this.pieces = [...all.filter((piece) => !taken.has(piece)), ...this.#rows.keys()];
  }

  /** The pieces with each stand-in replaced by those of its row. */
  unfolded(pieces: readonly Piece[]): Piece[] {
    return pieces.flatMap((piece) => this.#rows.get(piece) ?? piece);
  }

  /** The lines with each stand-in replaced by its row, cell by cell. */
  withCells(lines: PrintedLine[]): PrintedLine[] {
    if (this.#rows.size === 0) return lines;
    return lines.flatMap((line) => {
      const parts = partsOf(line);
      if (!parts.some((part) => this.#rows.has(part))) return line;
      return parts.flatMap((part): PrintedLine[] => {
        const row = this.#rows.get(part);
        return row ? groupsOf(row, 'cell').flatMap(linesOfCell) : [{ ...part, limit: line.limit }];
      });
    });
  }
}

function linesOfCell(pieces: readonly Piece[], index: number, cells: readonly Piece[][]): PrintedLine[] {
  const cell = {};
  const next = cells[index + 1];
  const limit = next ? least(next, ({ left }) => left) : greatest(pieces, ({ right }) => right);
  return toLines(pieces).map((line) => ({ ...line, limit, cell }));
}
