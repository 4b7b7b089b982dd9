import { dateOfId } from '../record/ids.ts';
import { couldBeId } from './id-list.ts';
import { nearestId, type KnownRecord } from './known.ts';

export type Link = Pick<KnownRecord, 'precedingId' | 'date'> & { id: string | undefined };
export type Break = 'self' | 'later' | 'unknown' | 'cycle';

/** The chain that known records form. Its answers do not depend on the order in which they were given. */
export class ChainGraph {
  readonly #records = new Map<string, KnownRecord>();
  readonly #declared: ReadonlySet<string>;
  readonly #earliestSuccessor = new Map<string, KnownRecord>();
  readonly #inCycle = new Set<string>();
  #sortedIds: string[] | undefined;

  /** Of two records with one ID, the later is taken as the current version. */
  constructor(records: Iterable<KnownRecord>, declared: Iterable<string>) {
    this.#declared = new Set(declared);
    for (const record of records) this.#records.set(record.id, record);
    for (const record of this.#records.values()) {
      if (record.precedingId === null || record.date === undefined || this.#isNotPrior(record)) continue;
      const rival = this.#earliestSuccessor.get(record.precedingId);
      if (!rival || `${record.date}${record.id}` < `${rival.date}${rival.id}`)
        this.#earliestSuccessor.set(record.precedingId, record);
    }
    this.#findCycles();
  }

  knows(id: string): boolean {
    return this.#records.has(id) || this.#declared.has(id);
  }

  breakOf(link: Link): Break | undefined {
    if (link.precedingId === null) return undefined;
    const fault = this.#isNotPrior(link);
    if (fault) return fault;
    if (!this.knows(link.precedingId)) return 'unknown';
    const isKnownLink = link.id !== undefined && this.#records.get(link.id)?.precedingId === link.precedingId;
    return isKnownLink && this.#inCycle.has(link.precedingId) && this.#inCycle.has(link.id ?? '') ? 'cycle' : undefined;
  }

  /** An earlier record of another date that names the same predecessor. */
  forkOf({ id, precedingId, date }: Link): string | undefined {
    const rival = precedingId === null ? undefined : this.#earliestSuccessor.get(precedingId);
    return rival?.date !== undefined && date !== undefined && rival.date < date && rival.id !== id
      ? rival.id
      : undefined;
  }

  /** The known ID that a broken link most likely meant. */
  nearest({ id, precedingId, date }: Link): string | undefined {
    this.#sortedIds ??= [...new Set([...this.#records.keys(), ...this.#declared])].sort();
    const couldPrecede = (known: string): boolean =>
      couldBeId(known) && known !== id && known !== precedingId && !this.#isNotPrior({ id, date, precedingId: known });
    return (
      nearestId(this.#sortedIds, precedingId ?? '', couldPrecede) ?? nearestId(this.#sortedIds, id ?? '', couldPrecede)
    );
  }

  #isNotPrior({ id, precedingId, date }: Link): 'self' | 'later' | undefined {
    if (precedingId === null) return undefined;
    if (precedingId === id) return 'self';
    const precedingDate = this.#records.get(precedingId)?.date ?? dateOfId(precedingId);
    return date !== undefined && precedingDate !== undefined && precedingDate > date ? 'later' : undefined;
  }

  #findCycles(): void {
    const previous = (id: string): string | undefined => this.#records.get(id)?.precedingId ?? undefined;
    const firstReachedFrom = new Map<string, string>();
    for (const origin of this.#records.keys()) {
      let id: string | undefined = origin;
      for (; id !== undefined && !firstReachedFrom.has(id); id = previous(id)) firstReachedFrom.set(id, origin);
      if (id === undefined || firstReachedFrom.get(id) !== origin) continue;
      for (; id !== undefined && !this.#inCycle.has(id); id = previous(id)) this.#inCycle.add(id);
    }
  }
}
