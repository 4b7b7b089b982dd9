import { anchorAt } from '../../../core/anchors.ts';
import type { Glyph, Piece } from '../model.ts';
import { commonest, greatest } from '../statistics.ts';
import { withAccentsComposed } from './accents.ts';
import { RIGHT_TO_LEFT, inLogicalOrder } from './bidi.ts';
import { Gaps, TOUCHING, anchorOpens, gapBetween, isMarker } from './gaps.ts';
import { onBaselines, toRuns, withoutOverprint } from './runs.ts';
import { toWords, type Word } from './words.ts';

// In ems.
const [ASCENT, DESCENT, ROUNDING] = [0.75, 0.2, 0.02];

/** Indic vowel signs that are typed after their consonant, and drawn before it. */
const DRAWN_BEFORE =
  /^[\u093f\u09bf\u09c7\u09c8\u0a3f\u0abf\u0b47\u0bc6-\u0bc8\u0d46-\u0d48\u0dd9\u0ddb\u1031\u17c1-\u17c3]/;
/** Thai and Lao fonts draw the vowel AM in two parts, which Unicode's composition leaves apart. */
const withVowelsWhole = (text: string): string =>
  text.replace(/\u0e4d([\u0e48-\u0e4b]?)\u0e32/g, '$1\u0e33').replace(/\u0ecd([\u0ec8-\u0ecb]?)\u0eb2/g, '$1\u0eb3');
const BEYOND_LATIN = /[\u0590-\u1dff]/;

/** `isSure`: the letters are in the order in which they were typed. */
function textOf(words: readonly Word[]): { text: string; isSure: boolean } {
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

function toPiece(all: readonly Word[], page: number): Piece | undefined {
  const listItem =
    all.length > 1 &&
    isMarker(all[0]?.text ?? '') &&
    (!/^[\w(–—-]/.test(all[0]?.text ?? '') || gapBetween(all[0], all[1]) > 0.45 || anchorOpens(all, 1));
  const words = listItem && anchorOpens(all, 1) ? all.slice(1) : all;
  const [first, last] = [words[0], words.at(-1)];
  const [firstGlyph, lastGlyph] = [first?.glyphs[0], last?.glyphs.at(-1)];
  if (!first || !last || !firstGlyph || !lastGlyph) return undefined;
  const { text, isSure } = textOf(words);
  const labelWords = anchorAt(text) ? words.findIndex((word) => word.text.includes(':')) + 1 : 0;
  const valueWords = labelWords < words.length ? words.slice(labelWords) : words;
  const ink =
    commonest(
      valueWords,
      ({ glyphs }) => glyphs[0]?.ink,
      ({ glyphs }) => glyphs.length,
    ) ?? firstGlyph.ink;
  const { baseline } = (valueWords.find(({ glyphs }) => glyphs[0]?.ink === ink) ?? first).run;
  const tag = words.find(({ glyphs }) => glyphs[0]?.tag !== 'artifact')?.glyphs[0]?.tag ?? firstGlyph.tag;
  return {
    text,
    page,
    baseline,
    left: first.left,
    right: greatest(words, ({ right }) => right),
    top: baseline - ASCENT * ink.size,
    bottom: baseline + DESCENT * ink.size,
    ink,
    firstInk: firstGlyph.ink,
    lastInk: lastGlyph.ink,
    bold: words.every(({ glyphs, run }) => run.overprinted || glyphs[0]?.ink.bold),
    firstWordWidth: first.right - first.left,
    indent: listItem ? 0 : first.spacesBefore,
    endsWithSpace: last.spacesAfter > 0,
    listItem,
    order: typeof tag === 'object' ? tag.order : first.run.order,
    tag,
    doubts: isSure
      ? undefined
      : ['The PDF does not say in which order these letters were typed. Compare them with the original.'],
  };
}

/** Level glyphs to pieces of lines: words are found, and then joined wherever only a space parts them. */
export function toPieces(glyphs: readonly Glyph[], page: number): Piece[] {
  const drawsSpaces = glyphs.filter(({ text }) => text === ' ').length > glyphs.length / 60;
  const baselines = onBaselines(toRuns(withAccentsComposed(glyphs))).map(withoutOverprint);
  const wordsOf = toWords(baselines.flat(), drawsSpaces);
  const lines = baselines.map((runs) => runs.flatMap((run) => wordsOf.get(run) ?? []).sort((a, b) => a.left - b.left));
  const gaps = new Gaps(lines, drawsSpaces);
  return lines.flatMap((words) => {
    const pieces: Piece[] = [];
    for (let start = 0, index = 1; start < words.length; index++) {
      if (!gaps.partsAt(words, start, index)) continue;
      const piece = toPiece(words.slice(start, index), page);
      if (piece) pieces.push(piece);
      start = index;
    }
    return pieces;
  });
}
