import { fieldOf } from '../labels.ts';
import { overlapsAcross, type PrintedLine } from '../model.ts';
import type { PlacedStroke, Sheet } from '../regions/stack.ts';

const MOST_LINES = 30;
/** From a box's side to its text, in ems. */
const WIDEST_PADDING = 2.5;
/** In points. It takes in a stroke that lies on a line’s edge. */
const TOUCHING = 0.1;

/**
 * Marks the lines that have a box of their own, with no anchor in it. Such a box sets text off within a body, so its
 * top and bottom divide nothing. A box is two borders of one width, the first of which its sides hang from.
 */
export function markCallouts(lines: readonly PrintedLine[], sheet: Sheet): void {
  const strokesNear = (line: PrintedLine, from: number, to: number): PlacedStroke[] =>
    sheet
      .strokesBetween(from, to)
      .filter((stroke) => stroke.kind === 'border' && stroke.page === line.page && overlapsAcross(stroke, line));
  for (const [start, first] of lines.entries()) {
    const above = lines[start - 1];
    if (!above || first.box || first.cell || first.inCell || fieldOf(first)) continue;
    const reach = WIDEST_PADDING * first.ink.size;
    const top = strokesNear(
      first,
      Math.max(above.baseline < first.baseline ? above.baseline : 0, first.top - reach),
      first.top + TOUCHING,
    ).at(-1);
    if (!top?.opensBox) continue;
    for (
      let end = start, line: PrintedLine | undefined = first;
      line && !fieldOf(line) && end < start + MOST_LINES;
      line = lines[++end]
    ) {
      const below = Math.min(
        line.bottom + reach,
        (lines[end + 1]?.top ?? 0) > line.top ? (lines[end + 1]?.top ?? 0) + TOUCHING : Infinity,
      );
      if (!strokesNear(line, line.baseline, below).some(({ left }) => Math.abs(left - top.left) < reach / 4)) continue;
      for (const one of lines.slice(start, end + 1)) one.box = top;
      break;
    }
  }
}
