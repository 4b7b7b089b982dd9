import type { Piece } from '../model.ts';
import type { Shape } from './shapes.ts';

// In ems of the item’s text.
const SMALLEST = 0.15;
const LARGEST = 0.6;
const FARTHEST = 2.5;
/** A drawing with more dots than this is a picture, and would be slow to search. */
const MOST_DOTS = 300;
/** In points. */
const LARGEST_DOT = 10;

function isBulletOf({ left, right, top, bottom }: Shape, { ink, ...piece }: Piece): boolean {
  const width = (right - left) / ink.size;
  const gap = (piece.left - right) / ink.size;
  return width > SMALLEST && width < LARGEST && gap > 0 && gap < FARTHEST && top > piece.top && bottom < piece.bottom;
}

/** Browsers draw a list’s bullets as shapes, and not as text. */
export function markDrawnBullets(pieces: readonly Piece[], shapes: readonly Shape[]): void {
  const dots = shapes.filter(
    ({ left, right, top, bottom }) => right - left < LARGEST_DOT && Math.abs(right - left - (bottom - top)) < 1,
  );
  if (dots.length > MOST_DOTS) return;
  for (const piece of pieces) piece.listItem ||= dots.some((dot) => isBulletOf(dot, piece));
}
