// Ghostscript 10.0 merges the two bytes of a letter such as Š (U+0160) too, and leaves an “a” (0x61).
import type { InkShape } from './ink-shapes.ts';
import { inkOf, type ListedGlyph } from './parsed-font.ts';

const LATIN_EXTENDED_A = 0x100;
export const LAST_OF_ASCII = 0x7f;
const STROKED: Record<string, string> = { Ł: 'L', ł: 'l' };
// In ems.
const SAME_PLACE = 0.004;
const LEAST_MARK = 0.02;
const WIDEST_STROKE = 0.2;

/** A mark does not change the room that a letter takes. */
const SAME_ADVANCE = 0.02;

const agree = (a: number, b: number): boolean => Math.abs(a - b) < SAME_PLACE;

const MARK_BELOW = /[\u0327\u0328]/;

/** Whether a glyph is the plain letter’s own outline, and that letter's mark besides. */
function isMarked(glyph: InkShape, plain: InkShape, letter: string): boolean {
  const { body } = plain;
  if (!body || !glyph.body || !agree(glyph.body.head, body.head)) return false;
  const added = glyph.width - plain.width;
  // A stroke moves the letter to the right.
  if (letter in STROKED) return !glyph.hasHole && added > LEAST_MARK && added < WIDEST_STROKE;
  if (!agree(glyph.body.left, body.left)) return false;
  return MARK_BELOW.test(letter.normalize('NFD'))
    ? glyph.foot < plain.foot - LEAST_MARK && added < WIDEST_STROKE
    : glyph.head > plain.head + LEAST_MARK && agree(glyph.body.right, body.right);
}

/** Only two letters can have become any one character. The plain form of each, in the same font, shows which it was. */
export function accentedLetterOf(
  glyph: ListedGlyph,
  letters: ReadonlyMap<string, readonly ListedGlyph[]>,
): string | undefined {
  const merged = glyph.unicode.length === 1 ? glyph.unicode.charCodeAt(0) : Infinity;
  const ink = merged <= LAST_OF_ASCII + 1 ? inkOf(glyph) : undefined;
  const fitting = [merged - 1, merged]
    .map((low) => String.fromCharCode(LATIN_EXTENDED_A + low))
    // A stroke is weak evidence, so the letter that the map names must be there too.
    .filter((letter) => !(letter in STROKED) || (letters.get(glyph.unicode)?.length ?? 0) > 1)
    .filter((letter) => {
      const plain = STROKED[letter] ?? letter.normalize('NFD').charAt(0);
      return (letters.get(plain) ?? []).some((other) => {
        const shape = ink && other !== glyph && inkOf(other);
        const isAsWide = letter in STROKED || Math.abs(other.width / glyph.width - 1) < SAME_ADVANCE;
        return shape && isAsWide && isMarked(ink, shape, letter);
      });
    });
  return fitting.length === 1 ? fitting[0] : undefined;
}
