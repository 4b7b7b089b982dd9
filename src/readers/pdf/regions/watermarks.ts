import { fieldOf } from '../labels.ts';
import { overlapsAcross, overlapsDown, type Page, type Piece } from '../model.ts';

const LARGE = 1.3;
const HUGE = 2.2;
const PALE = 0.4;
const FAINT = 0.65;
const WHITE = 0.99;

/** Level text that lies across the page rather than in it: large and pale, or large and over other text. */
export function watermarksOf({ pieces }: Page, textSize: number): Piece[] {
  const coversText = (mark: Piece): boolean =>
    pieces.some(
      (piece) => piece.ink.size < mark.ink.size / LARGE && overlapsAcross(piece, mark) && overlapsDown(piece, mark),
    );
  return pieces.filter((piece) => {
    const { size, lightness } = piece.ink;
    if (size < LARGE * textSize || (fieldOf(piece) && size < HUGE * textSize)) return false;
    // White text is seen only on a dark ground, as in a title bar.
    const isPale = lightness < WHITE && lightness > (size > HUGE * textSize ? PALE : FAINT);
    return isPale || coversText(piece);
  });
}
