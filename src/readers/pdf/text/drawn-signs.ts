import type { Glyph } from '../model.ts';
import type { Shape } from './shapes.ts';

// In ems.
const THICKEST_BAR = 0.1;
const LONGEST_BAR = 0.8;
const CAPITAL_HEIGHT = 0.65;

const crosses = ({ left, right, top, bottom }: Shape, { x, y, width, ink: { size } }: Glyph): boolean =>
  bottom - top < THICKEST_BAR * size &&
  right - left < LONGEST_BAR * size &&
  left < x + width / 2 &&
  right > x + width / 2 &&
  bottom < y &&
  top > y - CAPITAL_HEIGHT * size;

/** For a font that has no euro sign, TeX draws two bars through a C. */
export function readDrawnEuros(glyphs: readonly Glyph[], shapes: readonly Shape[]): void {
  for (const [index, glyph] of glyphs.entries()) {
    if (glyph.text !== 'C' || /^\p{L}/u.test(glyphs[index + 1]?.text ?? '')) continue;
    if (shapes.filter((shape) => crosses(shape, glyph)).length === 2) glyph.text = '€';
  }
}
