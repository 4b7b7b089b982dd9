const RECORD_ID = /^AR-(\d{4}-\d{2}-\d{2})-V(\d+)$/;
const ENTRY_ID = /^(.+)-E(\d{1,9})$/;
const VERSION = /^(\d+)\.(\d+)$/;

export function isCalendarDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const month = Number(text.slice(5, 7));
  const day = Number(text.slice(8));
  if (month < 1 || month > 12 || day < 1) return false;
  if (day <= 28) return true;
  const year = Number(text.slice(0, 4));
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day <= (month === 2 ? (leap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31);
}

/** The date in a RECORD ID, or undefined if the ID is not of the issuer's form. */
export function dateOfId(id: string): string | undefined {
  const date = RECORD_ID.exec(id)?.[1];
  return date !== undefined && isCalendarDate(date) ? date : undefined;
}

const issueOf = (id: string): number => Number(RECORD_ID.exec(id)?.[2] ?? NaN);

/** For an ID, gives the known one of its date with the highest issue number, if that is above its own. */
export function laterIssuesAmong(known: Iterable<string>): (id: string) => string | undefined {
  const latest = new Map<string | undefined, string>();
  for (const id of known)
    if (dateOfId(id) && !(issueOf(latest.get(dateOfId(id)) ?? '') > issueOf(id))) latest.set(dateOfId(id), id);
  return (id) => {
    const other = latest.get(dateOfId(id));
    return other !== undefined && issueOf(other) > issueOf(id) ? other : undefined;
  };
}

export function parseEntryId(id: string): { recordId: string; number: number } | undefined {
  const [, recordId, number] = ENTRY_ID.exec(id) ?? [];
  return recordId === undefined ? undefined : { recordId, number: Number(number) };
}

export const isVersion = (text: string): boolean => VERSION.test(text);

export function isHigherVersion(version: string, than: string): boolean {
  const a = VERSION.exec(version);
  const b = VERSION.exec(than);
  return a !== null && b !== null && (Number(a[1]) - Number(b[1]) || Number(a[2]) - Number(b[2])) > 0;
}
