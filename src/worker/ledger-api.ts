import type { HeldList } from '../ledger/records/held-lists.ts';
import { isAuthorized } from '../core/access/classes.ts';
import { verifyTrail } from '../ledger/audit/trail.ts';
import { readBackupFile } from '../ledger/backup/backup-file.ts';
import { restore } from '../ledger/backup/restore.ts';
import { lookUp } from '../ledger/chain/look-up.ts';
import { forgetBatch } from '../ledger/session/open-batches.ts';
import { confirmVersion } from '../ledger/records/confirm.ts';
import * as review from '../ledger/records/review.ts';
import type { Query } from '../core/query/query.ts';
import type { LedgerSession } from '../ledger/session/session.ts';
import type { Change } from '../ledger/storage/change.ts';
import type { HeldCopy, StoredVersion } from '../ledger/storage/format.ts';
import { heldAt, versionAt } from '../ledger/storage/rows.ts';
import { declareList, erase, removeRecord, undeclare } from '../ledger/user-changes.ts';
import { readIdList } from '../pipeline/documents.ts';
import { bytesOf, textOfBlob } from './blobs.ts';
import type { LedgerViews, Range } from './ledger-views.ts';
import { editableCopyOf } from './texts.ts';

/** What the Ledger view can ask of the worker. */
export function createLedgerApi(ledger: LedgerSession, views: LedgerViews) {
  async function remove<Result>(work: (change: Change) => Promise<Result>): Promise<Result> {
    const result = await ledger.change(work, { isRescue: true });
    await ledger.logDeferredEvents();
    return result;
  }

  function editable(row: HeldCopy | StoredVersion | undefined) {
    const copy = row && isAuthorized(row.classes, ledger.policy.authorize) ? editableCopyOf(row) : undefined;
    if (!copy) throw new Error('Its text is no longer in the ledger, or this system is not authorized for it.');
    return copy;
  }

  return {
    chain: (range: Range, onlyFaults: boolean) => views.chain(range, onlyFaults),
    search: (range: Range, query: Query) => views.search(range, query),
    overview: () => views.overview(),
    needsLook: (id: string) => views.needsLook(id),
    held: (range: Range, list: HeldList) => views.held(range, list),
    trail: (range: Range, index: number) => views.trail(range, index),
    verify: (index: number) => ledger.read((transaction) => verifyTrail(transaction, index)),
    lookUp: (id: string) =>
      ledger.read((transaction) => lookUp(transaction, id.trim(), ledger.policy, ledger.suppliedIds)),

    compare: (key: string) => ledger.read((transaction) => review.compareWithStored(transaction, key, ledger.policy)),
    openHeld: async (key: string) => editable(await ledger.read((transaction) => heldAt(transaction, key))),
    openVersion: async (id: string, number: number) =>
      editable(await ledger.read((transaction) => versionAt(transaction, id, number))),
    useCopy: (key: string) => ledger.change((change) => review.useCopy(change, key)),
    useNewReadings: () => ledger.change((change) => review.useNewReadings(change)),
    keepStored: (key: string) => ledger.change((change) => review.keepStored(change, key)),
    withdrawVersion: (id: string, number: number) =>
      ledger.change((change) => review.withdrawVersion(change, id, number)),
    confirmVersion: (id: string, number: number) => ledger.change((change) => confirmVersion(change, id, number)),
    reinstateVersion: (id: string, number: number) =>
      ledger.change((change) => review.reinstateVersion(change, id, number)),

    async declare(list: Blob) {
      const parsed = readIdList(await bytesOf(list));
      if (parsed.isRecord)
        throw new Error('This is a record, not a list of IDs. To add it, check it on the Validate page.');
      return ledger.change((change) => declareList(change, parsed));
    },
    undeclare: (ids: string[]) => ledger.change((change) => undeclare(change, ids)),
    async restore(file: Blob) {
      const { content } = await readBackupFile(await textOfBlob(file));
      return ledger.change((change) => restore(change, content));
    },
    deleteHeld: (key: string) => remove((change) => review.deleteHeld(change, key)),
    removeRecord: (id: string) => remove((change) => removeRecord(change, id)),
    erase: () => remove(erase),
    forgetBatch: (key: string) => remove(({ transaction }) => forgetBatch(transaction, key)),
  };
}
