import type { CheckedDocument } from '../core/checked.ts';
import type { Policy } from '../core/policy.ts';
import { describeChanges, type Settings } from '../core/settings.ts';
import { count } from '../core/wording.ts';
import { Admission, type Admitted } from './admission.ts';
import { arrivalsIn, denialsIn } from './arrivals.ts';
import { log } from './audit.ts';
import type { Writing } from './database.ts';
import { allDeclared, isDeclared, replaceDeclared } from './declared.ts';
import { heldSchema } from './format.ts';
import { countAdditions, linkAt, readSettings, versionRange, versionsOf } from './rows.ts';

/** Stores what the documents leave, in their order, and logs their denials. */
export async function remember(
  transaction: Writing,
  documents: readonly CheckedDocument[],
  policy: Policy,
): Promise<Admitted[]> {
  const admission = new Admission(transaction, policy);
  const savedAt = new Date().toISOString();
  const results: Admitted[] = [];
  for (const document of documents) {
    for (const denial of denialsIn(document)) admission.happenings.push(denial);
    for (const arrival of arrivalsIn(document, savedAt)) results.push(await admission.admit(arrival));
  }
  await log(transaction, admission.happenings);
  await countAdditions(transaction, results.filter((result) => result !== 'already there').length);
  return results;
}

/** Returns how many of the IDs are new. */
export async function declare(transaction: Writing, ids: readonly string[]): Promise<number> {
  const known = new Set(await allDeclared(transaction));
  const fresh = [...new Set(ids)].filter((id) => !known.has(id));
  if (fresh.length === 0) return 0;
  await replaceDeclared(transaction, [...known, ...fresh]);
  const recordId = fresh.length === 1 ? fresh[0] : null;
  await log(transaction, [{ type: 'added', recordId, detail: `${count(fresh.length, 'ID')} declared as known` }]);
  await countAdditions(transaction, fresh.length);
  return fresh.length;
}

/** Removes a record with all its versions, and any declaration of its ID. What is hidden cannot be removed. */
export async function removeRecord(transaction: Writing, id: string, { authorize }: Policy): Promise<void> {
  const [link, { versions }] = await Promise.all([linkAt(transaction, id), versionsOf(transaction, id)]);
  if (versions.some(({ accessClass }) => !authorize.includes(accessClass)))
    throw new Error('This record has a version that this system is not authorized for, so it cannot be removed.');
  const wasDeclared = await isDeclared(transaction, id);
  if (!link && !wasDeclared) return;
  if (wasDeclared)
    await replaceDeclared(
      transaction,
      (await allDeclared(transaction)).filter((other) => other !== id),
    );
  await Promise.all([
    transaction.objectStore('versions').delete(versionRange(id)),
    transaction.objectStore('links').delete(id),
  ]);
  const detail = link ? `Removed by the user, with ${count(versions.length, 'version')}` : 'Declaration withdrawn';
  await log(transaction, [{ type: 'removed', recordId: id, accessClass: link?.accessClass, detail }]);
}

export async function dismiss(transaction: Writing, key: string, { authorize }: Policy): Promise<void> {
  const held = heldSchema.safeParse(await transaction.objectStore('held').get(key)).data;
  if (!held) return;
  if (!authorize.includes(held.accessClass))
    throw new Error('This system is not authorized for this record, so it cannot be removed.');
  await transaction.objectStore('held').delete(key);
  const detail = held.reason === 'withheld' ? 'Withheld record removed by the user' : 'Dismissed from the review queue';
  await log(transaction, [{ type: 'removed', recordId: held.id, accessClass: held.accessClass, detail }]);
}

/** Takes records out of the review queue that lack nothing but anchors, and so are sound as fragments. */
export async function dismissFragments(
  transaction: Writing,
  documents: readonly CheckedDocument[],
  policy: Policy,
): Promise<void> {
  for (const arrival of documents.flatMap((document) => arrivalsIn(document, ''))) {
    if (!('held' in arrival) || arrival.held.reason !== 'rejected') continue;
    const { key, findings } = arrival.held;
    if (findings.every(({ severity, code }) => severity !== 'error' || code === 'ANCHOR_NOT_FOUND'))
      await dismiss(transaction, key, policy);
  }
}

/** Removes every record and known ID, hidden ones too. The trail stays, and says so. */
export async function erase(transaction: Writing): Promise<void> {
  const records = await transaction.objectStore('links').count();
  const stores = ['versions', 'links', 'declared', 'held'] as const;
  await Promise.all(stores.map((name) => transaction.objectStore(name).clear()));
  await transaction.objectStore('meta').delete('backup');
  await log(transaction, [{ type: 'removed', detail: `Ledger erased by the user, with ${count(records, 'record')}` }]);
}

export async function changeSettings(transaction: Writing, change: Partial<Settings>): Promise<void> {
  const before = await readSettings(transaction);
  const after = { ...before, ...change };
  await transaction.objectStore('meta').put(after, 'settings');
  await log(
    transaction,
    describeChanges(before, after).map((detail) => ({ type: 'settings', detail })),
  );
}
