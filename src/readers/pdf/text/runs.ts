import type { Glyph } from '../model.ts';
import { groupBy, least } from '../statistics.ts';

/** Glyphs on one baseline, from left to right. */
export interface Run {
  glyphs: Glyph[];
  baseline: number;
  size: number;
  left: number;
  right: number;
  /** The position of its first glyph in the order of drawing. */
  order: number;
  /** It was drawn twice over, to look bold. */
  overprinted: boolean;
}

const MUCH_LARGER = 2.2;

const endOf = ({ x, width }: Glyph): number => x + width;
const blockOf = ({ tag }: Glyph): unknown => (typeof tag === 'object' ? tag.block : undefined);

const isCopy = (a: Glyph, b: Glyph): boolean =>
  a.text === b.text && Math.abs(a.x - b.x) < 0.45 * a.width && Math.abs(a.y - b.y) < 0.2 * a.ink.size;

function follows(run: Run, previous: Glyph, glyph: Glyph): boolean {
  const size = Math.max(run.size, glyph.ink.size);
  const gap = glyph.x - run.right;
  const shift = Math.abs(glyph.y - run.baseline);
  const before = blockOf(previous);
  const after = blockOf(glyph);
  if ((before && after && before !== after) || size > MUCH_LARGER * Math.min(previous.ink.size, glyph.ink.size))
    return false;
  if (glyph.x < previous.x - 0.3 * size && glyph.width > 0) return false;
  // A raised or lowered glyph belongs to the line only if it stands close.
  return (
    shift < 0.12 * size ||
    (shift < 0.6 * size &&
      gap < 0.4 * size &&
      (glyph.ink.size < 0.9 * size || run.size < 0.9 * size || glyph.width === 0 || gap < -0.1 * size))
  );
}

/** Chains glyphs that were drawn one after another along a line. */
export function toRuns(glyphs: readonly Glyph[]): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const [order, glyph] of glyphs.entries()) {
    const previous = run?.glyphs.at(-1);
    if (!run || !previous || !follows(run, previous, glyph)) {
      run = {
        glyphs: [glyph],
        baseline: glyph.y,
        size: glyph.ink.size,
        left: glyph.x,
        right: endOf(glyph),
        order,
        overprinted: false,
      };
      runs.push(run);
    } else if (!isCopy(previous, glyph) || glyph.text === ' ') {
      run.glyphs.push(glyph);
      run.right = Math.max(run.right, endOf(glyph));
      if (glyph.ink.size > run.size * 1.1) [run.baseline, run.size] = [glyph.y, glyph.ink.size];
    }
  }
  return runs;
}

/** Runs that share a baseline, top to bottom and left to right. */
export function onBaselines(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [];
  for (const run of runs.toSorted((a, b) => a.baseline - b.baseline)) {
    const line = lines.at(-1);
    if (line?.[0] && run.baseline - line[0].baseline < 0.15 * Math.min(run.size, line[0].size)) line.push(run);
    else lines.push([run]);
  }
  return lines.flatMap((line) => {
    // Much larger text that happens to share the baseline, like a watermark, is a line of its own.
    const smallest = least(line, ({ size }) => size);
    return [
      ...groupBy(
        line.sort((a, b) => a.left - b.left),
        ({ size }) => size > MUCH_LARGER * smallest,
      ).values(),
    ];
  });
}

/** Drops the second printing of text that was drawn twice: fake bold, an outline or a shadow. */
export function withoutOverprint(line: readonly Run[]): Run[] {
  const kept: Run[] = [];
  let open: Run[] = [];
  for (const run of line) {
    open = open.filter(({ right }) => right > run.left).slice(-8);
    for (const under of open) {
      let at = 0;
      const isNew = (glyph: Glyph): boolean => {
        while ((under.glyphs[at]?.x ?? Infinity) < glyph.x - 0.45 * glyph.width) at++;
        return !under.glyphs.slice(at, at + 2).some((other) => isCopy(other, glyph));
      };
      const rest = run.glyphs.filter(isNew);
      const copies = run.glyphs.length - rest.length;
      if (copies === 0 || copies < 0.8 * Math.min(run.glyphs.length, under.glyphs.length)) continue;
      under.overprinted ||= copies >= under.glyphs.length - 1;
      run.glyphs = rest;
      run.left = rest[0]?.x ?? run.right;
    }
    if (run.glyphs.length === 0) continue;
    kept.push(run);
    open.push(run);
  }
  return kept.sort((a, b) => a.left - b.left);
}
