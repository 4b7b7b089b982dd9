import { groupedBy } from '../../../core/grouping.ts';
import { anchorAt, isBareAnchor } from '../../../core/record/anchors.ts';
import { markerLength } from '../../document/markers.ts';
import { opensLabel } from '../labels.ts';
import type { Word } from './words.ts';

/** Words that overlap by more are no neighbours in one text. */
const DEEPEST_OVERLAP = 0.5;
const PLAINLY_MORE = 0.25;
/** How nearly a space in a monospaced font is one letter wide. */
const CELL_SLACK = 0.03;
const GAP_BEFORE_OTHER_INK = 1.2;
/** How a justified space compares with its neighbours. */
const MOST_RATIO_AFTER_STOP = 2.8;
const MOST_RATIO = 1.15;
const LEAST_RATIO = 0.87;

// In ems.
export const TOUCHING = 0.13;
const PLAIN_SPACE = 0.4;
const WIDEST_SPACE = 0.72;
const WIDEST_JUSTIFIED_SPACE = 6;
const WIDEST_AFTER_MARKER = 3.5;
const LINES_OF_A_FLUSH_EDGE = 3;

export const gapBetween = (a: Word | undefined, b: Word | undefined): number =>
  a && b ? (b.left - a.right - 2 * Math.min(a.tracking, b.tracking)) / Math.max(a.size, b.size) : NaN;

export const isMarker = (text: string): boolean => text.length <= 6 && markerLength(`${text} `) > text.length;

export const anchorOpens = (words: readonly Word[], index: number): boolean =>
  anchorAt(`${words[index]?.text} ${words[index + 1]?.text}`) !== undefined;

/** Tells the spaces within a line from the gaps between cells and columns, which may be just as wide. */
export class Gaps {
  /** Where several different lines end: the right edges of justified columns. */
  readonly #flushEdges = new Set<number>();

  constructor(
    lines: readonly (readonly Word[])[],
    private readonly drawsSpaces: boolean,
  ) {
    const lastWords = lines.flatMap((words) => words.filter((word, index) => words[index + 1]?.run !== word.run));
    for (const [edge, words] of groupedBy(lastWords, ({ right }) => Math.round(right))) {
      if (new Set(words.map(({ text }) => text)).size >= LINES_OF_A_FLUSH_EDGE)
        for (const off of [-1, 0, 1]) this.#flushEdges.add(edge + off);
    }
  }

  /** Whether a new piece starts at `index`, given that the current one began at `start`. */
  partsAt(words: readonly Word[], start: number, index: number): boolean {
    const previous = words[index - 1];
    const word = words[index];
    if (!previous || !word) return true;
    const gap = gapBetween(previous, word);
    if (gap < -DEEPEST_OVERLAP) return true;
    const isDrawnApart = previous.run !== word.run;
    if (gap < (isDrawnApart ? TOUCHING : PLAIN_SPACE)) return false;
    const text =
      index - start <= 3
        ? words
            .slice(start, index)
            .map((one) => one.text)
            .join(' ')
        : '';
    if (index - start === 1 && isMarker(text)) return gap > WIDEST_AFTER_MARKER;
    if (opensLabel(text)) {
      if (!anchorOpens(words, start) && !opensLabel(`${text} ${word.text}`))
        return isDrawnApart || !this.#isSpace(words, index, gap, WIDEST_SPACE);
      return isDrawnApart && gap >= WIDEST_SPACE;
    }
    if (isDrawnApart) return gap >= PLAIN_SPACE + PLAINLY_MORE || isBareAnchor(text);
    return !this.#isSpace(words, index, gap, isBareAnchor(text) ? PLAIN_SPACE : WIDEST_SPACE);
  }

  #isSpace(words: readonly Word[], index: number, gap: number, widest: number): boolean {
    const previous = words[index - 1];
    const isOneCell =
      previous !== undefined &&
      Math.abs((previous.glyphs[0]?.width ?? 0) / previous.size - gap) < CELL_SLACK &&
      gap < WIDEST_SPACE;
    return gap < widest || isOneCell || this.#isJustified(words, index, gap);
  }

  /** Justifying widens every space of a line alike, and brings its end to the column's edge. */
  #isJustified(words: readonly Word[], index: number, gap: number): boolean {
    const previous = words[index - 1];
    const word = words[index];
    if (!previous || !word || (this.drawsSpaces && word.spacesBefore !== 1)) return false;
    if (word.spacesBefore === 0 && gap > GAP_BEFORE_OTHER_INK && previous.glyphs.at(-1)?.ink !== word.glyphs[0]?.ink)
      return false;
    const isSpaceAt = (at: number): boolean =>
      words[at - 1]?.run === word.run &&
      words[at]?.run === word.run &&
      (!this.drawsSpaces || words[at]?.spacesBefore === 1);
    const ratios = [-2, -1, 1, 2]
      .filter((step) => isSpaceAt(index + step))
      .map((step) => gap / gapBetween(words[index + step - 1], words[index + step]));
    // TeX leaves more after a full stop or a colon.
    const most = /\p{Ll}[)”’]?[.:;,!?]$/u.test(previous.text) ? MOST_RATIO_AFTER_STOP : MOST_RATIO;
    if (ratios.some((ratio) => ratio > MOST_RATIO_AFTER_STOP || (ratio > most && this.drawsSpaces))) return false;
    const endsFlush = words[index + 1]?.run !== word.run && this.#flushEdges.has(Math.round(word.right));
    return ratios.length > 0
      ? gap < WIDEST_JUSTIFIED_SPACE && ratios.some((ratio) => ratio > LEAST_RATIO && ratio < most)
      : endsFlush;
  }
}
