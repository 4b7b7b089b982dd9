import type { Box, Glyph } from '../model.ts';
import { commonest } from '../statistics.ts';
import { IDENTITY, boxOf, type Matrix } from './geometry.ts';

/** The text layer of a scan follows the slant of the paper. */
const SLANT_DEGREES = 2;

export const isLevel = ({ angle }: Glyph): boolean => angle <= SLANT_DEGREES || angle >= 360 - SLANT_DEGREES;

export interface Upright {
  width: number;
  height: number;
  /** From the turned page to the page as it is shown. */
  back: Matrix;
}

/** Turns the page so that most of its text runs from left to right. */
export function turnUpright(glyphs: readonly Glyph[], boxes: readonly Box[], width: number, height: number): Upright {
  const turn =
    commonest(
      glyphs,
      ({ angle }) => angle,
      ({ angle }) => (angle % 90 === 0 ? 1 : 0),
    ) ?? 0;
  const matrices: Record<number, Matrix> = {
    90: [0, -1, 1, 0, 0, width],
    180: [-1, 0, 0, -1, width, height],
    270: [0, 1, -1, 0, height, 0],
  };
  const matrix = matrices[turn];
  if (!matrix) return { width, height, back: IDENTITY };
  const [a, b, c, d, e, f] = matrix;
  for (const glyph of glyphs) {
    [glyph.x, glyph.y] = [a * glyph.x + c * glyph.y + e, b * glyph.x + d * glyph.y + f];
    glyph.angle = (glyph.angle + 360 - turn) % 360;
  }
  for (const box of boxes) Object.assign(box, boxOf(matrix, [box.left, box.top, box.right, box.bottom]));
  const back: Matrix = [a, c, b, d, -a * e - b * f, -c * e - d * f];
  return turn === 180 ? { width, height, back } : { width: height, height: width, back };
}
