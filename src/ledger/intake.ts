import { declaredOnly } from '../core/chain/known.ts';
import { reconcile } from '../core/chain/reconcile.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { describeFailure, isProgrammingError } from '../core/failure.ts';
import { messageOf } from '../core/wording.ts';
import { knownFor } from './chain/known.ts';
import { denialEventsOf, type Original } from './records/copies.ts';
import { storeDocuments, type Stored, type StoreResult } from './records/store.ts';
import type { LedgerSession } from './session.ts';
import { LedgerBusy, StorageFault, type ReadTransaction, type WriteTransaction } from './storage/database.ts';

export interface ReconcileOptions {
  /** The page's own samples are not compared with the ledger. */
  isSample?: boolean;
  original?: Original;
  /** An export must be complete, so it waits for the ledger. A verdict does not. */
  waits?: boolean;
}

/** Adds the findings that come from other records. With no ledger to read, those of the batch are all there is. */
export async function reconcileWithLedger(
  ledger: LedgerSession,
  documents: readonly CheckedDocument[],
  { isSample, original, waits }: ReconcileOptions = {},
): Promise<CheckedDocument[]> {
  const { disabled } = ledger.settings;
  const records = documents.flatMap((document) => document.records);
  const read = (transaction: ReadTransaction) => knownFor(transaction, records, original);
  const supplied = records.flatMap(({ links }) =>
    links?.preceding && !isSample ? ledger.suppliedIds.around(links.preceding.value) : [],
  );
  try {
    const known = isSample ? undefined : await (waits ? ledger.read(read) : ledger.readIfFree(read));
    return reconcile(
      ledger.confirmations.applyTo(documents, known?.confirmed),
      { ...(known ?? declaredOnly([])), declared: [...(known?.declared ?? []), ...supplied] },
      disabled,
    );
  } catch (error) {
    if (error instanceof StorageFault) return reconcile(documents, declaredOnly(supplied), disabled);
    if (!(error instanceof LedgerBusy)) throw error;
    return reconcile(documents, declaredOnly([]), [...disabled, 'CHAIN_BROKEN']).map((document) => ({
      ...document,
      awaitsLedger: true,
    }));
  }
}

/** What a check leaves behind. A denial is logged even when records are not stored. */
export type StoreMode = 'records' | 'denials' | 'nothing';

/** What became of the records of a text or a batch. */
export interface StoreSummary {
  /** `answered` counts copies that went to review and were answered later in the same batch. */
  results: Partial<Record<StoreResult | 'answered', number>>;
  fault: string | null;
  /** Some are not on disk yet. */
  isPending?: boolean;
}

/** Stores the documents of one text or batch, in as many commits as it takes, and counts what became of them. */
export class Intake {
  readonly #stored: Stored[] = [];
  #fault: string | null = null;

  constructor(
    private readonly ledger: LedgerSession,
    private readonly mode: StoreMode,
    private readonly original?: Original,
  ) {}

  /** `alsoWrite` goes into the same commit. */
  async store(
    documents: readonly CheckedDocument[],
    alsoWrite?: (transaction: WriteTransaction) => Promise<void>,
  ): Promise<void> {
    const denials = this.mode === 'nothing' ? [] : documents.flatMap(denialEventsOf);
    const hasRecords = this.mode === 'records' && documents.some(({ records }) => records.length > 0);
    if (!hasRecords && denials.length === 0) return;
    try {
      const results = await this.ledger.change(async (change) => {
        await alsoWrite?.(change.transaction);
        if (hasRecords) return storeDocuments(change, this.ledger.confirmations.applyTo(documents), this.original);
        change.events = denials;
        return [];
      });
      for (const result of results) this.#stored.push(result);
    } catch (error) {
      this.#fault = isProgrammingError(error) ? describeFailure(error) : messageOf(error);
    }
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
    return { results, fault: this.#fault };
  }
}
