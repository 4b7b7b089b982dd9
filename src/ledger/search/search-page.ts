// What the Search tab shows of a search.
import { rankOfVersion } from '../records/fingerprint.ts';
import { isProtected, type AccessClass, type Classes } from '../../core/access/classes.ts';
import { groupedBy } from '../../core/grouping.ts';
import { ANYTHING, type Query } from '../../core/query/query.ts';
import type { Extraction } from '../../core/report.ts';
import type { Waiting } from '../chain/waiting.ts';
import type { ActiveEntry, ActiveRecord } from './active-entries.ts';
import { search, type Found } from './search.ts';

export interface Hit {
  recordId: string;
  /** Of the stored version. */
  number: number;
  /** Null unless it is of the issuer's form, since it is shown outside the guard. */
  version: string | null;
  date: string | null;
  classes: AccessClass[];
  entry: Extraction['entry'][number];
  /** Of the entry in its record, from 0. */
  index: number;
  laterIssue: string | undefined;
  /** What waits for review that bears on its text. */
  waiting: Waiting | undefined;
}

export interface SearchPage extends Omit<Found, 'matches'> {
  items: Hit[];
  total: number;
  /** Where an entity is chosen: its entries by month, oldest first, and how many others name it in their text. */
  entity?: { months: [month: string, entries: number][]; mentions: number; isProtected: boolean };
}

export const hitOf = ({ version, classes, entry, index }: ActiveEntry): Omit<Hit, 'laterIssue' | 'waiting'> => ({
  recordId: version.id,
  number: version.number,
  version: rankOfVersion(version).version,
  date: version.date,
  classes,
  entry,
  index,
});

export function aboutEntity(
  records: readonly ActiveRecord[],
  query: Query,
  { matches, chosen }: Found,
  authorize: Classes,
): SearchPage['entity'] {
  const [usual] = chosen.entity?.spellings ?? [];
  if (!usual) return undefined;
  const dated = matches.flatMap(({ version }) => version.date?.slice(0, 'YYYY-MM'.length) ?? []).reverse();
  const own = new Set(search(records, { ...ANYTHING, entity: query.entity }, authorize).matches);
  const naming = search(records, { ...ANYTHING, text: `"${usual.text.replaceAll('"', ' ')}"` }, authorize).matches;
  return {
    months: [...groupedBy(dated, (month) => month)].map(([month, { length }]) => [month, length]),
    isProtected: [...own, ...naming].every(({ classes }) => classes.some(isProtected)),
    mentions: naming.filter((one) => !own.has(one)).length,
  };
}
