import type { Glyph } from '../model.ts';
import { areaOf, contains } from './geometry.ts';
import type { Shape } from './shapes.ts';

const SMALLEST_BACKDROP = 20;
const LEAST_CONTRAST = 0.02;
const STRIP_HEIGHT = 24;
/** A drawing with more overlapping shapes than this is a picture, not a backdrop for text. */
const MOST_PER_STRIP = 200;

function byStrip(shapes: readonly Shape[]): Map<number, Shape[]> {
  const strips = new Map<number, Shape[]>();
  for (const shape of shapes) {
    if (shape.bottom - shape.top < 3 || areaOf(shape) < SMALLEST_BACKDROP) continue;
    for (let strip = Math.floor(shape.top / STRIP_HEIGHT); strip * STRIP_HEIGHT <= shape.bottom; strip++) {
      const found = strips.get(strip) ?? [];
      if (found.length < MOST_PER_STRIP) found.push(shape);
      strips.set(strip, found);
    }
  }
  return strips;
}

/** Hides glyphs that have the colour of what is behind them, and those that a later rectangle covers. */
export function hideUnseen(glyphs: readonly Glyph[], shapes: readonly Shape[]): void {
  const strips = byStrip(shapes);
  for (const [index, glyph] of glyphs.entries()) {
    if (glyph.angle !== 0) continue;
    const [x, y] = [glyph.x + glyph.width / 2, glyph.y - glyph.ink.size / 3];
    let backdrop: number | undefined = 1;
    for (const shape of strips.get(Math.floor(y / STRIP_HEIGHT)) ?? []) {
      if (!contains(shape, x, y)) continue;
      if (shape.after <= index) backdrop = shape.covers ? shape.lightness : undefined;
      else if (shape.covers && shape.bottom - shape.top > glyph.ink.size / 2) glyph.hidden = true;
    }
    if (backdrop !== undefined && Math.abs(backdrop - glyph.ink.lightness) < LEAST_CONTRAST) glyph.hidden = true;
  }
}
