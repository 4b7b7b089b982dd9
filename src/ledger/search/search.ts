import { isAuthorized, strictest, unionOf, type AccessClass, type Classes } from '../../core/access/classes.ts';
import type { Extraction } from '../../core/report.ts';
import type { WantedEntries } from '../feed.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { laterIssueOf, versionAt } from '../storage/rows.ts';
import { collectStrings, keepMatching, type CodedLists } from './coded-lists.ts';
import { FACETS, termsOf, type Facet, type Query } from '../../core/query.ts';
import { buildSegment, type Catalogue, type IndexedRecord, type Segment } from './segment.ts';
import { keyOf, readIndexState, type IndexState, type Part } from './shards.ts';

export interface Hit {
  recordId: string;
  date: string | null;
  classes: AccessClass[];
  laterIssue: string | undefined;
  entry: Extraction['entry'][number];
  /** Of the entry in its record, from 0. */
  index: number;
}

export interface SearchPage {
  items: Hit[];
  total: number;
  /** In the active set, as far as this system may read it. */
  entries: number;
  /** Records that are left out because their latest version cannot be read. */
  damaged: number;
  /** The values that each filter can take. */
  choices: Record<Facet, string[]>;
  /** Of the entries that the choices come from. */
  classes: AccessClass[];
}

/** More would make the page's lists slow. Any value can still be found as text. */
const MOST_CHOICES = 1000;

interface LoadedSegment {
  catalogue: Catalogue;
  /** Loaded only for a search by text. */
  words?: CodedLists;
  isCurrent: (id: string) => boolean;
}

interface Match {
  record: IndexedRecord;
  /** By entry. */
  wanted: Uint8Array;
}

/** The inner words of a phrase must be whole. Its first may be the end of a word, and its last the start of one. */
const patternsOf = (words: readonly string[]): string[] =>
  words.map((word, index) => `${index > 0 ? '\n' : ''}${word}${index < words.length - 1 ? '\n' : ''}`);

const passesFilters = ({ date, classes }: IndexedRecord, { accessClass, from, to }: Query): boolean =>
  (accessClass === '' || accessClass === strictest(classes)) &&
  (from === '' || (date !== null && date >= from)) &&
  (to === '' || (date !== null && date <= to));

/** By entry of the segment, whether its record passes the test. */
function entriesWhere({ records }: Catalogue, test: (record: IndexedRecord) => boolean): Uint8Array {
  const wanted = new Uint8Array(records.reduce((sum, { entries }) => sum + entries, 0));
  let start = 0;
  for (const record of records) wanted.fill(Number(test(record)), start, (start += record.entries));
  return wanted;
}

function matchesIn(
  { catalogue, words }: LoadedSegment,
  query: Query,
  isShown: (record: IndexedRecord) => boolean,
): Match[] {
  const wanted = entriesWhere(catalogue, (record) => isShown(record) && passesFilters(record, query));
  for (const facet of FACETS)
    if (query[facet] !== '') keepMatching(catalogue.facets[facet], [`\n${query[facet]}\n`], wanted);
  if (words) for (const term of termsOf(query.text)) keepMatching(words, patternsOf(term), wanted);
  let start = 0;
  return catalogue.records
    .map((record) => ({ record, wanted: wanted.subarray(start, (start += record.entries)) }))
    .filter((match) => match.wanted.includes(1));
}

const isShownIn =
  ({ isCurrent }: LoadedSegment, authorize: Classes) =>
  ({ id, classes }: IndexedRecord): boolean =>
    isCurrent(id) && isAuthorized(classes, authorize);

const newestFirst = (a: Match, b: Match): number => (a.record.id < b.record.id ? 1 : -1);

const sumOf = (flags: Uint8Array): number => flags.reduce((sum, flag) => sum + flag, 0);

