import { isAuthorized } from '../core/access/classes.ts';
import { partOfTrail, readOtherTrails } from '../ledger/audit/trail.ts';
import { missingFrom, readChain, type Chain, type ChainNode } from '../ledger/chain/chain-view.ts';
import { isDisputing } from '../ledger/records/stored-record.ts';
import { isNewReading } from '../ledger/records/review.ts';
import type { Query } from '../core/query.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { asReconciled } from '../ledger/feed.ts';
import { Search, type SearchPage } from '../ledger/search/search.ts';
import { readIndexState, staleShards, writeShards } from '../ledger/search/shards.ts';
import type { LedgerSession } from '../ledger/session/session.ts';
import type { ReadTransaction } from '../ledger/storage/database.ts';
import type { AuditEvent, HeldCopy, TrailHead } from '../ledger/storage/format.ts';
import { allHeld } from '../ledger/storage/rows.ts';

/** Which part of a long list to send. */
export interface Range {
  from: number;
  size: number;
}

export interface Page<Item> {
  items: Item[];
  total: number;
}

export interface ChainPage extends Page<ChainNode> {
  from: number;
  counts: Record<ChainNode['kind'] | 'breaks' | 'forks' | 'doubts' | 'missing' | 'hidden' | 'damaged', number>;
  /** The whole chain in brief: its length, its first and last dates, and the positions in it that need attention. */
  overview: { length: number; from: string | undefined; to: string | undefined } & Record<Trouble, number[]>;
  /** The first of the IDs that are missing. */
  missing: string[];
}

export type Trouble = 'break' | 'fork' | 'doubt';

export type HeldList = 'review' | 'answered' | 'withheld';

export interface HeldPage extends Page<HeldCopy> {
  hidden: number;
  /** How many of the list are new readings of files that were checked before. */
  newReadings: number;
}

export interface TrailPage extends Page<AuditEvent> {
  head: TrailHead;
  otherTrails: number;
}

/** A search reads this many records that the index lacks. With more, it waits for the index. */
const MOST_READ_DIRECTLY = 256;

const MOST_MISSING_SHOWN = 200;

const listOf = ({ reason, answered }: HeldCopy): HeldList =>
  reason === 'withheld' ? reason : answered ? 'answered' : 'review';

const pageOf = <Item>(all: readonly Item[], { from, size }: Range): Page<Item> => ({
  items: all.slice(from, from + size),
  total: all.length,
});

/** Reads again only after the ledger has changed. */
function cached<Value>(
  ledger: LedgerSession,
  read: (transaction: ReadTransaction) => Promise<Value>,
): () => Promise<Value> {
  let last: { revision: number; value: Promise<Value> } | undefined;
  return () => {
    if (last?.revision === ledger.revision) return last.value;
    const value = ledger.read(read);
    last = { revision: ledger.revision, value };
    value.catch(() => (last = undefined));
    return value;
  };
}

/** What the Ledger view shows, a page at a time and without what is not authorized now. */
export class LedgerViews {
  readonly #chain: () => Promise<Chain>;
  readonly #search = new Search();
  #updatingIndex: Promise<void> | undefined;
  readonly #held: () => Promise<HeldCopy[]>;

  constructor(private readonly ledger: LedgerSession) {
    this.#chain = cached(ledger, (transaction) => readChain(transaction, ledger.policy, ledger.suppliedIds));
    this.#held = cached(ledger, allHeld);
  }

  async chain(range: Range, onlyFaults: boolean): Promise<ChainPage> {
    const [{ nodes: stored, hidden, damaged }, disputed] = await Promise.all([this.#chain(), this.#disputedIds()]);
    const nodes = stored.map((node) => (disputed.has(node.id) ? { ...node, needsLook: true } : node));
    const kinds = { accepted: 0, superseded: 0, denied: 0, declared: 0, supplied: 0 };
    const troubles: Record<Trouble, number[]> = { break: [], fork: [], doubt: [] };
    for (const [position, { kind, broken, forksFrom, needsLook }] of nodes.entries()) {
      kinds[kind]++;
      if (broken) troubles.break.push(position);
      if (forksFrom) troubles.fork.push(position);
      if (needsLook) troubles.doubt.push(position);
    }
    const dates = nodes.flatMap(({ date }) => date ?? []);
    const missing = missingFrom(nodes);
    const breaks = troubles.break.length;
    const forks = troubles.fork.length;
    const doubts = troubles.doubt.length;
    return {
      ...pageOf(onlyFaults ? nodes.filter(({ broken, forksFrom }) => broken ?? forksFrom) : nodes, range),
      from: range.from,
      counts: { ...kinds, breaks, forks, doubts, missing: missing.length, hidden, damaged },
      overview: { length: nodes.length, from: dates.at(-1), to: dates[0], ...troubles },
      missing: missing.slice(0, MOST_MISSING_SHOWN),
    };
  }

  async search(range: Range, query: Query): Promise<SearchPage> {
    if ((await this.ledger.read(readIndexState)).unindexed.size > MOST_READ_DIRECTLY) await this.updateSearchIndex();
    return this.ledger.read((transaction) =>
      this.#search.find(transaction, query, this.ledger.policy.authorize, range),
    );
  }

  async searchResults(query: Query): Promise<CheckedDocument[]> {
    const matches = await this.ledger.read((transaction) =>
      this.#search.findAll(transaction, query, this.ledger.policy.authorize),
    );
    return asReconciled(this.ledger, matches);
  }

  /** Oldest first. Those of records that this system may not read are left out, as they are everywhere. */
  async ids(which: 'known IDs' | 'missing IDs'): Promise<string[]> {
    const { nodes } = await this.#chain();
    return which === 'missing IDs' ? missingFrom(nodes) : nodes.map(({ id }) => id).reverse();
  }

  /** The records of which a conflicting copy waits for review. */
  async #disputedIds(): Promise<Set<string | null>> {
    return new Set((await this.#held()).filter(isDisputing).map(({ id }) => id));
  }

  /** In short turns, so that checks and other tabs get in between. With no room for the index, a search is only slower. */
  updateSearchIndex(): Promise<void> {
    const update = async (): Promise<void> => {
      let stale = await this.ledger.read(readIndexState).then(staleShards, () => []);
      while (stale.length > 0)
        stale = (await this.ledger.writeQuietly((transaction) => writeShards(transaction, stale))) ?? [];
    };
    return (this.#updatingIndex ??= update().finally(() => (this.#updatingIndex = undefined)));
  }

  async held(range: Range, list: HeldList): Promise<HeldPage> {
    const held = (await this.#held()).filter((copy) => listOf(copy) === list);
    const { authorize } = this.ledger.policy;
    const shown = held
      .filter(({ classes }) => isAuthorized(classes, authorize))
      .sort((a, b) => b.savedAt.localeCompare(a.savedAt) || a.file.localeCompare(b.file));
    return {
      ...pageOf(shown, range),
      hidden: held.length - shown.length,
      newReadings: shown.filter(isNewReading).length,
    };
  }

  trail({ from, size }: Range, index: number): Promise<TrailPage> {
    return this.ledger.read(async (transaction) => {
      const { head, events, total } = await partOfTrail(transaction, index, from, size);
      return { items: events, total, head, otherTrails: (await readOtherTrails(transaction)).length };
    });
  }
}
