import { lastAtOrBefore } from '../../../core/text/locator.ts';
import { warnOfPiece, overlapsAcross, type Piece, type Stroke } from '../model.ts';
import type { Shape } from './shapes.ts';

// In points.
const THICKEST = 3.2;
const SHORTEST = 30;
const WIDEST_DASH_GAP = 6;
const NEAR = 2.5;
const LARGEST_DECORATED = 24;
const MOST_UPRIGHTS = 500;
/** Heights over the baseline, in ems. */
const LOWEST_STRIKE = 0.18;
const HIGHEST_STRIKE = 0.5;
const LOWEST_UNDERLINE = -0.33;
const PALEST_SEEN = 0.985;

/** Joins what lies end to end: the dashes of a rule, or the borders of neighbouring cells. */
function joinEnds(strokes: readonly Stroke[]): Stroke[] {
  const level = ({ y }: Stroke): number => Math.round(y);
  const joined: Stroke[] = [];
  for (const stroke of strokes.toSorted((a, b) => level(a) - level(b) || a.left - b.left)) {
    const last = joined.at(-1);
    if (last && level(last) === level(stroke) && stroke.left <= last.right + WIDEST_DASH_GAP)
      last.right = Math.max(last.right, stroke.right);
    else joined.push({ ...stroke });
  }
  return joined;
}

/** Whether a line underlines or strikes out text. Struck text gets a warning. */
function decorates(stroke: Stroke, byBaseline: readonly Piece[]): boolean {
  const from = lastAtOrBefore(byBaseline, stroke.y - 8, ({ baseline }) => baseline) + 1;
  const to = lastAtOrBefore(byBaseline, stroke.y + 12, ({ baseline }) => baseline) + 1;
  const near = byBaseline
    .slice(from, Math.min(to, from + 60))
    .filter((piece) => overlapsAcross(piece, stroke) && piece.ink.size < LARGEST_DECORATED);
  const height = (piece: Piece): number => (piece.baseline - stroke.y) / piece.ink.size;
  const struck = near.filter((piece) => height(piece) > LOWEST_STRIKE && height(piece) < HIGHEST_STRIKE);
  // A line as short as that underlines a raised link, such as a note's mark.
  if (struck.some(({ ink }) => stroke.right - stroke.left < ink.size)) return true;
  const touched = [
    ...struck,
    ...near.filter((piece) => height(piece) <= LOWEST_STRIKE && height(piece) > LOWEST_UNDERLINE),
  ];
  const isWithinText =
    touched.some(({ left, ink }) => stroke.left > left - ink.size) &&
    touched.some(({ right, ink }) => stroke.right < right + ink.size);
  if (isWithinText)
    for (const piece of struck) warnOfPiece(piece, 'Some of this text is struck out. It was read like the rest.');
  return isWithinText;
}

/** The horizontal lines of a page that could part one thing from another, from top to bottom. */
export function strokesOf(shapes: readonly Shape[], pieces: readonly Piece[], page: number): Stroke[] {
  const seen = shapes.filter(({ lightness }) => lightness === undefined || lightness < PALEST_SEEN);
  const isFlat = ({ top, bottom }: Shape): boolean => bottom - top <= THICKEST;
  const isUpright = (shape: Shape): boolean => shape.right - shape.left <= THICKEST && !isFlat(shape);
  const uprights = seen.filter(isUpright).slice(0, MOST_UPRIGHTS);
  const at = ({ left, right }: Shape, y: number, kind: Stroke['kind']): Stroke => ({ page, left, right, y, kind });
  const byBaseline = pieces.toSorted((a, b) => a.baseline - b.baseline);
  const isLong = ({ left, right }: Stroke): boolean => right - left >= SHORTEST;

  const lines = joinEnds(seen.filter(isFlat).map((shape) => at(shape, (shape.top + shape.bottom) / 2, 'rule')))
    .filter((stroke) => stroke.right - stroke.left > 4 && !decorates(stroke, byBaseline))
    .filter(isLong);
  for (const line of lines) {
    const meets = ({ left, right, top, bottom }: Shape): boolean =>
      line.y > top - NEAR && line.y < bottom + NEAR && line.left < right + NEAR && line.right > left - NEAR;
    const sides = uprights.filter(meets);
    if (sides.length > 0)
      Object.assign(line, { kind: 'border', opensBox: sides.every(({ top }) => top > line.y - 2 * NEAR) });
  }
  const shaded = seen.filter(
    (shape) => shape.covers && shape.lightness !== undefined && !isFlat(shape) && !isUpright(shape),
  );
  const edges = joinEnds(
    shaded.flatMap((shape) => [at(shape, shape.top, 'edge'), at(shape, shape.bottom, 'edge')]),
  ).filter(isLong);
  return [...lines, ...edges].sort((a, b) => a.y - b.y);
}