/** Only the records on the page are read. */
async function hitsOnPage(
  transaction: ReadTransaction,
  matches: readonly Match[],
  from: number,
  size: number,
): Promise<Hit[]> {
  const reading: Promise<Hit[]>[] = [];
  let position = 0;
  for (const { record, wanted } of matches) {
    if (position >= from + size) break;
    const indexes = [...wanted.keys()].filter(
      (index) => wanted[index] && position++ >= from && position <= from + size,
    );
    if (indexes.length === 0) continue;
    const { id, number, date } = record;
    reading.push(
      Promise.all([versionAt(transaction, id, number), laterIssueOf(transaction, id)]).then(([version, laterIssue]) =>
        indexes.flatMap((index) => {
          const entry = version?.extraction?.entry[index];
          return version && entry ? { recordId: id, date, classes: version.classes, laterIssue, entry, index } : [];
        }),
      ),
    );
  }
  return (await Promise.all(reading)).flat();
}

/** Searches the active set, and keeps in memory the parts of the index that it has read and that are still current. */
export class Search {
  #cache = new Map<string, unknown>();

  /** Newest first. */
  async find(
    transaction: ReadTransaction,
    query: Query,
    authorize: Classes,
    { from, size }: { from: number; size: number },
  ): Promise<SearchPage> {
    const segments = await this.#load(transaction, await readIndexState(transaction), termsOf(query.text).length > 0);
    const choices = FACETS.map((facet) => [facet, new Set<string>()] as const);
    const page = { entries: 0, damaged: 0, classes: new Set<AccessClass>() };
    const matches = segments.flatMap((segment) => {
      const { catalogue, isCurrent } = segment;
      const isShown = isShownIn(segment, authorize);
      const shown = entriesWhere(catalogue, isShown);
      for (const [facet, values] of choices) collectStrings(catalogue.facets[facet], shown, values);
      for (const { classes } of catalogue.records.filter(isShown)) for (const name of classes) page.classes.add(name);
      page.entries += sumOf(shown);
      page.damaged += catalogue.damaged.filter(isCurrent).length;
      return matchesIn(segment, query, isShown);
    });
    matches.sort(newestFirst);
    const listed = choices.map(([facet, values]) => [facet, [...values].filter(Boolean).sort().slice(0, MOST_CHOICES)]);
    return {
      ...page,
      items: await hitsOnPage(transaction, matches, from, size),
      total: matches.reduce((sum, { wanted }) => sum + sumOf(wanted), 0),
      classes: unionOf([...page.classes]),
      choices: Object.fromEntries(listed) as SearchPage['choices'],
    };
  }

  /** Every match, newest first. */
  async findAll(transaction: ReadTransaction, query: Query, authorize: Classes): Promise<WantedEntries[]> {
    const segments = await this.#load(transaction, await readIndexState(transaction), termsOf(query.text).length > 0);
    const matches = segments
      .flatMap((segment) => matchesIn(segment, query, isShownIn(segment, authorize)))
      .sort(newestFirst);
    const reading = matches.map(async ({ record, wanted }) => {
      const version = await versionAt(transaction, record.id, record.number);
      return version?.extraction ? { version, isWanted: (entry: number) => wanted[entry] === 1 } : [];
    });
    return (await Promise.all(reading)).flat();
  }

  async #load(
    transaction: ReadTransaction,
    { stamps, unindexed }: IndexState,
    needsWords: boolean,
  ): Promise<LoadedSegment[]> {
    const current = new Map<string, unknown>();
    const cached = async <Value>(key: string, read: () => Promise<unknown> | undefined): Promise<Value> => {
      const value = this.#cache.get(key) ?? (await read());
      current.set(key, value);
      return value as Value;
    };
    const shards = [...stamps].map(async ([shard, stamp]): Promise<LoadedSegment> => {
      const read = <Value>(part: Part, isNeeded: boolean): Promise<Value> => {
        const key = keyOf(shard, stamp, part);
        return cached(key, () => (isNeeded ? transaction.objectStore('searchIndex').get(key) : undefined));
      };
      const [catalogue, words] = await Promise.all([
        read<Catalogue>('catalogue', true),
        read<CodedLists | undefined>('words', needsWords),
      ]);
      return { catalogue, words, isCurrent: (id) => !unindexed.has(id) };
    });
    const records = [...unindexed].map(async ([id, stamp]): Promise<LoadedSegment> => {
      const build = (): Promise<Segment> => buildSegment(transaction, [id]);
      return { ...(await (stamp === undefined ? build() : cached<Segment>(stamp, build))), isCurrent: () => true };
    });
    const segments = await Promise.all([...shards, ...records]);
    this.#cache = current;
    return segments;
  }
}
