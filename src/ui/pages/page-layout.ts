import { lastAtOrBefore } from '../../core/text/locator.ts';

/** In pixels. A page's caption stands in the gap above it. */
export const MARGIN = 16;
export const GAP = 38;
/** Browsers cannot lay out a much taller element. */
const TALLEST = 16_000_000;

export interface PageLayout {
  /** Pixels a point. */
  scale: number;
  width: number;
  height: number;
  sheets: { page: number; top: number; width: number; height: number }[];
}

/** Stacks the pages. At a zoom of 1, the widest fills the room. */
export function layOutPages(sizes: readonly [number, number][], room: number, zoom: number): PageLayout {
  const widest = Math.max(1, ...sizes.map(([width]) => width));
  const length = sizes.reduce((sum, [, height]) => sum + height, 1);
  const scale = Math.min((zoom * Math.max(room - 2 * MARGIN, 100)) / widest, TALLEST / length);
  let bottom = 0;
  const sheets = sizes.map(([width, height], index) => {
    const top = bottom + GAP;
    bottom = top + Math.round(height * scale);
    return { page: index + 1, top, width: Math.round(width * scale), height: bottom - top };
  });
  return { scale, width: Math.floor(widest * scale + 2 * MARGIN), height: bottom + MARGIN, sheets };
}

/** The index of the sheet at a height, its caption included. */
export const sheetAt = ({ sheets }: PageLayout, y: number): number =>
  Math.max(
    0,
    lastAtOrBefore(sheets, y + GAP, ({ top }) => top),
  );
