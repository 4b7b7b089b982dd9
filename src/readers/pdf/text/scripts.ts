import { lastAtOrBefore } from '../../../core/text/locator.ts';
import type { Run } from './runs.ts';

// In ems of the line.
const LEAST_SHIFT = 0.12;
const MOST_SHIFT = 0.6;
const WIDEST_GAP = 0.15;
const LONGEST_SCRIPT = 8;
/** More runs than this near one baseline are a drawing, and would be slow to search. */
const MOST_NEARBY = 200;
/** As shares of the line’s size. */
const LARGEST_SCRIPT = 0.9;
const SMALLEST_SCRIPT = 1 / 2.2;

function hangsOn(script: Run, line: Run): boolean {
  const shift = Math.abs(script.baseline - line.baseline) / line.size;
  const isSmaller =
    script.size < LARGEST_SCRIPT * line.size ||
    (script.size <= line.size && script.glyphs.every(({ text }) => /[\d\s−-]/.test(text)));
  const touches = ({ text, x, width }: Run['glyphs'][number]): boolean =>
    text !== ' ' && Math.abs(x + width - script.left) < WIDEST_GAP * line.size;
  return (
    shift > LEAST_SHIFT &&
    shift < MOST_SHIFT &&
    isSmaller &&
    script.size > SMALLEST_SCRIPT * line.size &&
    line.glyphs.some(touches)
  );
}

/** Puts a raised or lowered run into the line that it touches. Some producers draw the ⁶ of 10⁶ apart from its line. */
export function withScriptsAttached(runs: readonly Run[]): Run[] {
  const byBaseline = runs.toSorted((a, b) => a.baseline - b.baseline);
  const upTo = (y: number): number => lastAtOrBefore(byBaseline, y, ({ baseline }) => baseline) + 1;
  const attached = new Set<Run>();
  for (const script of runs) {
    if (script.glyphs.length > LONGEST_SCRIPT) continue;
    const from = upTo(script.baseline - script.size);
    const nearby = byBaseline.slice(from, Math.min(upTo(script.baseline + script.size), from + MOST_NEARBY));
    const line = nearby.find((run) => run.left < script.left && !attached.has(run) && hangsOn(script, run));
    if (!line) continue;
    line.glyphs.splice(
      line.glyphs.findLastIndex(({ x, width }) => x + width / 2 < script.left) + 1,
      0,
      ...script.glyphs,
    );
    line.right = Math.max(line.right, script.right);
    attached.add(script);
  }
  return runs.filter((run) => !attached.has(run));
}
