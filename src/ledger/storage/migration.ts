import { ACCESS_CLASSES, type Classes } from '../../core/access/classes.ts';
import { log } from '../audit/trail.ts';
import { mergeVersions } from '../backup/restore.ts';
import { linkOf, putLink } from '../records/stored-record.ts';
import { note, startChange, type Change } from './change.ts';
import type { ReadTransaction, WriteTransaction } from './database.ts';
import { FORMAT_VERSION, type StoredVersion } from './format.ts';
import { allHeld, eachVersion, readSettings, versionRange } from './rows.ts';
import { upgradeHeld, upgradeVersions } from './upgrade.ts';

export const isMigrated = async (transaction: ReadTransaction): Promise<boolean> =>
  (await transaction.objectStore('settings').get('format')) === FORMAT_VERSION;

async function* eachRecord(
  transaction: ReadTransaction,
): AsyncGenerator<{ versions: StoredVersion[]; endsDamaged: boolean }> {
  let record: { id: string; versions: StoredVersion[]; endsDamaged: boolean } | undefined;
  for await (const { id, version } of eachVersion(transaction)) {
    if (record && record.id !== id) yield record;
    if (record?.id !== id) record = { id, versions: [], endsDamaged: false };
    if (version) record.versions.push(version);
    record.endsDamaged = !version;
  }
  if (record) yield record;
}

async function migrateVersions(change: Change): Promise<Map<string, Classes>> {
  const { transaction } = change;
  const classesById = new Map<string, Classes>();
  const renamed: { oldId: string; versions: StoredVersion[] }[] = [];
  for await (const { versions: stored, endsDamaged } of eachRecord(transaction)) {
    const versions = upgradeVersions(stored);
    const [first, link] = [stored[0], linkOf(versions)];
    if (!first || !link) continue;
    classesById.set(link.id, link.classes);
    if (stored.some(({ accessClass }) => accessClass !== link.accessClass))
      note(change, 'changed', link, `Now handled as ${link.accessClass}, the strictest class in any of its versions`);
    if (link.id !== first.id) {
      renamed.push({ oldId: first.id, versions });
      continue;
    }
    // Most rows read as format 2 as they are. Leaving them alone needs no room for a second copy of the ledger.
    const changed = versions.filter((version, index) => version !== stored[index]);
    await Promise.all(changed.map(async (version) => transaction.objectStore('versions').put(version)));
    // In format 1 the last row is the latest version. If that is damaged, no other may pass for it.
    await putLink(transaction, endsDamaged ? { ...link, latest: 0 } : link);
  }
  for (const { oldId, versions } of renamed) {
    await transaction.objectStore('versions').delete(versionRange(oldId));
    await transaction.objectStore('links').delete(oldId);
    await mergeVersions(change, versions);
  }
  return classesById;
}

/**
 * Brings the rows of a database of format 1 up to format 2, all or nothing. It is not part of opening the database, so
 * that a ledger with no room for it can still be backed up or erased.
 */
export async function migrate(transaction: WriteTransaction): Promise<void> {
  if (await isMigrated(transaction)) return;
  // What was stored stays, whatever the policy is now.
  const change = startChange(transaction, {
    authorize: [...ACCESS_CLASSES],
    retain: 'records',
    restrictedExport: 'never',
  });
  const held = await allHeld(transaction);
  const classesById = await migrateVersions(change);
  for (const copy of held) await transaction.objectStore('held').put(upgradeHeld(copy, (id) => classesById.get(id)));
  await log(transaction, change.events);
  await transaction.objectStore('settings').put(await readSettings(transaction), 'settings');
  await transaction.objectStore('meta').delete('settings');
  await transaction.objectStore('settings').put(FORMAT_VERSION, 'format');
}
