import type { Printed } from '../../../core/text/printed.ts';
import type { Glyph } from '../model.ts';
import { boxOf, type Matrix } from './geometry.ts';
import type { Word } from './words.ts';

/** How far letters reach above and below their baseline, in ems. */
export const ASCENT = 0.75;
export const DESCENT = 0.2;

/** A label, or the last line of one that has wrapped. */
const LABEL = /^[A-Z_ \u00a0]*:(?=\s*\S)/;

const rounded = (points: number): number => Math.round(points * 10) / 10;

/** The box around some glyphs, on the page as it is shown. */
function around(glyphs: readonly Glyph[], back: Matrix): Printed['box'] {
  let x0 = Infinity;
  let y0 = Infinity;
  let x1 = -Infinity;
  let y1 = -Infinity;
  for (const { x, y, width, ink } of glyphs) {
    x0 = Math.min(x0, x);
    y0 = Math.min(y0, y - ASCENT * ink.size);
    x1 = Math.max(x1, x + width);
    y1 = Math.max(y1, y + DESCENT * ink.size);
  }
  const { left, top, right, bottom } = boxOf(back, [x0, y0, x1, y1]);
  return [rounded(left), rounded(top), rounded(right), rounded(bottom)];
}

/** Where the page shows a piece: its label, if it opens with one, and the rest. */
export function printedOf(words: readonly Word[], text: string, page: number, back: Matrix): Printed[] {
  const glyphs: Glyph[] = [];
  for (const word of words) for (const glyph of word.glyphs) glyphs.push(glyph);
  const label = LABEL.exec(text)?.[0];
  const valueAt = label ? glyphs.findIndex((glyph) => glyph.text.includes(':')) + 1 : 0;
  if (!label || valueAt === 0 || valueAt === glyphs.length) return [{ text, page, box: around(glyphs, back) }];
  return [
    { text: label, page, box: around(glyphs.slice(0, valueAt), back) },
    { text: text.slice(label.length).trimStart(), page, box: around(glyphs.slice(valueAt), back) },
  ];
}
