import type { CheckedRecord, CheckedSource, ShownSource } from '../check/checked.ts';
import { packMarks, marksWhere } from '../pages/page-marks.ts';
import { lastAtOrBefore } from '../text/locator.ts';
import { areaOf } from '../text/printed.ts';

const CONCEALED_LINE = '[Not shown: this system is not authorized for this record]';

/** Lines count from 1, and `last` is included. */
interface LineRange {
  first: number;
  last: number;
}

/** The ranges are in ascending order. */
const isInAny = (ranges: readonly LineRange[], line: number): boolean =>
  line <= (ranges[lastAtOrBefore(ranges, line, ({ first }) => first)]?.last ?? -1);

/** Empties the lines, but keeps their count: findings refer to lines by number. */
function blankedOut(text: string, ranges: readonly LineRange[]): string {
  const lines = text.split('\n');
  for (const { first, last } of ranges) lines.fill('', first - 1, last);
  for (const { first } of ranges) if (first <= lines.length) lines[first - 1] = CONCEALED_LINE;
  return lines.join('\n');
}

/**
 * Of a PDF, only the pages that have text of other records and none of a denied one may be drawn. On those, what may
 * repeat its text is covered: running heads, and what stands between two records.
 */
function concealedPages(
  { marks, setAside, partlyShown }: ShownSource,
  denied: readonly LineRange[],
  concealed: readonly LineRange[],
): Pick<ShownSource, 'marks' | 'partlyShown'> {
  const all = marks ? marksWhere(marks, () => true) : [];
  const kept = all.filter(({ line }) => line > 0 && !isInAny(concealed, line));
  const pages = new Set(kept.map(({ page }) => page).filter((page) => partlyShown?.pages.includes(page) ?? true));
  for (const { line, page } of all) if (isInAny(denied, line)) pages.delete(page);
  for (const { page, hasNoBox } of setAside) if (page !== null && hasNoBox) pages.delete(page);
  const covered = all.filter(({ line }) => line === 0 || isInAny(concealed, line)).map(areaOf);
  return {
    marks: marks && packMarks(kept),
    partlyShown: {
      pages: [...pages],
      covered: [...(partlyShown?.covered ?? []), ...covered].filter(({ page }) => pages.has(page)),
    },
  };
}

/** Page furniture goes too: it may repeat the concealed text. */
function concealedSource(source: ShownSource, denied: LineRange[], concealed: LineRange[]): ShownSource {
  return {
    ...source,
    ...concealedPages(source, denied, concealed),
    text: blankedOut(source.text, concealed),
    // In a copy of the text, the line that stands for a denied record must not pass for the end of a body.
    dividers: [
      ...source.dividers.filter(({ line }) => !isInAny(concealed, line)),
      ...concealed.flatMap(({ first }) => (first > 1 ? { line: first, kind: 'closing' as const } : [])),
    ],
    hiddenAt: source.hiddenAt.filter((line) => !isInAny(concealed, line)),
    setAside: [],
  };
}

const isDenied = ({ verdict }: CheckedRecord): boolean => verdict === 'denied';

/** The document without the text of its denied records. It may be applied again when more of them are denied. */
export function concealed<Document extends CheckedSource>(document: Document): Document {
  const { records, source, unrecognized, findings } = document;
  if (unrecognized?.isDenied) {
    const everything = [{ first: 1, last: Infinity }];
    return { ...document, source: source && concealedSource(source, everything, everything) };
  }
  if (!records.some(isDenied)) return document;
  const denied: LineRange[] = [];
  const withTitles: LineRange[] = [];
  for (const [index, record] of records.entries()) {
    if (!isDenied(record)) continue;
    denied.push({ first: record.firstLine, last: record.lastLine });
    // What stands between two records may be the second one's title.
    const previous = records[index - 1];
    const first = previous && !isDenied(previous) ? previous.lastValueLine + 1 : record.firstLine;
    withTitles.push({ first, last: record.lastLine });
  }
  return {
    ...document,
    // A denied record's finding stands alone.
    findings: records.every(isDenied) ? [] : findings,
    source: source && concealedSource(source, denied, withTitles),
  };
}
