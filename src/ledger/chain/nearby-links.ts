import { NEIGHBOURS } from '../../core/chain/known.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { declaredAround, isDeclared } from '../storage/declared.ts';
import { intact, linkSchema, type StoredLink } from '../storage/format.ts';
import { idClassesOf, linkAt, successorsOf } from '../storage/rows.ts';

export type Step = { id: string; precedingId: string };

/** Collects the part of the ledger that bears on some records, by key, so that the ledger's size does not matter. */
export class NearbyLinks {
  readonly links = new Map<string, StoredLink>();
  readonly declared = new Set<string>();
  readonly denied = new Set<string>();
  #hasAllLinks = false;

  constructor(private readonly transaction: ReadTransaction) {}

  async fetchAllIfFewerThan(limit: number): Promise<void> {
    const rows = await this.transaction.objectStore('links').getAll(null, limit);
    this.#hasAllLinks = rows.length < limit;
    if (this.#hasAllLinks) this.#add(intact(linkSchema, rows));
  }

  /** Says whether the ID is known. */
  async fetch(id: string): Promise<boolean> {
    if (this.links.has(id)) return true;
    const [link, declared, idClasses] = await Promise.all([
      this.#hasAllLinks ? undefined : linkAt(this.transaction, id),
      isDeclared(this.transaction, id),
      idClassesOf(this.transaction, id),
    ]);
    if (link) this.links.set(id, link);
    if (declared) this.declared.add(id);
    if (idClasses?.deniedId === id) this.denied.add(id);
    return link !== undefined || declared || this.denied.has(id);
  }

  async fetchSuccessors(id: string): Promise<void> {
    if (!this.#hasAllLinks) this.#add(await successorsOf(this.transaction, id));
  }

  async fetchOwners(uuid: string): Promise<void> {
    if (this.#hasAllLinks) return;
    // Two are enough to name one other than the record itself.
    const rows = await this.transaction.objectStore('links').index('uuids').getAll(uuid, 2);
    this.#add(intact(linkSchema, rows));
  }

  /** The IDs on either side of one, from which a message offers the nearest. */
  async fetchNeighbours(id: string): Promise<void> {
    const { before, after } = await declaredAround(this.transaction, id, NEIGHBOURS);
    const store = this.transaction.objectStore('links');
    const ids = [...before, ...after, ...(await store.getAllKeys(IDBKeyRange.lowerBound(id, true), NEIGHBOURS))];
    let cursor = await store.openKeyCursor(IDBKeyRange.upperBound(id), 'prev');
    for (let taken = 0; cursor && taken < NEIGHBOURS; taken++, cursor = await cursor.continue()) ids.push(cursor.key);
    await Promise.all(ids.map((neighbour) => this.fetch(neighbour)));
  }

  /**
   * Follows chains back as far as they could come round again. A cycle must somewhere climb to a higher ID,
   * and all its records lie within the span of such a step. A sound ledger has none, so nothing is followed.
   */
  async fetchCycles(steps: readonly Step[]): Promise<void> {
    const stored = intact(linkSchema, await this.transaction.objectStore('links').index('climbsTo').getAll());
    const inBatch = new Map(steps.map(({ id, precedingId }) => [id, precedingId]));
    const climbs: Step[] = [];
    for (const { id, precedingId } of [...stored, ...steps]) {
      if (precedingId === null || precedingId <= id) continue;
      if (inBatch.has(precedingId) || (await this.fetch(precedingId))) climbs.push({ id, precedingId });
    }
    const followed = new Set<string>();
    for (const step of steps) {
      for (let at: string | null | undefined = step.precedingId; typeof at === 'string' && !followed.has(at);) {
        const here: string = at;
        followed.add(here);
        if (!climbs.some(({ id, precedingId }) => id <= here && here <= precedingId)) break;
        await this.fetch(here);
        at = inBatch.get(here) ?? this.links.get(here)?.precedingId;
      }
    }
  }

  #add(links: readonly StoredLink[]): void {
    for (const link of links) this.links.set(link.id, link);
  }
}
