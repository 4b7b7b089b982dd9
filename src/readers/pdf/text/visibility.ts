import type { Glyph } from '../model.ts';
import { greatest } from '../statistics.ts';
import { areaOf, contains } from './geometry.ts';
import { isLevel } from './orientation.ts';
import type { Shape } from './shapes.ts';

const SMALLEST_BACKDROP = 20;
const LEAST_CONTRAST = 0.02;
const STRIP_HEIGHT = 24;
const MOST_STRIPS = 200;
/** A drawing with more overlapping shapes than this is a picture, not a backdrop for text. */
const MOST_PER_STRIP = 200;

function byStrip(shapes: readonly Shape[], height: number): Map<number, Shape[]> {
  const strips = new Map<number, Shape[]>();
  for (const shape of shapes) {
    if (shape.bottom - shape.top < 3 || areaOf(shape) < SMALLEST_BACKDROP) continue;
    for (let strip = Math.floor(shape.top / height); strip * height <= shape.bottom; strip++) {
      const found = strips.get(strip) ?? [];
      if (found.length < MOST_PER_STRIP) found.push(shape);
      strips.set(strip, found);
    }
  }
  return strips;
}

/** Hides glyphs that have the colour of what is behind them, and those that a later rectangle covers. */
export function hideUnseen(glyphs: readonly Glyph[], shapes: readonly Shape[]): void {
  // A page may claim any size.
  const height = Math.max(STRIP_HEIGHT, greatest(shapes, ({ bottom }) => bottom) / MOST_STRIPS);
  const strips = byStrip(shapes, height);
  for (const [index, glyph] of glyphs.entries()) {
    if (!isLevel(glyph)) continue;
    const x = glyph.x + glyph.width / 2;
    const y = glyph.y - glyph.ink.size / 3;
    let backdrop: number | undefined = 1;
    for (const shape of strips.get(Math.floor(y / height)) ?? []) {
      if (!contains(shape, x, y)) continue;
      if (shape.after <= index) backdrop = shape.covers ? shape.lightness : undefined;
      else if (shape.covers && shape.bottom - shape.top > glyph.ink.size / 2) glyph.hidden = true;
    }
    if (backdrop !== undefined && Math.abs(backdrop - glyph.ink.lightness) < LEAST_CONTRAST) glyph.hidden = true;
  }
}
