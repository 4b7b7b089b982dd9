import type { Row } from '../core/check/rows.ts';
import { deniedClass, type Denial } from '../core/access/denials.ts';
import { isProtected } from '../core/access/classes.ts';
import { classesIn, type CheckedDocument } from '../core/check/checked.ts';
import { describeFailure, isProgrammingError } from '../core/failure.ts';
import { messageOf } from '../core/wording.ts';
import { raiseStored, stricterAmong, type StricterCopy } from './records/classes.ts';
import type { Original } from './records/copies.ts';
import { misreadIdsOf } from './records/review.ts';
import { storeDocuments } from './records/store-documents.ts';
import type { Stored, StoreResult } from './records/store.ts';
import type { LedgerSession } from './session/session.ts';
import { unlessStorageFault, type WriteTransaction } from './storage/database.ts';
import type { NewEvent } from './storage/format.ts';

/**
 * What a check leaves behind. A denial is logged even when records are not stored. 'new readings' are records that take
 * the place of what was stored from the same files.
 */
export type StoreMode = 'records' | 'new readings' | 'denials';

/** What became of the records of a text or a batch. */
export interface StoreSummary {
  results: Partial<Record<StoreResult, number>>;
  fault: string | null;
  /** Stored records that an edit has given another ID. They may have been misread, and then should go. */
  misreadIds?: string[];
  /** Some are not on disk yet. */
  isPending?: boolean;
}

export interface Delivery {
  documents?: readonly CheckedDocument[];
  /** These are not stored, but their classes pass to what is. */
  unstored?: readonly CheckedDocument[];
  denials?: readonly Denial[];
  /** What the documents are edits of. */
  original?: Original;
  /** It goes into the same commit. */
  alsoWrite?: (transaction: WriteTransaction) => Promise<void>;
}

const NEWS: Partial<Record<StoreResult, 'new' | 'changed'>> = {
  added: 'new',
  withheld: 'new',
  rejected: 'new',
  'earlier version': 'new',
  'new version': 'changed',
  corrected: 'changed',
  conflict: 'changed',
  'new reading': 'changed',
};

const eventOf = (denial: Denial): NewEvent => ({
  type: 'denied',
  recordId: denial.id,
  accessClass: deniedClass(denial),
  detail: `Access denied in ${denial.file}`,
});

/** Stores one text or batch and logs its denials, in as many commits as it takes, and counts what became of its records. */
export class Intake {
  readonly #stored: Stored[] = [];
  readonly #misreadIds: string[] = [];
  #fault: string | null = null;

  constructor(private readonly ledger: LedgerSession) {}

  async take({ documents = [], unstored = [], denials = [], original, alsoWrite }: Delivery): Promise<void> {
    const stricter = await this.#stricterAmong(unstored);
    if (denials.length + stricter.length === 0 && documents.every(({ records }) => records.length === 0)) return;
    try {
      const { results, misreadIds } = await this.ledger.change(async (change) => {
        await alsoWrite?.(change.transaction);
        change.events = denials.map(eventOf);
        await raiseStored(change, stricter);
        return {
          results: await storeDocuments(change, this.ledger.confirmations.applyTo(documents), original),
          misreadIds: original ? await misreadIdsOf(change.transaction, documents, original) : [],
        };
      });
      for (const result of results) this.#stored.push(result);
      this.#misreadIds.push(...misreadIds);
    } catch (error) {
      this.#fault = isProgrammingError(error) ? describeFailure(error) : messageOf(error);
    }
  }

  /** Read first, so that a check which is to leave nothing behind writes nothing. */
  async #stricterAmong(documents: readonly CheckedDocument[]): Promise<StricterCopy[]> {
    const marked = documents.filter((document) => classesIn(document).some(isProtected));
    if (marked.length === 0) return [];
    return (
      (await this.ledger.read((transaction) => stricterAmong(transaction, marked)).catch(unlessStorageFault)) ?? []
    );
  }

  /** By `identityOf`, what each record was to the ledger. The first of its files decides. */
  get news(): Map<string | undefined, Row['news']> {
    return new Map(this.#stored.toReversed().map(({ identity, result }) => [identity, NEWS[result] ?? 'known']));
  }

  /** The keys of the copies that it held. */
  get heldKeys(): Set<string> {
    return new Set(this.#stored.flatMap(({ key }) => key ?? []));
  }

  /** Counts the new readings that it held as stored, once the user has chosen them. */
  noteNewReadingsUsed(): void {
    for (const stored of this.#stored)
      if (stored.result === 'new reading') Object.assign(stored, { result: 'corrected', key: undefined });
  }

  get summary(): StoreSummary {
    const answered = new Set(this.#stored.flatMap((stored) => stored.answered ?? []));
    const results: StoreSummary['results'] = {};
    for (const { result, key } of this.#stored) {
      const name = key !== undefined && answered.has(key) ? 'answered' : result;
      results[name] = (results[name] ?? 0) + 1;
    }
    return { results, fault: this.#fault, ...(this.#misreadIds.length > 0 && { misreadIds: this.#misreadIds }) };
  }
}
