import { classKeyOf, strictest, type Classes } from '../../core/access/classes.ts';
import type { CheckedRecord } from '../../core/check/checked.ts';
import { note, type Change } from '../storage/change.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { idClassesOf } from '../storage/rows.ts';
import type { StoredRecord } from './stored-record.ts';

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

/** A denied record has arrived, so the chain holds. Its ID and its classes are all that is kept of it. */
export function noteDenied(change: Change, record: StoredRecord): void {
  if (!record.wasDenied) change.additions++;
  record.noteDenied();
}
