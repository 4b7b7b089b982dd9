import { misleadsWhenLowered } from '../../flow/superscripts.ts';
import { RIGHT_TO_LEFT, inLogicalOrder } from './bidi.ts';
import { TOUCHING, gapBetween } from './gaps.ts';
import type { Word } from './words.ts';

// In ems.
const [ROUNDING, LEAST_RISE] = [0.02, 0.2];

export const ORDER_WARNING =
  'The PDF does not say in which order these letters were typed. Compare them with the original.';

/** Indic vowel signs that are typed after their consonant, and drawn before it. */
const DRAWN_BEFORE =
  /^[\u093f\u09bf\u09c7\u09c8\u0a3f\u0abf\u0b47\u0bc6-\u0bc8\u0d46-\u0d48\u0dd9\u0ddb\u1031\u17c1-\u17c3]/;
/** Thai and Lao fonts draw the vowel AM in two parts, which Unicode's composition leaves apart. */
const withVowelsWhole = (text: string): string =>
  text.replace(/\u0e4d([\u0e48-\u0e4b]?)\u0e32/g, '$1\u0e33').replace(/\u0ecd([\u0ec8-\u0ecb]?)\u0eb2/g, '$1\u0eb3');
const BEYOND_LATIN = /[\u0590-\u1dff]/;

/** `isSure`: the letters are in the order in which they were typed. */
export function textOf(words: readonly Word[]): { text: string; isSure: boolean } {
  const separator = (word: Word, index: number): string => {
    const previous = words[index - 1];
    if (!previous) return '';
    if (previous.run === word.run) return ' '.repeat(Math.max(1, word.spacesBefore));
    // A space that was drawn with either run may lie elsewhere on the line.
    const holdsSpace =
      previous.spacesAfter + word.spacesBefore > 0 && Math.abs(word.left - previous.right) > ROUNDING * word.size;
    return holdsSpace || gapBetween(previous, word) > TOUCHING ? ' ' : '';
  };
  const text = words.map((word, index) => separator(word, index) + word.text).join('');
  if (!BEYOND_LATIN.test(text)) return { text, isSure: true };
  const glyphs = words
    .flatMap((word, index) => [separator(word, index), ...word.glyphs.map((glyph) => glyph.text)])
    .filter(Boolean);
  return RIGHT_TO_LEFT.test(text)
    ? inLogicalOrder(glyphs)
    : { text: withVowelsWhole(text), isSure: !glyphs.some((glyph) => DRAWN_BEFORE.test(glyph)) };
}

export const hasMisleadingSuperscript = ({ glyphs, run }: Word): boolean =>
  glyphs.some(
    ({ text, y, ink }, index) =>
      ink.size < 0.9 * run.size &&
      run.baseline - y > LEAST_RISE * run.size &&
      misleadsWhenLowered(
        text,
        glyphs
          .slice(Math.max(0, index - 3), index)
          .map((glyph) => glyph.text)
          .join(''),
      ),
  );
