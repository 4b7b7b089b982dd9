import { ACCESS_CLASSES, type Classes } from '../../core/access/classes.ts';
import { log, readTrail } from '../audit/trail.ts';
import { mergeVersions } from '../backup/merge-versions.ts';
import { raiseClasses } from '../records/classes.ts';
import { StoredRecord, linkOf } from '../records/stored-record.ts';
import { note, startChange, type Change } from '../storage/change.ts';
import type { ReadTransaction, WriteTransaction } from '../storage/database.ts';
import { FORMAT_VERSION, type StoredVersion } from '../storage/format.ts';
import { allHeld, eachVersion, formatOfRows, linkAt, readSettings, versionRange } from '../storage/rows.ts';
import { upgradeHeld, upgradeVersions } from './from-format-1.ts';
import { classesOfHeld, isReinstatement, withReinstatement } from './from-format-2.ts';

export const isMigrated = async (transaction: ReadTransaction): Promise<boolean> =>
  (await formatOfRows(transaction)) === FORMAT_VERSION;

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
    const first = stored[0];
    const link = linkOf(versions, []);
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
    await transaction.objectStore('links').put(endsDamaged ? { ...link, latest: 0 } : link);
  }
  for (const { oldId, versions } of renamed) {
    await transaction.objectStore('versions').delete(versionRange(oldId));
    await transaction.objectStore('links').delete(oldId);
    const record = await StoredRecord.read(transaction, versions[0]?.id ?? '');
    await mergeVersions(change, record, versions);
    await record.write(transaction);
  }
  return classesById;
}

async function migrateFromFormat1(change: Change): Promise<void> {
  const { transaction } = change;
  const held = await allHeld(transaction);
  const classesById = await migrateVersions(change);
  for (const copy of held) await transaction.objectStore('held').put(upgradeHeld(copy, (id) => classesById.get(id)));
  await transaction.objectStore('settings').put(await readSettings(transaction), 'settings');
  await transaction.objectStore('meta').delete('settings');
}

async function migrateFromFormat2(change: Change): Promise<void> {
  const { transaction } = change;
  const reinstatements = (await readTrail(transaction)).events.filter(isReinstatement);
  const heldIds = (await allHeld(transaction)).flatMap(({ id }) => id ?? []);
  for (const id of new Set([...(await transaction.objectStore('links').getAllKeys()), ...heldIds])) {
    const record = await StoredRecord.read(transaction, id);
    const stored = await linkAt(transaction, id);
    for (const version of record.versions) {
      record.addClasses(version.classes);
      const dated = withReinstatement(version, reinstatements);
      if (dated !== version) record.updateVersion(dated);
    }
    for (const copy of record.held) raiseClasses(change, record, classesOfHeld(copy), copy.file);
    await record.write(transaction);
    const link = linkOf(record.versions, record.held);
    // If the latest version is damaged, no other may pass for it.
    const isLatestIntact = record.versions.some(({ number }) => number === stored?.latest);
    if (stored && !isLatestIntact)
      await transaction.objectStore('links').put({ ...stored, isActive: stored.verdict === 'accepted' });
    else if (link) await transaction.objectStore('links').put(link);
  }
}

/**
 * Brings the rows of an earlier format up to this one, all or nothing. It is not part of opening the database, so that a
 * ledger with no room for it can still be backed up or erased.
 */
export async function migrate(transaction: WriteTransaction): Promise<void> {
  const format = await formatOfRows(transaction);
  if (format === FORMAT_VERSION) return;
  // What was stored stays, whatever the policy is now.
  const change = startChange(transaction, {
    authorize: [...ACCESS_CLASSES],
    retain: 'records',
    restrictedExport: 'never',
  });
  if (format === 1) await migrateFromFormat1(change);
  await migrateFromFormat2(change);
  await log(transaction, change.events);
  await transaction.objectStore('settings').put(FORMAT_VERSION, 'format');
}
