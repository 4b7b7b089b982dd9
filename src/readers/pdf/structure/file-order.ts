import { groupedBy } from '../../../core/grouping.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { overlapsAcross, overlapsDown, type Piece, type PrintedLine } from '../model.ts';
import { joinPieces } from '../regions/rows.ts';
import { greatest, least } from '../statistics.ts';

export const inFileOrder = (a: Piece, b: Piece): number => a.page - b.page || a.order - b.order || a.left - b.left;
export const partsOf = (line: Piece): readonly Piece[] => line.parts ?? [line];

/** The cell of each piece, in those tables that the file also orders row by row. */
function confirmedCells(placed: readonly PrintedLine[]): Map<Piece, object | undefined> {
  const tables: PrintedLine[][] = [];
  for (const [index, line] of placed.entries()) {
    if (line.cell && placed[index - 1]?.cell) tables.at(-1)?.push(line);
    else if (line.cell) tables.push([line]);
  }
  const confirmed = tables.filter((lines) => lines.every((line, at) => inFileOrder(lines[at - 1] ?? line, line) <= 0));
  return new Map(confirmed.flat().flatMap((line) => partsOf(line).map((part) => [part, line.cell])));
}

/** The lines as the file itself orders them: by its tags, or else as they were drawn. */
export function linesInFileOrder(pieces: readonly Piece[], placed: readonly PrintedLine[]): PrintedLine[] {
  const cells = confirmedCells(placed);
  const lines: PrintedLine[] = [];
  for (const piece of pieces.toSorted(inFileOrder)) {
    const last = lines.at(-1);
    const cell = cells.get(piece);
    const limit = Infinity;
    const isBeside = last?.page === piece.page && piece.left > last.right - 1 && !fieldOf(piece) && last.cell === cell;
    if (last && isBeside && isLabel(last) && (overlapsDown(last, piece) || piece.top < last.top)) {
      const { top, bottom, right } = piece;
      lines[lines.length - 1] = {
        ...joinPieces(last, piece),
        top,
        bottom,
        right,
        limit,
        valueLeft: piece.left,
      };
    } else if (last && isBeside && overlapsDown(last, piece) && piece.left - last.right < 2 * piece.ink.size) {
      lines[lines.length - 1] = { ...last, ...joinPieces(last, piece) };
    } else {
      const cellLeft = last?.inCell ? last.left : last?.valueLeft;
      lines.push({
        ...piece,
        limit,
        cell,
        inCell: !fieldOf(piece) && Math.abs(piece.left - (cellLeft ?? -Infinity)) < 1,
      });
    }
  }
  return lines;
}

/** Gives each stack of lines the place where the next column begins, which shows where a line had to wrap. */
export function withLimits(lines: PrintedLine[]): PrintedLine[] {
  const stacks: PrintedLine[][] = [];
  for (const line of lines) {
    const above = stacks.at(-1)?.at(-1);
    if (above?.page === line.page && line.top > above.top && !fieldOf(line) && overlapsAcross(above, line))
      stacks.at(-1)?.push(line);
    else stacks.push([line]);
  }
  const pages = groupedBy(lines, ({ page }) => page);
  for (const stack of stacks) {
    const top = stack[0]?.top ?? 0;
    const bottom = stack.at(-1)?.bottom ?? 0;
    const right = greatest(stack, (line) => line.right);
    const isBeside = (other: Piece): boolean => other.left > right && other.bottom > top && other.top < bottom;
    const limit = least(pages.get(stack[0]?.page ?? 0) ?? [], (other) => (isBeside(other) ? other.left : Infinity));
    for (const line of stack) line.limit = limit;
  }
  return lines;
}
