import type { Glyph, Ink } from '../model.ts';
import { quantile } from '../statistics.ts';
import type { Run } from './runs.ts';

/** In ems. Less is rounding. */
const NO_GAP = 0.005;
/** Below the median, since some gaps in spaced letters are between words. */
const TRACKING_QUANTILE = 0.4;
const MEDIAN = 0.5;
const NARROWEST_WORD_GAP = 0.2;

export interface Word {
  glyphs: Glyph[];
  text: string;
  left: number;
  right: number;
  size: number;
  /** Space glyphs before and after it, in its own run. */
  spacesBefore: number;
  spacesAfter: number;
  /** The room added after each of its letters, in points. */
  tracking: number;
  run: Run;
}

/** Scripts that put no spaces between words, with their punctuation. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3000-\u303f\u30fb\u30fc\uff00-\uffef]/u;

/** Whether a line may end between two glyphs, though no space is there. */
const couldBreak = (before: Glyph, after: Glyph): boolean =>
  /^(?:[-\u2010–—/][\p{L}\d]|[\p{L}\d]—)/u.test(before.text.slice(-1) + after.text);

// In ems.
const LEAST_TRACKING = 0.05;
const MOST_TRACKING = 0.65;
const KERNING = 0.13;
const LEAST_TYPED_SPACE = 0.1;
/** Of the line's usual space. Kerning may narrow a tight one that far. */
const NARROWEST_SHARE = 0.4;
const WIDEST_STRETCH = 0.6;
const GAPS_OF_SPACED_LETTERS = 3;

/** Zero as a fraction. V8 would store a plain 0 as an integer, and rebuild every object that later gets a fraction. */
const NO_TRACKING = -0;

interface Step {
  glyph: Glyph;
  /** From the end of the glyph before, in ems. */
  gap: number;
  spaces: number;
  tracking: number;
}

function stepsOf({ glyphs }: Run): { steps: Step[]; trailingSpaces: number } {
  const steps: Step[] = [];
  let right = -Infinity;
  let spaces = 0;
  for (const glyph of glyphs) {
    if (glyph.text === ' ' || glyph.text === '\u00a0') spaces++;
    else {
      steps.push({ glyph, gap: (glyph.x - right) / glyph.ink.size, spaces, tracking: NO_TRACKING });
      right = Math.max(right, glyph.x + glyph.width);
      spaces = 0;
    }
  }
  return { steps, trailingSpaces: spaces };
}

/** Whether there is a gap before a step's glyph. Kerning may nearly close one, if the next is open again. */
function isOpenAt(steps: readonly Step[], at: number, ink: Ink | undefined): boolean {
  const { gap, glyph } = steps[at] as Step;
  if (gap <= NO_GAP || gap >= 4 || glyph.ink !== ink) return false;
  return gap > LEAST_TRACKING || (at + 1 < steps.length && (steps[at + 1] as Step).gap > LEAST_TRACKING);
}

/**
 * Finds letter-spacing, as in “R E C O R D”: a stretch in one ink with a gap after every letter, too long to be one-
 * letter words.
 */
function findTracking(steps: readonly Step[], tracked: Map<Ink, number>): void {
  for (let start = 0, end = 1; start < steps.length; start = end++) {
    const ink = steps[start]?.glyph.ink;
    while (end < steps.length && isOpenAt(steps, end, ink)) end++;
    if (end - start <= GAPS_OF_SPACED_LETTERS) continue;
    const stretch = steps.slice(start, end);
    const gaps = stretch
      .slice(1)
      .filter(({ spaces }) => spaces === 0)
      .map(({ gap }) => gap);
    const tracking = quantile(gaps, TRACKING_QUANTILE) ?? 0;
    const lettersInRow = stretch.filter(({ glyph }) => /\p{L}/u.test(glyph.text)).length;
    // In “Entry 2 — A start”, the open gaps run from the end of one closely set word to the start of another.
    const isClosed = (step: Step | undefined): boolean =>
      step !== undefined && step.glyph.ink === ink && Math.abs(step.gap) < LEAST_TRACKING;
    // So they do in “subject to a collar”. A spaced word would stand further from its neighbours than its letters do.
    const isAmongWords =
      isClosed(steps[start]) && isClosed(steps[end]) && tracking > KERNING && Math.max(...gaps) < tracking + KERNING;
    const couldBeWords =
      isAmongWords ||
      (lettersInRow < 4 && (tracking > NARROWEST_WORD_GAP || (isClosed(steps[start]) && isClosed(steps[end]))));
    if (gaps.length < GAPS_OF_SPACED_LETTERS || tracking > MOST_TRACKING || couldBeWords) continue;
    for (const step of stretch.slice(1)) step.tracking = tracking;
    if (ink) tracked.set(ink, tracking);
  }
}

