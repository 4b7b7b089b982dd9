// The numbers that are printed on a PDF's pages witness that its record is whole.
import { groupedBy } from '../grouping.ts';
import { lastAtOrBefore } from '../text/locator.ts';
import type { Source } from '../text/source.ts';
import type { RuleFunction } from './context.ts';

interface PrintedNumber {
  /** The page's place in the file, from 1. */
  page: number;
  number: number;
  total: number | undefined;
}

const LABELLED = /\b(?:page|pg\.?|p\.|seite) ?(\d{1,4})(?: ?(?:of|\/|von|sur|de) ?(\d{1,4}))?\b/i;
const AT_AN_END =
  /^[[(–—-]? ?(\d{1,3})(?: ?(?:of|\/) ?(\d{1,3}))?(?![\d/.:-])|(?<![\w/.:-])(\d{1,3})(?: ?(?:of|\/) ?(\d{1,3}))? ?[\])–—-]?$/;
const COUNTS_OTHER_THINGS =
  /\b(?:entry|entries|item|section|part|chapter|week|no|issue|vol|volume|copy|version|record)\b\.? ?#?\d/i;

const numberIn = (page: number, [, ...groups]: RegExpExecArray): PrintedNumber => {
  const [number = 0, total] = groups.filter(Boolean).map(Number);
  return { page, number, total };
};

/** A number without the word “page” is taken for one only if it keeps step with at least half of the pages. */
function keepsStep(numbers: readonly PrintedNumber[]): boolean {
  const inStep = [...groupedBy(numbers, ({ page, number }) => number - page).values()].map(({ length }) => length);
  return inStep.some((pages) => (pages > 1 || numbers[0]?.total !== undefined) && pages * 2 >= numbers.length);
}

function findNumbers({ setAside }: Source): PrintedNumber[] {
  const rows = setAside.flatMap(({ reason, page, text }) =>
    reason === 'furniture' && page !== null ? { page, text } : [],
  );
  const matching = (pattern: RegExp, among = rows): PrintedNumber[] => {
    const found = among.flatMap(({ page, text }) => {
      const match = pattern.exec(text.trim());
      return match ? numberIn(page, match) : [];
    });
    // A page with two different ones says nothing.
    return [...groupedBy(found, ({ page }) => page).values()].flatMap(([first, ...others]) =>
      first && others.every(({ number }) => number === first.number) ? first : [],
    );
  };
  const labelled = matching(
    LABELLED,
    rows.filter(({ text }) => !/continued|\bsee\b/i.test(text)),
  );
  // Pages that were printed two to a sheet have two numbers in one row.
  if (rows.some(({ text }) => (text.match(/\bpage \d/gi)?.length ?? 0) > 1)) return [];
  if (labelled.length > 0) return labelled;
  const bare = matching(
    AT_AN_END,
    rows.filter(({ text }) => !COUNTS_OTHER_THINGS.test(text)),
  );
  return keepsStep(bare) ? bare : [];
}

const numbersOfSources = new WeakMap<Source, PrintedNumber[]>();

function numbersIn(source: Source): PrintedNumber[] {
  const numbers = numbersOfSources.get(source) ?? findNumbers(source).sort((a, b) => a.page - b.page);
  numbersOfSources.set(source, numbers);
  return numbers;
}

/** A page without a number between two may or may not have been counted. */
function faultBetween(before: PrintedNumber, after: PrintedNumber): string | undefined {
  const step = after.number - before.number;
  if (step > 0 && step <= after.page - before.page) return undefined;
  if (step === 0) return `Two pages are numbered ${after.number}. One may be there twice.`;
  return `The page numbered ${after.number} follows the one numbered ${before.number}. Pages may be missing or out of order.`;
}

export const pageSequence: RuleFunction = (context) => {
  const { source, record, fields, text } = context;
  const { pages, pageCount } = source;
  if (pageCount === undefined || context.fragment) return;
  const pageAt = (offset: number): number => pages[lastAtOrBefore(pages, offset, (one) => one.offset)]?.page ?? 1;
  // What comes before the first field is front matter, and what comes after the last value may be the next record's.
  const firstPage = pageAt(fields[0]?.slot.start ?? record.start);
  const lastPage = pageAt(record.contentEnd - 1);
  const all = numbersIn(source);
  const own = all.filter(({ page }) => page >= firstPage && page <= lastPage);
  const report = (page: number, message: string): void => {
    const start = Math.min(
      Math.max(record.start, pages.find((one) => one.page >= page)?.offset ?? Infinity),
      record.contentEnd - 1,
    );
    context.report('PAGE_SEQUENCE', { start, end: start }, message);
  };
  for (const [index, after] of own.slice(1).entries()) {
    const fault = faultBetween(own[index] ?? after, after);
    if (fault) return report(after.page, fault);
  }

  const last = own.at(-1);
  if (last?.total === undefined) return;
  // The numbering runs on over back matter, to the next new start or the file's end.
  const restart = all.find(({ page, number }) => page > last.page && number <= last.number);
  const pagesLeft = (restart?.page ?? pageCount + 1) - 1 - last.page;
  const endsNumbering = record.end === text.length || (restart !== undefined && restart.page <= pageAt(record.end));
  if (endsNumbering && last.number + pagesLeft < last.total)
    report(
      last.page,
      `The pages end at ${last.number + pagesLeft} of ${last.total}. The rest of the record may be missing.`,
    );
};
