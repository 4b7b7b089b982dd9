import { groupedBy } from '../../../core/grouping.ts';
import type { Glyph } from '../model.ts';
import { least } from '../statistics.ts';

/** How far a glyph that is printed twice may be from itself: in widths across, and in ems down. */
const COPY_ACROSS = 0.45;
const COPY_DOWN = 0.2;
const SHARE_OF_COPIES = 0.8;
/** In ems. */
const MOST_STEP_BACK = 0.3;
const SHIFT_ON_BASELINE = 0.12;
const SHIFT_BETWEEN_RUNS = 0.15;
const MOST_SCRIPT_SHIFT = 0.6;
const WIDEST_SCRIPT_GAP = 0.4;
const LEAST_TUCK = 0.1;
/** Sizes that differ visibly from a run’s own. */
const SMALLER = 0.9;
const LARGER = 1.1;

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
  a.text === b.text && Math.abs(a.x - b.x) < COPY_ACROSS * a.width && Math.abs(a.y - b.y) < COPY_DOWN * a.ink.size;

function follows(run: Run, previous: Glyph, glyph: Glyph): boolean {
  const size = Math.max(run.size, glyph.ink.size);
  const gap = glyph.x - run.right;
  const shift = Math.abs(glyph.y - run.baseline);
  const before = blockOf(previous);
  const after = blockOf(glyph);
  if ((before && after && before !== after) || size > MUCH_LARGER * Math.min(previous.ink.size, glyph.ink.size))
    return false;
  if (glyph.x < previous.x - MOST_STEP_BACK * size && glyph.width > 0) return false;
  // A raised or lowered glyph belongs to the line only if it stands close.
  return (
    shift < SHIFT_ON_BASELINE * size ||
    (shift < MOST_SCRIPT_SHIFT * size &&
      gap < WIDEST_SCRIPT_GAP * size &&
      (glyph.ink.size < SMALLER * size || run.size < SMALLER * size || glyph.width === 0 || gap < -LEAST_TUCK * size))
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
      if (glyph.ink.size > run.size * LARGER) {
        run.baseline = glyph.y;
        run.size = glyph.ink.size;
      }
    }
  }
  return runs;
}

/** Runs that share a baseline, top to bottom and left to right. */
export function onBaselines(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [];
  for (const run of runs.toSorted((a, b) => a.baseline - b.baseline)) {
    const line = lines.at(-1);
    if (line?.[0] && run.baseline - line[0].baseline < SHIFT_BETWEEN_RUNS * Math.min(run.size, line[0].size))
      line.push(run);
    else lines.push([run]);
  }
  return lines.flatMap((line) => {
    // Much larger text that happens to share the baseline, like a watermark, is a line of its own.
    const smallest = least(line, ({ size }) => size);
    return [
      ...groupedBy(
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
        while ((under.glyphs[at]?.x ?? Infinity) < glyph.x - COPY_ACROSS * glyph.width) at++;
        return !under.glyphs.slice(at, at + 2).some((other) => isCopy(other, glyph));
      };
      const rest = run.glyphs.filter(isNew);
      const copies = run.glyphs.length - rest.length;
      if (copies === 0 || copies < SHARE_OF_COPIES * Math.min(run.glyphs.length, under.glyphs.length)) continue;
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