/** How a run's words are parted. */
interface Spacing {
  /** The producer puts a glyph between words, so a mere gap says less. */
  drawsSpaces: boolean;
  /** This run does not show otherwise. */
  hasSpaces: boolean;
  narrowestSpace: number;
  /** Justifying adds as much to a space, so a gap that is only stretched is narrower than those. */
  widestStretch: number;
}

function spacingOf(steps: readonly Step[], drawsSpaces: boolean): Spacing {
  const gaps = steps.slice(1).filter(({ gap }) => gap > NARROWEST_WORD_GAP / 2);
  const spaces = gaps.filter((step) => step.spaces > 0).map(({ gap }) => gap);
  const usualSpace = quantile(spaces, MEDIAN) ?? Infinity;
  return {
    drawsSpaces,
    hasSpaces: drawsSpaces && (spaces.length > 0 || gaps.length < 2),
    narrowestSpace: Math.min(LEAST_TYPED_SPACE, NARROWEST_SHARE * usualSpace),
    widestStretch: Math.min(WIDEST_STRETCH, usualSpace - KERNING),
  };
}

function opensWord(
  { glyph, gap, spaces, tracking }: Step,
  previous: Glyph,
  { drawsSpaces, hasSpaces, narrowestSpace, widestStretch }: Spacing,
): boolean {
  // Some producers kern with a space that has no width.
  if (spaces > 0) return gap > narrowestSpace;
  if (gap - tracking <= (drawsSpaces && tracking === 0 ? NARROWEST_WORD_GAP : KERNING)) return false;
  // A typesetter may stretch a justified line wherever it could break. Where the line's spaces are drawn, that gap is none.
  if (hasSpaces && gap < widestStretch && couldBreak(previous, glyph)) return false;
  const unspaced = [previous, glyph].filter(({ text }) => UNSPACED.test(text)).length;
  return gap > 1 || unspaced < (drawsSpaces ? 1 : 2);
}

/** The words of each run of a page. */
export function toWords(runs: readonly Run[], drawsSpaces: boolean): Map<Run, Word[]> {
  const tracked = new Map<Ink, number>();
  const stepped = runs.map((run) => ({ run, ...stepsOf(run) }));
  for (const { steps } of stepped) findTracking(steps, tracked);
  // A word as short as “ID” cannot show its letter-spacing, so it gets that of other words in its ink.
  for (const { steps } of tracked.size > 0 ? stepped : []) {
    for (const step of steps) {
      const tracking = tracked.get(step.glyph.ink) ?? 0;
      if (step.tracking === 0 && steps.length <= 2 * GAPS_OF_SPACED_LETTERS && Math.abs(step.gap - tracking) < KERNING)
        step.tracking = tracking;
    }
  }
  return new Map(
    stepped.map(({ run, steps, trailingSpaces }) => [run, wordsOf(run, steps, trailingSpaces, drawsSpaces)]),
  );
}

function wordsOf(run: Run, steps: readonly Step[], trailingSpaces: number, drawsSpaces: boolean): Word[] {
  const words: Word[] = [];
  const spacing = spacingOf(steps, drawsSpaces);
  let previous: Glyph | undefined;
  for (const step of steps) {
    const { glyph, spaces } = step;
    let word = words.at(-1);
    if (!word || !previous || opensWord(step, previous, spacing)) {
      if (word) word.spacesAfter = spaces;
      word = {
        glyphs: [],
        text: '',
        left: glyph.x,
        right: glyph.x,
        size: glyph.ink.size,
        spacesBefore: spaces,
        spacesAfter: 0,
        tracking: NO_TRACKING,
        run,
      };
      words.push(word);
    } else word.tracking = step.tracking * glyph.ink.size;
    word.glyphs.push(glyph);
    word.text += glyph.text;
    word.right = Math.max(word.right, glyph.x + glyph.width);
    word.size = Math.max(word.size, glyph.ink.size);
    previous = glyph;
  }
  const last = words.at(-1);
  if (last) last.spacesAfter = trailingSpaces;
  return words;
}
