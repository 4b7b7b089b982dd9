// The active entries, in memory. They are read once, and then only where the ledger has changed.
import { unionOf, type AccessClass } from '../../core/access/classes.ts';
import type { Extraction } from '../../core/report.ts';
import type { ReadTransaction } from '../storage/database.ts';
import {
  eventSchema,
  intact,
  linkSchema,
  versionSchema,
  type StoredLink,
  type StoredVersion,
} from '../storage/format.ts';
import { versionAt, versionRange } from '../storage/rows.ts';

export interface ActiveEntry {
  version: StoredVersion;
  classes: AccessClass[];
  entry: Extraction['entry'][number];
  /** Of the entry in its record, from 0. */
  index: number;
  /** Made at the first search by text. */
  searchableText?: string;
}

export interface ActiveRecord {
  link: StoredLink;
  /** Undefined if it cannot be read. */
  version: StoredVersion | undefined;
  entries: ActiveEntry[];
}

/** With more to read than this share of all records, asking for ranges of versions is faster. */
const SHARE_READ_SINGLY = 0.25;
/** While one range is checked here, the browser fetches the next. */
const RECORDS_A_REQUEST = 100;

const newestFirst = ({ link: a }: ActiveRecord, { link: b }: ActiveRecord): number =>
  (a.date === b.date ? a.id < b.id : (a.date ?? '') < (b.date ?? '')) ? 1 : -1;

/** The links are in the order of their IDs, as stored. */
async function readTogether(
  transaction: ReadTransaction,
  links: readonly StoredLink[],
): Promise<(StoredVersion | undefined)[]> {
  const range = versionRange(links[0]?.id ?? '', links.at(-1)?.id);
  const rows = (await transaction.objectStore('versions').getAll(range)) as Pick<StoredVersion, 'id' | 'number'>[];
  const byKey = new Map(rows.map((row) => [`${row.number} ${row.id}`, row]));
  return links.map(({ id, latest }) => versionSchema.safeParse(byKey.get(`${latest} ${id}`)).data);
}

async function latestVersionsOf(
  transaction: ReadTransaction,
  links: readonly StoredLink[],
  total: number,
): Promise<(StoredVersion | undefined)[]> {
  if (links.length <= total * SHARE_READ_SINGLY)
    return Promise.all(links.map(({ id, latest }) => versionAt(transaction, id, latest)));
  const requests = [];
  for (let from = 0; from < links.length; from += RECORDS_A_REQUEST)
    requests.push(readTogether(transaction, links.slice(from, from + RECORDS_A_REQUEST)));
  return (await Promise.all(requests)).flat();
}

export class ActiveEntries {
  /** Of these, it is not even known whether they are active. */
  damagedLinks = 0;
  #records = new Map<string, ActiveRecord>();
  /** The audit trail names each record that changes, in any tab. This is how far it has been followed. */
  #lastEvent: number | undefined;

  /** Newest first. */
  async read(transaction: ReadTransaction): Promise<ActiveRecord[]> {
    const known = this.#records;
    const since = this.#lastEvent;
    const events = transaction.objectStore('events');
    const [rows, last, later] = await Promise.all([
      transaction.objectStore('links').getAll(),
      events.openKeyCursor(null, 'prev'),
      since === undefined ? [] : events.getAll(IDBKeyRange.lowerBound(since, true)),
    ]);
    const links = intact(linkSchema, rows);
    this.damagedLinks = rows.length - links.length;
    const changed = new Set(intact(eventSchema, later).map(({ recordId }) => recordId));
    const active = links.filter(({ isActive }) => isActive);
    const stale = active.filter(({ id, latest }) => changed.has(id) || known.get(id)?.version?.number !== latest);
    const versions = await latestVersionsOf(transaction, stale, links.length);
    const fresh = new Map(stale.map(({ id }, index) => [id, versions[index]]));

    const recordOf = (link: StoredLink): ActiveRecord => {
      const old = known.get(link.id);
      if (old && !fresh.has(link.id) && old.link.classes.join() === link.classes.join()) return old;
      const version = fresh.has(link.id) ? fresh.get(link.id) : old?.version;
      const classes = unionOf(link.classes, version?.classes ?? []);
      const entries = version?.extraction?.entry.map((entry, index) => ({ version, classes, entry, index }));
      return { link, version, entries: entries ?? [] };
    };
    this.#records = new Map(active.map((link) => [link.id, recordOf(link)]));
    this.#lastEvent = last?.key ?? 0;
    return [...this.#records.values()].sort(newestFirst);
  }
}
