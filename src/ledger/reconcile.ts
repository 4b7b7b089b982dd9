import { unionOf } from '../core/access/classes.ts';
import { classesByKey } from '../core/chain/copies.ts';
import { declaredOnly, type Known } from '../core/chain/known.ts';
import { reconcile } from '../core/chain/reconcile.ts';
import type { CheckedDocument, CheckedRecord } from '../core/check/checked.ts';
import { knownFor } from './chain/known.ts';
import { keyOfHeld, type Original } from './records/copies.ts';
import type { LedgerSession } from './session/session.ts';
import { LedgerBusy, StorageFault, type ReadTransaction } from './storage/database.ts';

export interface ReconcileOptions {
  /** The page's own samples are not compared with the ledger. */
  isSample?: boolean;
  original?: Original;
  /** Records that edits have taken the place of. They have still arrived, with their classes. */
  replaced?: readonly CheckedRecord[];
  /** An export must be complete, so it waits for the ledger. A verdict does not. */
  waits?: boolean;
}

function withReplaced(known: Known, replaced: readonly CheckedRecord[]): Known {
  const classes = new Map(known.classes);
  for (const [key, more] of classesByKey(replaced)) classes.set(key, unionOf(classes.get(key) ?? [], more));
  const denied = replaced.flatMap(({ id, verdict }) => (verdict === 'denied' && id) || []);
  return { ...known, ids: [...known.ids, ...denied], classes };
}

function withMendsNoted(documents: CheckedDocument[], mended: ReadonlySet<string> = new Set()): CheckedDocument[] {
  if (mended.size === 0) return documents;
  const noted = (record: CheckedRecord): CheckedRecord =>
    record.verdict === 'rejected' && mended.has(keyOfHeld(record)) ? { ...record, isOverruled: true } : record;
  return documents.map((document) => ({ ...document, records: document.records.map(noted) }));
}

/** A batch's last step, with what the ledger knows. With no ledger to read, the batch is all there is. */
export async function reconcileWithLedger(
  ledger: LedgerSession,
  documents: readonly CheckedDocument[],
  { isSample, original, replaced = [], waits }: ReconcileOptions = {},
): Promise<CheckedDocument[]> {
  const records = documents.flatMap((document) => document.records);
  const read = (transaction: ReadTransaction) => knownFor(transaction, records, original);
  const supplied = records.flatMap(({ links }) =>
    links?.preceding && !isSample ? ledger.suppliedIds.around(links.preceding.value) : [],
  );
  let stored: Awaited<ReturnType<typeof knownFor>> | undefined;
  let awaitsLedger = false;
  try {
    if (!isSample) stored = await (waits ? ledger.read(read) : ledger.readIfFree(read));
  } catch (error) {
    awaitsLedger = error instanceof LedgerBusy;
    if (!awaitsLedger && !(error instanceof StorageFault)) throw error;
  }
  const known = withReplaced({ ...(stored ?? declaredOnly([])), ids: [...(stored?.ids ?? []), ...supplied] }, replaced);
  const { disabled } = ledger.settings;
  const options = {
    authorize: ledger.policy.authorize,
    disable: awaitsLedger ? [...disabled, 'CHAIN_BROKEN' as const] : disabled,
  };
  const confirmed = ledger.confirmations.applyTo(documents, stored?.confirmed);
  const reconciled = withMendsNoted(reconcile(confirmed, known, options), stored?.mended);
  return awaitsLedger ? reconciled.map((document) => ({ ...document, awaitsLedger })) : reconciled;
}
