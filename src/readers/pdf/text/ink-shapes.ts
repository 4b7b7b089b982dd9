// What a glyph’s outline shows of its character, whatever the font’s Unicode map says.
import { IDENTITY } from './geometry.ts';
import { subpathsOf } from './shapes.ts';

/** In ems, with heights counted upwards from the baseline. */
export interface InkShape {
  foot: number;
  head: number;
  width: number;
  contours: number;
  /** One stroke runs from the baseline to above the small letters, as that of an “f” does. */
  hasAscender: boolean;
  hasHole: boolean;
  /** Its tallest contour. */
  body: { left: number; right: number; head: number } | undefined;
}

// In ems.
const ON_BASELINE = 0.05;
const LOWEST_ASCENDER = 0.62;
const HEIGHT_OF_A_T = 0.55;
const THICKEST_BAR = 0.16;
const LOWEST_QUOTE = 0.3;
const HIGHEST_LOW_MARK = 0.25;
const TALLEST_MARK = 0.45;
const NARROWEST_TRIPLE_LIGATURE = 0.72;
/** An ordinary digit stands on the baseline, and a minus sign lies at about 0.3. */
const LOWEST_RAISED_DIGIT = 0.2;
const LOWEST_RAISED_SIGN = 0.42;

/** A glyph with no ink has no contours. */
export function shapeOf(outline: ArrayLike<number>, toEms = IDENTITY): InkShape {
  // A font’s y runs upwards, so a box’s top is the contour’s foot.
  const boxes = subpathsOf(outline, toEms)
    .map(({ box }) => box)
    .filter(({ top, bottom }) => bottom > top);
  const [body, ...others] = boxes.toSorted((a, b) => b.bottom - b.top - (a.bottom - a.top));
  return {
    body: body && { left: body.left, right: body.right, head: body.bottom },
    hasHole: others.some(
      (box) => body && box.left > body.left && box.right < body.right && box.top > body.top && box.bottom < body.bottom,
    ),
    foot: Math.min(...boxes.map(({ top }) => top)),
    head: Math.max(...boxes.map(({ bottom }) => bottom)),
    width: Math.max(...boxes.map(({ right }) => right)) - Math.min(...boxes.map(({ left }) => left)),
    contours: boxes.length,
    hasAscender: boxes.some(({ top, bottom }) => top < ON_BASELINE && bottom > LOWEST_ASCENDER),
  };
}

export const isRaised = (shape: InkShape): boolean =>
  shape.contours > 0 && shape.foot > (isBar(shape) ? LOWEST_RAISED_SIGN : LOWEST_RAISED_DIGIT);

/** As a ligature is, with its “f” or “t”. */
export const isTall = ({ foot, head }: InkShape): boolean => foot < ON_BASELINE && head > HEIGHT_OF_A_T;

const isBar = ({ foot, head, contours }: InkShape): boolean => contours === 1 && head - foot < THICKEST_BAR;
const isBlank = ({ contours }: InkShape): boolean => contours === 0;
const isLow = ({ head, contours }: InkShape): boolean => contours > 0 && head < HIGHEST_LOW_MARK;
const isQuote = ({ foot, head, contours }: InkShape, strokes: number): boolean =>
  contours === strokes && foot > LOWEST_QUOTE && head - foot < TALLEST_MARK;

/**
 * Ghostscript 10.0 merges the two bytes of a character into one, so that U+2019 becomes 0x39, a “9”. For each character
 * that comes of that: the one that was meant, and what its ink looks like. No sound glyph of the first has such ink.
 */
const MERGED: Record<string, [meant: string, fits: (shape: InkShape) => boolean]> = {
  '0': ['\u2010', isBar],
  '1': ['-', isBar],
  '2': ['−', isBar],
  '3': ['–', isBar],
  '4': ['—', isBar],
  '8': ['‘', (shape) => isQuote(shape, 1)],
  '9': ['’', (shape) => isQuote(shape, 1)],
  '<': ['“', (shape) => isQuote(shape, 2)],
  '=': ['”', (shape) => isQuote(shape, 2) && shape.head > LOWEST_ASCENDER],
  '>': ['„', isLow],
  ':': ['‚', isLow],
  '&': ['…', isLow],
  '"': ['•', ({ foot, head, contours }) => contours === 1 && foot < LOWEST_QUOTE && head < LOWEST_ASCENDER],
  '#': ['™', ({ foot, contours }) => contours > 0 && foot > LOWEST_RAISED_DIGIT],
  ')': [' ', isBlank],
  '/': [' ', isBlank],
  '¬': ['€', ({ foot, head }) => foot < ON_BASELINE && head > TALLEST_MARK],
};

/** The character that the ink proves, where that is not the one in the map. */
export function provenBy(shape: InkShape, mapped: string): string | undefined {
  const [meant, fits] = MERGED[mapped] ?? [];
  return fits?.(shape) ? meant : undefined;
}

/** The five Latin ligatures come out as these, but not always as the same one. */
const MERGED_LIGATURES = [...'ûüýþÿ'];

export const isMergedLigature = ({ hasAscender, width }: InkShape, mapped: string): boolean =>
  MERGED_LIGATURES.includes(mapped) && hasAscender && (mapped !== 'þ' || width > NARROWEST_TRIPLE_LIGATURE);

export const MERGED_CHARACTERS = [...Object.keys(MERGED), ...MERGED_LIGATURES];
