import { classKeyOf, isAuthorized, isProtected, strictest, unionOf, type Classes } from '../core/access/classes.ts';
import { classesOfId } from '../core/chain/copies.ts';
import type { IdList } from '../core/chain/id-list.ts';
import { describeChanges, type Settings } from '../core/settings.ts';
import { count } from '../core/wording.ts';
import { checkAgain } from './records/copies.ts';
import { StoredRecord, isWaiting } from './records/stored-record.ts';
import type { Change } from './storage/change.ts';
import { allDeclared, isDeclared, replaceDeclared } from './storage/declared.ts';
import type { ReadTransaction } from './storage/database.ts';
import { eventSchema, intact, linkSchema, type HeldCopy } from './storage/format.ts';
import { readSettings, versionRange } from './storage/rows.ts';

/** Returns those of the IDs that are new. */
export async function declare(change: Change, ids: readonly string[]): Promise<string[]> {
  const known = new Set(await allDeclared(change.transaction));
  const fresh = [...new Set(ids)].filter((id) => !known.has(id));
  if (fresh.length === 0) return [];
  await replaceDeclared(change.transaction, [...known, ...fresh]);
  const recordId = fresh.length === 1 ? fresh[0] : null;
  change.events.push({ type: 'added', recordId, detail: `${count(fresh.length, 'ID')} declared as known` });
  change.additions += fresh.length;
  return fresh;
}

/** Takes declarations back. Returns how many there were. */
export async function undeclare({ transaction, events }: Change, ids: readonly string[]): Promise<number> {
  const unwanted = new Set(ids);
  const declared = await allDeclared(transaction);
  const kept = declared.filter((id) => !unwanted.has(id));
  const removed = declared.length - kept.length;
  if (removed === 0) return 0;
  await replaceDeclared(transaction, kept);
  events.push({ type: 'removed', detail: `${count(removed, 'declaration')} withdrawn` });
  return removed;
}

/** Declares a list's IDs, and says what it passed over. Headings and prose are not stored, since nothing guards IDs. */
export async function declareList(
  change: Change,
  { ids: plain, others, inOtherColumns }: IdList,
): Promise<{
  ids: number;
  added: number;
  addedIds: string[];
  refused: number;
  firstRefused: number | undefined;
  inOtherColumns: number;
}> {
  const links = others.length > 0 ? intact(linkSchema, await change.transaction.objectStore('links').getAll()) : [];
  const named = new Set(links.map(({ precedingId }) => precedingId));
  const refused = others.filter(({ text }) => !named.has(text));
  const ids = [...plain, ...others.flatMap(({ text }) => (named.has(text) ? text : []))];
  const addedIds = await declare(change, ids);
  return {
    ids: ids.length,
    added: addedIds.length,
    addedIds,
    refused: refused.length,
    firstRefused: refused[0]?.line,
    inOtherColumns,
  };
}

/** A held copy has taken on its ID's classes too, so only its text shows which are its own. */
const markingsOf = ({ text }: HeldCopy): Classes =>
  text === null ? [] : checkAgain(text).records.flatMap(classesOfId);

/**
 * Removes a record with its versions, its history, its classes and any declaration of its ID. Copies that wait for review
 * stay, with their own markings. A class that came with a denied copy may be a mistake, and this is the one way to be rid of it.
 */
export async function removeRecord({ transaction, policy, events }: Change, id: string): Promise<void> {
  const record = await StoredRecord.read(transaction, id);
  if (!record.wasDenied) record.requireAuthorized(policy);
  const isStored =
    record.wasDenied || record.versions.length > 0 || (await transaction.objectStore('links').count(id)) > 0;
  const wasDeclared = await isDeclared(transaction, id);
  if (!isStored && !wasDeclared) return;
  if (wasDeclared)
    await replaceDeclared(
      transaction,
      (await allDeclared(transaction)).filter((other) => other !== id),
    );
  const answered = record.held.filter((held) => held.answered && isAuthorized(held.classes, policy.authorize));
  await Promise.all([
    transaction.objectStore('versions').delete(versionRange(id)),
    transaction.objectStore('links').delete(id),
    isStored && transaction.objectStore('idClasses').delete(classKeyOf(id)),
    ...answered.map(({ key }) => transaction.objectStore('held').delete(key)),
  ]);
  const kept = unionOf(...record.held.filter(isWaiting).map(markingsOf)).filter(isProtected);
  if (isStored && kept.length > 0)
    await transaction.objectStore('idClasses').put({ key: classKeyOf(id), classes: kept, deniedId: null });
  const classes =
    kept.length > 0 ? `A copy in the review queue keeps it ${strictest(kept)}` : 'Its classes are forgotten';
  const detail = isStored
    ? `Removed by the user, with ${count(record.versions.length, 'version')}. ${classes}`
    : 'Declaration withdrawn';
  events.push({ type: 'removed', recordId: id, accessClass: isStored ? strictest(record.classes) : null, detail });
}

const ERASED = 'Ledger erased by the user';

export async function wasErasedAfter(transaction: ReadTransaction, eventNumber: number): Promise<boolean> {
  const later = await transaction.objectStore('events').getAll(IDBKeyRange.lowerBound(eventNumber, true));
  return intact(eventSchema, later).some(({ type, detail }) => type === 'removed' && detail.startsWith(ERASED));
}

/** Removes every record and known ID, hidden ones too. The trail stays, and says so. */
export async function erase({ transaction, events }: Change): Promise<void> {
  const records = await transaction.objectStore('links').count();
  const stores = ['versions', 'links', 'idClasses', 'declared', 'held', 'openBatches'] as const;
  await Promise.all(stores.map((name) => transaction.objectStore(name).clear()));
  await transaction.objectStore('meta').delete('backup');
  events.push({ type: 'removed', detail: `${ERASED}, with ${count(records, 'record')}` });
}

export async function changeSettings({ transaction, events }: Change, wanted: Partial<Settings>): Promise<void> {
  const before = await readSettings(transaction);
  const after = { ...before, ...wanted };
  await transaction.objectStore('settings').put(after, 'settings');
  for (const detail of describeChanges(before, after)) events.push({ type: 'settings', detail });
}
