import { anchorAt, isBareAnchor } from '../../../core/anchors.ts';
import { markerLength } from '../../flow/markers.ts';
import { opensLabel } from '../labels.ts';
import type { Glyph, Piece } from '../model.ts';
import { commonest, greatest } from '../statistics.ts';
import { RIGHT_TO_LEFT, inLogicalOrder } from './bidi.ts';
import { onBaselines, toRuns, withoutOverprint } from './runs.ts';
import { toWords, type Word } from './words.ts';

// In ems.
const [TOUCHING, WIDEST_SPACE, WIDEST_JUSTIFIED_SPACE, WIDEST_AFTER_MARKER] = [0.13, 0.72, 6, 3.5];
const [ASCENT, DESCENT] = [0.75, 0.2];

const gapBetween = (a: Word | undefined, b: Word | undefined): number =>
  a && b ? (b.left - a.right - 2 * Math.min(a.tracking, b.tracking)) / Math.max(a.size, b.size) : NaN;

const isMarker = (text: string): boolean => text.length <= 6 && markerLength(`${text} `) > text.length;
const anchorOpens = (words: readonly Word[], index: number): boolean =>
  anchorAt(`${words[index]?.text} ${words[index + 1]?.text}`) !== undefined;

/** Justifying widens every space of a line alike; a gutter stands out from its neighbours. */
function isJustifiedSpace(words: readonly Word[], index: number, gap: number): boolean {
  const near = [-2, -1, 1, 2].filter(
    (step) => words[index + step - 1]?.run === words[index]?.run && words[index + step]?.run === words[index]?.run,
  );
  const isAlike = (step: number): boolean => {
    const ratio = gap / gapBetween(words[index + step - 1], words[index + step]);
    // TeX leaves more after a full stop or a colon.
    return (
      ratio > 0.92 &&
      ratio <
        (/[.:;,!?]$/.test(words[index - 1]?.text ?? '') && /\p{Ll}/u.test(words[index - 1]?.text ?? '') ? 2.6 : 1.08)
    );
  };
  return gap < WIDEST_JUSTIFIED_SPACE && near.some(isAlike);
}

/** Whether a new piece starts at `index`, given that the current one began at `start`. */
function partsAt(words: readonly Word[], start: number, index: number): boolean {
  const [previous, word] = [words[index - 1], words[index]];
  if (!previous || !word) return true;
  const gap = gapBetween(previous, word);
  const isApart = previous.run !== word.run;
  if (gap < -0.5) return true;
  const text =
    index - start <= 3
      ? words
          .slice(start, index)
          .map((one) => one.text)
          .join(' ')
      : '';
  if (index - start === 1 && isMarker(text)) return gap > WIDEST_AFTER_MARKER;
  if (isApart && gap > TOUCHING && (isBareAnchor(text) || (opensLabel(text) && !anchorOpens(words, start))))
    return true;
  if (gap < 0.4) return false;
  // A single typed space of a monospaced font, or of a line that was justified.
  const isOneSpace = !isApart && (gap < WIDEST_SPACE || isJustifiedSpace(words, index, gap));
  const isMonospaced = Math.abs((previous.glyphs[0]?.width ?? 0) / previous.size - gap) < 0.03;
  if (isBareAnchor(text)) return !(isOneSpace && (isMonospaced || isJustifiedSpace(words, index, gap)));
  return !isOneSpace && (gap >= WIDEST_SPACE || !isMonospaced);
}

function textOf(words: readonly Word[]): string {
  const separator = (word: Word, index: number): string => {
    const previous = words[index - 1];
    if (!previous) return '';
    if (previous.run === word.run) return ' '.repeat(Math.max(1, word.spacesBefore));
    return previous.spacesAfter + word.spacesBefore > 0 || gapBetween(previous, word) > TOUCHING ? ' ' : '';
  };
  const text = words.map((word, index) => separator(word, index) + word.text).join('');
  return RIGHT_TO_LEFT.test(text)
    ? inLogicalOrder(
        words.flatMap((word, index) => [separator(word, index), ...word.glyphs.map((glyph) => glyph.text)]),
      )
    : text;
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
  const text = textOf(words);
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
  };
}

/** Level glyphs to pieces of lines: words are found, and then joined wherever only a space parts them. */
export function toPieces(glyphs: readonly Glyph[], page: number): Piece[] {
  const drawsSpaces = glyphs.filter(({ text }) => text === ' ').length > glyphs.length / 25;
  return onBaselines(toRuns(glyphs)).flatMap((line) => {
    const words = withoutOverprint(line)
      .flatMap((run) => toWords(run, drawsSpaces))
      .sort((a, b) => a.left - b.left);
    const pieces: Piece[] = [];
    for (let start = 0, index = 1; start < words.length; index++) {
      if (!partsAt(words, start, index)) continue;
      const piece = toPiece(words.slice(start, index), page);
      if (piece) pieces.push(piece);
      start = index;
    }
    return pieces;
  });
}
