import type { Box } from '../model.ts';
import { boxOf, type Matrix } from './geometry.ts';

/** Something painted that is not text. */
export interface Shape extends Box {
  /** Undefined for a picture, a pattern or a blend, which may be of any colour. */
  lightness: number | undefined;
  /** It is a solid rectangle, so nothing shows through it. */
  covers: boolean;
  /** It is filled, and has curves, as a letter has. */
  isCurved: boolean;
  /** How many glyphs were drawn before it. */
  after: number;
}

// How pdf.js packs a path: each command is followed by its coordinates.
const MOVE = 0;
const LINE = 1;
const CURVE = 2;
const QUADRATIC = 3;
const CLOSE = 4;
const COORDINATES: Record<number, number> = { [MOVE]: 2, [LINE]: 2, [CURVE]: 6, [QUADRATIC]: 4, [CLOSE]: 0 };
const STRAIGHT_WITHIN = 0.5;

interface Subpath {
  box: Box;
  /** Its horizontal and vertical sides. */
  sides: Box[];
  isRectangle: boolean;
  isCurved: boolean;
}

export function subpathsOf(path: ArrayLike<number>, matrix: Matrix): Subpath[] {
  const subpaths: Subpath[] = [];
  let x = 0;
  let y = 0;
  let startX = 0;
  let startY = 0;
  for (let at = 0; at < path.length;) {
    const command = path[at] ?? CLOSE;
    at += 1 + (COORDINATES[command] ?? 0);
    const [toX = 0, toY = 0] = command === CLOSE ? [startX, startY] : [path[at - 2], path[at - 1]];
    const current = subpaths.at(-1);
    if (command === MOVE || !current) {
      startX = toX;
      startY = toY;
      subpaths.push({ box: boxOf(matrix, [toX, toY, toX, toY]), sides: [], isRectangle: true, isCurved: false });
    } else {
      const side = boxOf(matrix, [x, y, toX, toY]);
      const { box } = current;
      current.box = {
        left: Math.min(box.left, side.left),
        right: Math.max(box.right, side.right),
        top: Math.min(box.top, side.top),
        bottom: Math.max(box.bottom, side.bottom),
      };
      const isStraight =
        command !== CURVE &&
        command !== QUADRATIC &&
        Math.min(side.right - side.left, side.bottom - side.top) < STRAIGHT_WITHIN;
      current.isCurved ||= command === CURVE || command === QUADRATIC;
      if (isStraight) current.sides.push(side);
      current.isRectangle &&= isStraight && current.sides.length <= 5;
    }
    x = toX;
    y = toY;
  }
  return subpaths;
}

export function lightnessOf(colour: string, opacity: number): number | undefined {
  if (!/^#[\da-f]{6}$/.test(colour)) return undefined;
  const rgb = parseInt(colour.slice(1), 16);
  const solid = (30 * (rgb >> 16) + 59 * ((rgb >> 8) & 0xff) + 11 * (rgb & 0xff)) / 25500;
  return 1 - (1 - solid) * opacity;
}
