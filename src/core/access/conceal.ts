import type { ShownSource } from '../check/checked.ts';
import type { Span } from '../parse/scan.ts';
import { lastAtOrBefore, type Locator } from '../text/locator.ts';
import type { Source } from '../text/source.ts';
import { classesOutsideText, type OuterMarks } from './classify.ts';

const CONCEALED_LINE = '[Not shown: this system is not authorized for this record]';

/** Whether a span shares any text with one of several, which are in ascending order. */
export const overlapsAny = (spans: readonly Span[], { start, end }: Span): boolean =>
  start < (spans[lastAtOrBefore(spans, end - 1, (span) => span.start)]?.end ?? 0);

/** Empties the lines within spans, in ascending order, but keeps their count: findings refer to lines by number. */
function blankOut(text: string, spans: readonly Span[]): string {
  let [shown, done] = ['', 0];
  for (const span of spans) {
    const start = Math.max(span.start, done);
    const lineEnds = text.slice(start, span.end).replace(/[^\n]+/g, '');
    const opensLine = start === 0 || text[start - 1] === '\n';
    shown += text.slice(done, start) + (opensLine ? CONCEALED_LINE : '') + lineEnds;
    done = Math.max(span.end, done);
  }
  return shown + text.slice(done);
}

/** The source for showing, without the concealed spans. Page furniture goes with them: it may repeat their text. */
export function shownSource(
  source: Source,
  locator: Locator,
  concealed: readonly Span[],
  outer: OuterMarks,
): ShownSource {
  const isConcealed = (offset: number): boolean => overlapsAny(concealed, { start: offset, end: offset + 1 });
  const setAside = (concealed.length > 0 ? [] : source.setAside).map(({ text, page, reason, offset }) => ({
    ...{ text, page, reason },
    line: offset === undefined ? null : locator.lineOf(offset),
  }));
  return {
    text: concealed.length > 0 ? blankOut(source.text, concealed) : source.text,
    pages: source.pages.map(({ offset, page }) => ({ line: locator.lineOf(offset), page })),
    dividers: [...source.dividers]
      .filter(([offset]) => !isConcealed(offset))
      .map(([offset, kind]) => ({ line: locator.lineOf(offset), kind })),
    setAside,
    hiddenAt: [...new Set(source.hidden.flatMap(({ offset }) => (isConcealed(offset) ? [] : locator.lineOf(offset))))],
    unreadPages: source.obstacle
      ? 'all'
      : source.findings.flatMap(({ code, page }) => (code === 'PAGE_WITHOUT_TEXT' && page ? page : [])),
    outerClasses: classesOutsideText(outer),
  };
}
