import { HELD_LISTS, listOfHeld, type HeldList } from '../ledger/records/held-lists.ts';
import { isAuthorized } from '../core/access/classes.ts';
import { partOfTrail, readOtherTrails } from '../ledger/audit/trail.ts';
import { missingFrom, readChain, type Chain, type ChainNode, type ChainScope } from '../ledger/chain/chain-view.ts';
import { coveredBy } from '../ledger/records/stored-record.ts';
import { isNewReading } from '../ledger/records/review.ts';
import type { Query } from '../core/query/query.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { asReconciled } from '../ledger/feed.ts';
import { groupedBy } from '../core/grouping.ts';
import { waitingOn } from '../ledger/chain/waiting.ts';
import { ActiveEntries, type ActiveRecord } from '../ledger/search/active-entries.ts';
import { aboutEntity, hitOf, type SearchPage } from '../ledger/search/search-page.ts';
import { search } from '../ledger/search/search.ts';
import type { LedgerSession } from '../ledger/session/session.ts';
import type { ReadTransaction } from '../ledger/storage/database.ts';
import type { AuditEvent, HeldCopy, TrailHead } from '../ledger/storage/format.ts';
import { allHeld, laterIssueOf } from '../ledger/storage/rows.ts';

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
  /** The first of the IDs that are missing. A copy of one may be held outside the chain. */
  missing: { id: string; heldAs: HeldList | undefined }[];
}

/** What a returning user is told first. */
export interface Overview extends Pick<ChainPage, 'missing'> {
  counts: Omit<ChainPage['counts'], 'declared' | 'supplied'>;
  latest: Pick<ChainNode, 'id' | 'date'> | undefined;
  /** Copies in the review queue. */
  waiting: number;
}

export type Trouble = 'break' | 'fork' | 'doubt';

export interface HeldPage extends Page<HeldCopy> {
  hidden: number;
  /** How many of the list are new readings of files that were checked before. */
  newReadings: number;
}

export interface TrailPage extends Page<AuditEvent> {
  head: TrailHead;
  otherTrails: number;
}

const MOST_MISSING_SHOWN = 200;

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
  readonly #chainOfRecords: () => Promise<Chain>;
  readonly #entries = new ActiveEntries();
  readonly #active: () => Promise<ActiveRecord[]>;
  readonly #held: () => Promise<HeldCopy[]>;
  #searches = 0;

  constructor(private readonly ledger: LedgerSession) {
    const chainOf = (scope: ChainScope): (() => Promise<Chain>) =>
      cached(ledger, (transaction) =>
        readChain(transaction, ledger.policy, ledger.suppliedIds, ledger.settings.disabled, scope),
      );
    this.#chain = chainOf('every ID');
    this.#chainOfRecords = chainOf('stored records');
    this.#active = cached(ledger, (transaction) => this.#entries.read(transaction));
    this.#held = cached(ledger, allHeld);
  }

  chain(range: Range, onlyFaults: boolean): Promise<ChainPage> {
    return this.#pageOfChain(this.#chain(), range, onlyFaults);
  }

  async #pageOfChain(chain: Promise<Chain>, range: Range, onlyFaults: boolean): Promise<ChainPage> {
    const [{ nodes, hidden, damaged }, held] = await Promise.all([chain, this.#readableHeld()]);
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
      ...pageOf(onlyFaults ? nodes.filter(({ broken, needsLook }) => broken ?? needsLook) : nodes, range),
      from: range.from,
      counts: { ...kinds, breaks, forks, doubts, missing: missing.length, hidden, damaged },
      overview: { length: nodes.length, from: dates.at(-1), to: dates[0], ...troubles },
      missing: missing.slice(0, MOST_MISSING_SHOWN).map((id) => ({
        id,
        heldAs: HELD_LISTS.find((list) => held.some((copy) => copy.id === id && listOfHeld(copy) === list)),
      })),
    };
  }

  async overview(): Promise<Overview> {
    const chain = this.#chainOfRecords();
    const [{ counts, missing }, { nodes }, { total }] = await Promise.all([
      this.#pageOfChain(chain, { from: 0, size: 0 }, false),
      chain,
      this.held({ from: 0, size: 0 }, 'review'),
    ]);
    return { counts, missing, latest: nodes.find(({ versions }) => versions > 0), waiting: total };
  }

  async needsLook(id: string): Promise<boolean> {
    return (await this.#chainOfRecords()).nodes.some((node) => node.id === id && node.needsLook);
  }

  /** Gives nothing if another search was asked for while the records were being read, as when the user types on. */
  async search(range: Range, query: Query): Promise<SearchPage | undefined> {
    const turn = ++this.#searches;
    const [records, held] = await Promise.all([this.#active(), this.#held()]);
    if (turn !== this.#searches) return undefined;
    const { authorize } = this.ledger.policy;
    const found = search(records, query, authorize);
    found.unsearched.damaged += this.#entries.damagedLinks;
    const { matches, ...facts } = found;
    const { items, total } = pageOf(matches, range);
    const hits = await this.ledger.read(async (transaction) => {
      const waiting = await waitingOn(
        transaction,
        held.filter(({ id }) => items.some(({ version }) => version.id === id)),
      );
      const completed = items.map(hitOf).map(async (hit) => ({
        ...hit,
        laterIssue: await laterIssueOf(transaction, hit.recordId),
        waiting: waiting.get(hit.recordId),
      }));
      return Promise.all(completed);
    });
    return { ...facts, items: hits, total, entity: aboutEntity(records, query, found, authorize) };
  }

  async searchResults(query: Query): Promise<CheckedDocument[]> {
    const { matches } = search(await this.#active(), query, this.ledger.policy.authorize);
    const wanted = [...groupedBy(matches, ({ version }) => version)].map(([version, own]) => ({
      version: coveredBy(version, own[0]?.classes ?? []),
      isWanted: (entry: number) => own.some(({ index }) => index === entry),
    }));
    return asReconciled(this.ledger, wanted);
  }

  /** Oldest first. Those of records that this system may not read are left out, as they are everywhere. */
  async ids(which: 'known IDs' | 'missing IDs'): Promise<string[]> {
    const { nodes } = await this.#chain();
    return which === 'missing IDs' ? missingFrom(nodes) : nodes.map(({ id }) => id).reverse();
  }

  async #readableHeld(): Promise<HeldCopy[]> {
    return (await this.#held()).filter(({ classes }) => isAuthorized(classes, this.ledger.policy.authorize));
  }

  async held(range: Range, list: HeldList): Promise<HeldPage> {
    const held = (await this.#held()).filter((copy) => listOfHeld(copy) === list);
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
