import { classKeyOf, isAuthorized, strictest } from '../core/access/classes.ts';
import type { IdList } from '../core/chain/id-list.ts';
import { describeChanges, type Settings } from '../core/settings.ts';
import { count } from '../core/wording.ts';
import { StoredRecord } from './records/stored-record.ts';
import { dropFromIndex } from './search/shards.ts';
import type { Change } from './storage/change.ts';
import { allDeclared, isDeclared, replaceDeclared } from './storage/declared.ts';
import { intact, linkSchema } from './storage/format.ts';
import { readSettings, versionRange } from './storage/rows.ts';

/** Returns how many of the IDs are new. */
export async function declare(change: Change, ids: readonly string[]): Promise<number> {
  const known = new Set(await allDeclared(change.transaction));
  const fresh = [...new Set(ids)].filter((id) => !known.has(id));
  if (fresh.length === 0) return 0;
  await replaceDeclared(change.transaction, [...known, ...fresh]);
  const recordId = fresh.length === 1 ? fresh[0] : null;
  change.events.push({ type: 'added', recordId, detail: `${count(fresh.length, 'ID')} declared as known` });
  change.additions += fresh.length;
  return fresh.length;
}

/** Declares a list's IDs, and says what it passed over. Headings and prose are not stored, since nothing guards IDs. */
export async function declareList(
  change: Change,
  { ids: plain, others, inOtherColumns }: IdList,
): Promise<{ ids: number; added: number; refused: number; firstRefused: number | undefined; inOtherColumns: number }> {
  const links = others.length > 0 ? intact(linkSchema, await change.transaction.objectStore('links').getAll()) : [];
  const named = new Set(links.map(({ precedingId }) => precedingId));
  const refused = others.filter(({ text }) => !named.has(text));
  const ids = [...plain, ...others.flatMap(({ text }) => (named.has(text) ? text : []))];
  const added = await declare(change, ids);
  return { ids: ids.length, added, refused: refused.length, firstRefused: refused[0]?.line, inOtherColumns };
}

/**
 * Removes a record with its versions, its history, its classes and any declaration of its ID. Copies that wait for review
 * stay. A class that came with a denied copy may be a mistake, and this is the one way to be rid of it.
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
    isStored && dropFromIndex(transaction, id),
  ]);
  const detail = isStored
    ? `Removed by the user, with ${count(record.versions.length, 'version')}. Its classes are forgotten`
    : 'Declaration withdrawn';
  events.push({ type: 'removed', recordId: id, accessClass: isStored ? strictest(record.classes) : null, detail });
}

/** Removes every record and known ID, hidden ones too. The trail stays, and says so. */
export async function erase({ transaction, events }: Change): Promise<void> {
  const records = await transaction.objectStore('links').count();
  const stores = [
    'versions',
    'links',
    'idClasses',
    'declared',
    'held',
    'searchIndex',
    'unindexed',
    'openBatches',
  ] as const;
  await Promise.all(stores.map((name) => transaction.objectStore(name).clear()));
  await transaction.objectStore('meta').delete('backup');
  events.push({ type: 'removed', detail: `Ledger erased by the user, with ${count(records, 'record')}` });
}

export async function changeSettings({ transaction, events }: Change, wanted: Partial<Settings>): Promise<void> {
  const before = await readSettings(transaction);
  const after = { ...before, ...wanted };
  await transaction.objectStore('settings').put(after, 'settings');
  for (const detail of describeChanges(before, after)) events.push({ type: 'settings', detail });
}
