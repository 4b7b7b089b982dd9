import type { AccessClass } from '../core/access.ts';
import { partOfTrail, readOtherTrails } from '../ledger/audit.ts';
import { readChain, type Chain, type ChainNode } from '../ledger/chain-view.ts';
import type { Reading } from '../ledger/database.ts';
import type { AuditEvent, HeldRecord, TrailHead } from '../ledger/format.ts';
import { allHeld } from '../ledger/rows.ts';
import { EntryIndex, FACETS, type Facet, type Hit, type Query } from '../ledger/search.ts';
import type { Keeper } from './keeper.ts';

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
  counts: Record<ChainNode['kind'] | 'breaks' | 'forks' | 'hidden' | 'damaged', number>;
}

export interface SearchPage extends Page<Hit> {
  entries: number;
  damaged: number;
  choices: Record<Facet, string[]>;
  /** Of the entries that the choices come from. */
  classes: AccessClass[];
}

export interface HeldPage extends Page<HeldRecord> {
  hidden: number;
}

export interface TrailPage extends Page<AuditEvent> {
  head: TrailHead;
  otherTrails: number;
}

/** More would make the page's lists slow. Any value can still be found as text. */
const MOST_CHOICES = 1000;

const pageOf = <Item>(all: readonly Item[], { from, size }: Range): Page<Item> => ({
  items: all.slice(from, from + size),
  total: all.length,
});

/** Reads again only after the ledger has changed. */
function cached<Value>(keeper: Keeper, read: (transaction: Reading) => Promise<Value>): () => Promise<Value> {
  let last: { revision: number; value: Promise<Value> } | undefined;
  return () => {
    if (last?.revision === keeper.revision) return last.value;
    const value = keeper.read(read);
    last = { revision: keeper.revision, value };
    value.catch(() => (last = undefined));
    return value;
  };
}

/** What the Ledger view shows, a page at a time and without what is not authorized now. */
export class LedgerViews {
  readonly #chain: () => Promise<Chain>;
  readonly #entries: () => Promise<EntryIndex>;
  readonly #held: () => Promise<HeldRecord[]>;

  constructor(private readonly keeper: Keeper) {
    this.#chain = cached(keeper, (transaction) => readChain(transaction, keeper.policy));
    this.#entries = cached(keeper, (transaction) => EntryIndex.read(transaction, keeper.policy));
    this.#held = cached(keeper, allHeld);
  }

  async chain(range: Range, onlyFaults: boolean): Promise<ChainPage> {
    const { nodes, hidden, damaged } = await this.#chain();
    const counts = { accepted: 0, superseded: 0, declared: 0, breaks: 0, forks: 0, hidden, damaged };
    for (const { kind, broken, forksFrom } of nodes) {
      counts[kind]++;
      if (broken) counts.breaks++;
      if (forksFrom) counts.forks++;
    }
    return {
      ...pageOf(onlyFaults ? nodes.filter(({ broken, forksFrom }) => broken ?? forksFrom) : nodes, range),
      counts,
    };
  }

  async search(range: Range, query: Query): Promise<SearchPage> {
    const index = await this.#entries();
    const choices = Object.fromEntries(FACETS.map((facet) => [facet, index.valuesOf(facet).slice(0, MOST_CHOICES)]));
    const { size: entries, damaged, classes } = index;
    return {
      ...pageOf(index.find(query), range),
      entries,
      damaged,
      classes,
      choices: choices as SearchPage['choices'],
    };
  }

  async held(range: Range, list: 'review' | 'withheld'): Promise<HeldPage> {
    const held = (await this.#held()).filter(({ reason }) => (reason === 'withheld') === (list === 'withheld'));
    const { authorize } = this.keeper.policy;
    const shown = held
      .filter(({ accessClass }) => authorize.includes(accessClass))
      .sort((a, b) => b.savedAt.localeCompare(a.savedAt) || a.file.localeCompare(b.file));
    return { ...pageOf(shown, range), hidden: held.length - shown.length };
  }

  trail({ from, size }: Range, index: number): Promise<TrailPage> {
    return this.keeper.read(async (transaction) => {
      const { head, events, total } = await partOfTrail(transaction, index, from, size);
      return { items: events, total, head, otherTrails: (await readOtherTrails(transaction)).length };
    });
  }
}
