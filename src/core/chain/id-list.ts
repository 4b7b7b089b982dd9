import { dateOfId } from '../record/ids.ts';

export interface IdList {
  ids: string[];
  /** Lines that are unlikely to be IDs, such as a heading. One counts if a record names it as its predecessor. */
  others: { text: string; line: number }[];
  /** IDs beyond a table's first column, where a missing predecessor could stand. They do not count. */
  inOtherColumns: number;
  /** It has the anchors of a record, so the wrong file was probably chosen. */
  isRecord: boolean;
}

const isOfIssuersForm = (word: string): boolean => dateOfId(word) !== undefined;
/** A record may have an ID of another form, such as LEGACY-17. A number, a date or a file's name is none. */
export const couldBeId = (cell: string): boolean =>
  /^(?=.*\d)(?=.*\p{L})\S{1,64}$/u.test(cell) && !/\.[a-z]{2,5}$/i.test(cell);
const wordsOf = (text: string): string[] => text.split(/[\s",;]+/).filter(Boolean);

const LOOSE_ID = /\bAR\p{Pd}(\d{4})\p{Pd}(\d\d)\p{Pd}(\d\d)\p{Pd}V(\d+)(?:[.:!?)]+(?![^\s",;])|(?![^\s",;]))/giu;

/** An ID as it was meant, whatever letter case, dashes or full stop a mail or a word processor has given it. */
export const withIdsAsMeant = (text: string): string => text.replaceAll('−', '-').replace(LOOSE_ID, 'AR-$1-$2-$3-V$4');

function withoutEmptyColumns(rows: readonly string[]): string[] {
  const lead = (row: string): number => /^[,;]*/.exec(row)?.[0].length ?? 0;
  const empty = rows.reduce((least, row) => (/[^\s,;]/.test(row) ? Math.min(least, lead(row)) : least), Infinity);
  return rows.map((row) => row.slice(empty));
}

/** Reads a list as people keep them: an ID on each line or in a table's first column, or all on one line. */
export function parseIdList(text: string): IdList {
  // An export for Excel may write ="ID", and a table may start in column B.
  const rows = withIdsAsMeant(text)
    .replace(/="(?="?\w)/g, '"')
    .split(/\r\n?|\n/);
  const lines = withoutEmptyColumns(rows).map((line) => line.replace(/^[\s"]+/, '').trim());
  const isFilled = (line: string): boolean => !line.startsWith('#') && /[^\s",;]/.test(line);
  const isOneLine = lines.filter(isFilled).length === 1;
  const ids = new Set<string>();
  const list: IdList = { ids: [], others: [], inOtherColumns: 0, isRecord: /^ *(?:RECORD|ENTRY)[ _]ID:/m.test(text) };
  for (const [index, line] of lines.entries()) {
    if (!isFilled(line)) continue;
    const [first = '', ...rest] = isOneLine && wordsOf(line).every(isOfIssuersForm) ? [line] : line.split(/[\t,;]/);
    const words = wordsOf(first);
    const cell = first.replace(/".*/, '').trim();
    if (words.length > 0 && words.every(isOfIssuersForm)) for (const id of words) ids.add(id);
    else if (couldBeId(cell)) ids.add(cell);
    else list.others.push({ text: cell, line: index + 1 });
    list.inOtherColumns += rest.flatMap(wordsOf).filter(isOfIssuersForm).length;
  }
  return { ...list, ids: [...ids] };
}
