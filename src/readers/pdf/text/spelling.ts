import { SUPERSCRIPT_WARNING, asSubscript, asSuperscript, misleadsOnTheLine } from '../../document/superscripts.ts';
import type { Glyph } from '../model.ts';
import { RIGHT_TO_LEFT, inLogicalOrder } from './bidi.ts';
import { TOUCHING, gapBetween } from './gaps.ts';
import type { Run } from './runs.ts';
import type { Word } from './words.ts';

// In ems.
const ROUNDING = 0.02;
const LEAST_RISE = 0.2;
const LEAST_DROP = 0.1;
/** Word processors lower a small figure by less than that. Its size is the evidence then. */
const SMALL_FIGURE = 0.75;
const LEAST_SMALL_DROP = 0.04;

const LONGEST_MARK = 3;
const IS_SCRIPT = /^[⁰¹²³⁴-⁹⁻₀-₉]+[.,;:)]?$/;

const ORDER_WARNING = 'The PDF does not say in which order these letters were typed. Compare them with the original.';

/** Indic vowel signs that are typed after their consonant, and drawn before it. */
const DRAWN_BEFORE =
  /^[\u093f\u09bf\u09c7\u09c8\u0a3f\u0abf\u0b47\u0bc6-\u0bc8\u0d46-\u0d48\u0dd9\u0ddb\u1031\u17c1-\u17c3]/;
/** Thai and Lao fonts draw the vowel AM in two parts, which Unicode's composition leaves apart. */
const withVowelsWhole = (text: string): string =>
  text.replace(/\u0e4d([\u0e48-\u0e4b]?)\u0e32/g, '$1\u0e33').replace(/\u0ecd([\u0ec8-\u0ecb]?)\u0eb2/g, '$1\u0eb3');
const BEYOND_LATIN = /[\u0590-\u1dff]/;

/** `isSure`: the letters are in the order in which they were typed. */
function inOrderOfTyping(words: readonly Word[]): { text: string; isSure: boolean } {
  const separator = (word: Word, index: number): string => {
    const previous = words[index - 1];
    // Justifying may open a gap before a power, where no space was typed.
    if (!previous || (previous.spacesAfter + word.spacesBefore === 0 && IS_SCRIPT.test(word.text))) return '';
    if (previous.run === word.run) return ' '.repeat(Math.max(1, word.spacesBefore));
    // A space at the end of a run counts only if the two runs do not touch: it may belong elsewhere on the line.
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

function positionOf({ y, ink, isRaisedForm }: Glyph, line: Run): 'raised' | 'lowered' | undefined {
  const rise = ink.size <= line.size ? (line.baseline - y) / line.size : 0;
  const drop = ink.size < SMALL_FIGURE * line.size ? LEAST_SMALL_DROP : LEAST_DROP;
  return isRaisedForm || rise > LEAST_RISE ? 'raised' : rise < -drop ? 'lowered' : undefined;
}

/**
 * Writes a word's raised and lowered figures in their Unicode forms. Says whether some raised text has none, and
 * misleads.
 */
function respell(word: Word): boolean {
  const { glyphs, run } = word;
  if (glyphs.every((glyph) => positionOf(glyph, run) === undefined)) return false;
  // A whole word in other type, such as a date after its label, may just sit a little off the line.
  const isShifted = glyphs.every((glyph) => !glyph.isRaisedForm && positionOf(glyph, run) !== undefined);
  if (isShifted && (glyphs.length > LONGEST_MARK || glyphs.some((glyph) => positionOf(glyph, run) === 'lowered')))
    return false;
  let text = '';
  let misleads = false;
  for (let start = 0, end = 1; start < glyphs.length; start = end++) {
    const positionAt = (at: number): ReturnType<typeof positionOf> | null =>
      glyphs[at] ? positionOf(glyphs[at], run) : null;
    const position = positionAt(start);
    while (positionAt(end) === position) end++;
    const part = glyphs
      .slice(start, end)
      .map((glyph) => glyph.text)
      .join('');
    const respelt = position === 'raised' ? asSuperscript(part) : position ? asSubscript(part) : part;
    misleads ||= position === 'raised' && respelt === undefined && misleadsOnTheLine(part, text);
    text += respelt ?? part;
  }
  word.text = text;
  return misleads;
}

export function spellOut(words: readonly Word[]): { text: string; warning: string | undefined } {
  const misleads = words.map(respell).includes(true);
  const { text, isSure } = inOrderOfTyping(words);
  return { text, warning: !isSure ? ORDER_WARNING : misleads ? SUPERSCRIPT_WARNING : undefined };
}
