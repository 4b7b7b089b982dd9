import type { Piece } from '../model.ts';
import { warnOfPiece } from '../model.ts';
import type { Shape } from './shapes.ts';

/** In ems: from the height of an “a” to that of a capital with an accent. */
const SHORTEST_LETTER = 0.35;
const TALLEST_LETTER = 1.1;
/** A drawing with more shapes than this is a picture, and would be slow to search. */
const MOST_SHAPES = 2_000;
const MOST_LETTERS = 40;

/** Warns where words were drawn as shapes in or beside a line of text. They can be seen, but not read. */
export function warnOfOutlines(pieces: readonly Piece[], shapes: readonly Shape[]): void {
  const curved = shapes.filter(({ isCurved }) => isCurved);
  if (curved.length < 2 || curved.length > MOST_SHAPES) return;
  for (const piece of pieces) {
    const { size, lightness } = piece.ink;
    const letters = curved.filter(
      ({ top, bottom, left, right, lightness: own }) =>
        Math.abs(bottom - piece.baseline) < size / 4 &&
        bottom - top > SHORTEST_LETTER * size &&
        Math.max(bottom - top, right - left) < TALLEST_LETTER * size &&
        own === lightness &&
        right > piece.left - 3 * size &&
        left < piece.right + 3 * size,
    );
    // An icon's parts overlap, and a row of stars or dots repeats one shape. Letters stand side by side, and differ.
    const areTwoLetters = (a: Shape, b: Shape): boolean =>
      Math.abs(b.left - a.right) < size / 4 && Math.abs(a.right - a.left - (b.right - b.left)) > size / 100;
    letters.length = Math.min(letters.length, MOST_LETTERS);
    if (letters.some((a) => letters.some((b) => areTwoLetters(a, b))))
      warnOfPiece(piece, 'Some words here are drawn as shapes, and could not be read.', 'UNREADABLE_CHARACTERS');
  }
}
