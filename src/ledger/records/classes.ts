import { classKeyOf, isProtected, strictest, type Classes } from '../../core/access/classes.ts';
import { classesOfId } from '../../core/chain/copies.ts';
import type { CheckedDocument, CheckedRecord } from '../../core/check/checked.ts';
import { note, type Change } from '../storage/change.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { idClassesOf } from '../storage/rows.ts';
import { StoredRecord } from './stored-record.ts';

/** By `classKeyOf`, the classes that the ledger has for the IDs of these records. */
export async function storedClassesFor(
  transaction: ReadTransaction,
  records: readonly CheckedRecord[],
): Promise<Map<string, Classes>> {
  const keys = new Set(records.flatMap(({ id }) => (id === null ? [] : classKeyOf(id))));
  const rows = await Promise.all([...keys].map((key) => idClassesOf(transaction, key)));
  return new Map(rows.flatMap((row) => (row ? [[row.key, row.classes] as const] : [])));
}

/** Gives an ID the classes of one of its copies. That is logged where it makes something stored stricter. */
export function raiseClasses(change: Change, record: StoredRecord, classes: Classes, source: string): void {
  const before = record.classes;
  record.addClasses(classes);
  const accessClass = strictest(record.classes);
  if (before.length === 0 || accessClass === strictest(before)) return;
  note(change, 'changed', { id: record.id, accessClass }, `Now handled as ${accessClass}, like its copy in ${source}`);
  change.additions++;
}

/** A copy that is not to be stored, and that is marked as more than what is stored under its ID. */
export interface StricterCopy {
  id: string;
  classes: Classes;
  file: string;
}

export async function stricterAmong(
  transaction: ReadTransaction,
  documents: readonly CheckedDocument[],
): Promise<StricterCopy[]> {
  const known = await storedClassesFor(
    transaction,
    documents.flatMap(({ records }) => records),
  );
  return documents.flatMap(({ name: file, records }) =>
    records.flatMap((record) => {
      const { id } = record;
      const classes = classesOfId(record);
      const stored = id === null ? undefined : known.get(classKeyOf(id));
      return id !== null && stored && classes.some((name) => isProtected(name) && !stored.includes(name))
        ? { id, classes, file }
        : [];
    }),
  );
}

export async function raiseStored(change: Change, copies: readonly StricterCopy[]): Promise<void> {
  for (const { id, classes, file } of copies) {
    const record = await StoredRecord.read(change.transaction, id);
    raiseClasses(change, record, classes, file);
    await record.write(change.transaction);
  }
}

/** A denied record has arrived, so the chain holds. Its ID and its classes are all that is kept of it. */
export function noteDenied(change: Change, record: StoredRecord): void {
  if (!record.wasDenied) change.additions++;
  record.noteDenied();
}
