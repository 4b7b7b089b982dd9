import { dateOfId, isCalendarDate } from '../record/ids.ts';
import { quote } from '../wording.ts';
import type { RuleFunction } from './context.ts';
import { isFilledIn } from './unfinished.ts';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

function monthNumber(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

/** Every day that a date in some other notation could mean. */
function possibleDates(written: string): string[] {
  const parts = /^\d{8}$/.test(written)
    ? [written.slice(0, 4), written.slice(4, 6), written.slice(6)]
    : written
        .toLowerCase()
        .replace(/(?<=\d)(?:st|nd|rd|th)\b/, '')
        .split(/[\s,./‐-―−-]+/, 4);
  const [a = '', b = '', c = ''] = parts;
  if (parts.length !== 3) return [];
  const isWord = (part: string): boolean => /^[a-z]+$/.test(part);
  const orders =
    a.length === 4 && !isWord(a)
      ? [[a, b, c]]
      : [
          [c, b, a],
          [c, a, b],
        ];
  const dates = orders.map(([year = '', month = '', day = '']) =>
    [year, String(isWord(month) ? monthNumber(month) : month).padStart(2, '0'), day.padStart(2, '0')].join('-'),
  );
  return [...new Set(dates.filter(isCalendarDate))];
}

export const dates: RuleFunction = (context) => {
  const issued = context.get('ISSUED');
  if (!isFilledIn(issued)) return;
  const { text } = issued.value;
  if (isCalendarDate(text)) {
    const inId = dateOfId(context.get('RECORD ID')?.value.text ?? '');
    if (inId !== undefined && inId !== text) {
      context.report(
        'DATE_MISMATCH',
        context.atValue(issued),
        `ISSUED is ${text}, but the RECORD ID is dated ${inId}.`,
      );
    }
    return;
  }
  const [date, rival] = possibleDates(text);
  const advice = /^\d{4}-\d\d-\d\d$/.test(text)
    ? 'is no day of the calendar'
    : rival
      ? `could mean ${date} or ${rival}. Write it as YYYY-MM-DD`
      : `should be written as ${date ?? 'YYYY-MM-DD'}`;
  const fix = date && !rival ? { title: `Write ${date}`, edits: [context.edit(issued.value, date)] } : undefined;
  context.report('DATE_INVALID', context.atValue(issued), `ISSUED ${quote(text)} ${advice}.`, fix);
};
