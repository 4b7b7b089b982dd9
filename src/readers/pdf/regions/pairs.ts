import { fieldOf, isLabel } from '../labels.ts';
import { overlapsDown, type Piece, type PrintedLine } from '../model.ts';
import { joinPieces } from './rows.ts';
import type { Sheet } from './stack.ts';
import { valueStarts } from './value-starts.ts';

/**
 * The lines of labels and their values, each label on the line of its value's start. `heads` are the left column's
 * lines.
 */
export function pairUp(heads: readonly Piece[], values: readonly Piece[], limit: number, sheet: Sheet): PrintedLine[] {
  const starts = valueStarts(heads, values, sheet);
  const inCell = (line: Piece): PrintedLine => ({ ...line, limit, inCell: true });
  const rows = heads.flatMap((head, index): PrintedLine[] => {
    const cell = values.slice(starts[index], starts[index + 1]);
    const [first, ...rest] = cell;
    if (!first || (!isLabel(head) && !overlapsDown(head, first)))
      return [{ ...head, limit }, ...cell.map((line) => ({ ...line, limit }))];
    const next = heads[index + 1];
    const isHeadingRow =
      !isLabel(head) &&
      !fieldOf(head) &&
      rest.length === 0 &&
      next !== undefined &&
      fieldOf(next)?.kind !== 'body' &&
      isLabel(next) &&
      head.bold;
    const { top, bottom, baseline, page } = first;
    return [
      {
        ...joinPieces(head, first),
        top,
        bottom,
        baseline,
        page,
        right: first.right,
        limit,
        valueLeft: first.left,
        heading: isHeadingRow,
      },
      ...rest.map(inCell),
    ];
  });
  return [...values.slice(0, starts[0]).map(inCell), ...rows];
}
