import { isAuthorized } from '../../core/access/classes.ts';
import type { Policy } from '../../core/access/policy.ts';
import { describeRank, type Rank } from '../../core/chain/versions.ts';
import { wholeExtraction, type CheckedDocument } from '../../core/check/checked.ts';
import { note, type Change } from '../storage/change.ts';
import type { ReadTransaction } from '../storage/database.ts';
import type { HeldCopy, StoredVersion } from '../storage/format.ts';
import { allHeld, heldAt } from '../storage/rows.ts';
import { copiesIn, type Original } from './copies.ts';
import { keyOfVersion, rankOfVersion } from './fingerprint.ts';
import { answer } from './hold.ts';
import { addVersion, isSameReading, retire, rivalsOf } from './store.ts';
import { StoredRecord, coveredBy, inForce, type RankedVersion } from './stored-record.ts';

const gone = (): Error => new Error('It is no longer in the ledger as it was shown. Another tab may have changed it.');

async function openHeld(transaction: ReadTransaction, key: string, policy: Policy): Promise<[HeldCopy, StoredRecord]> {
  const held = await heldAt(transaction, key);
  if (!held) throw gone();
  const record = await StoredRecord.read(transaction, held.awaits ?? '');
  if (!isAuthorized(held.classes, policy.authorize)) throw new Error('This system is not authorized for this copy.');
  record.requireAuthorized(policy);
  return [held, record];
}

/** What using a conflicting copy would do. */
export interface Comparison {
  /** The versions that it would replace, earliest first. */
  replaces: RankedVersion[];
  /** The record's latest version now, and afterwards. */
  latestNow: Rank | undefined;
  latestAfter: Rank | undefined;
}

export async function compareWithStored(
  transaction: ReadTransaction,
  key: string,
  policy: Policy,
): Promise<Comparison | undefined> {
  const [{ conflict }, record] = await openHeld(transaction, key, policy);
  if (!conflict) return undefined;
  const replaces = rivalsOf(record, conflict.version, conflict.difference === 'reading');
  const after = [...record.versions.filter((version) => !replaces.includes(version)), conflict.version];
  return {
    replaces: inForce(replaces),
    latestNow: record.inForce.at(-1)?.rank,
    latestAfter: inForce(after).at(-1)?.rank,
  };
}

/** What is so after a decision on a held copy. */
export interface Aftermath {
  /** The record's latest version, if any is stored. */
  latest: Rank | undefined;
  /** The stored version that says what the copy says. */
  twin: Rank | undefined;
}

const aftermathOf = ({ conflict }: HeldCopy, { inForce }: StoredRecord): Aftermath => ({
  latest: inForce.at(-1)?.rank,
  twin: inForce.find(({ version }) => conflict && isSameReading(version, conflict.version))?.rank,
});

/** Puts a conflicting copy in force. What it replaces stays as history. */
export async function useCopy(change: Change, key: string): Promise<Aftermath> {
  const [held, record] = await openHeld(change.transaction, key, change.policy);
  if (!held.conflict) throw new Error('Nothing of this copy was stored but its findings. Check its file again.');
  const version = coveredBy(held.conflict.version, held.classes);
  const isInForce = record.inForce.some((ranked) => isSameReading(ranked.version, version));
  if (isInForce && held.answered) return aftermathOf(held, record);
  if (!isInForce) {
    retire(change, record, rivalsOf(record, version, held.conflict.difference === 'reading'));
    // The record may have been removed since, and its classes forgotten.
    if (record.classes.length === 0) record.addClasses(version.classes);
    addVersion(change, record, { ...version, reinstatedAt: change.time }, 'the copy that the user chose');
  }
  answer(change, record, held, 'The user chose it');
  await record.write(change.transaction);
  return aftermathOf(held, record);
}

export const isNewReading = ({ conflict, answered }: HeldCopy): boolean =>
  conflict?.difference === 'reading' && !answered;

/** Uses the new reading of every file that was checked again, or of those with these keys. Returns how many. */
export async function useNewReadings(change: Change, keys?: ReadonlySet<string>): Promise<number> {
  const readings = (await allHeld(change.transaction))
    .filter((held) => isNewReading(held) && isAuthorized(held.classes, change.policy.authorize))
    .filter(({ key }) => keys?.has(key) ?? true)
    .sort((a, b) => a.savedAt.localeCompare(b.savedAt));
  for (const { key } of readings) await useCopy(change, key);
  return readings.length;
}

async function close(change: Change, key: string, detailFor: (record: StoredRecord) => string): Promise<Aftermath> {
  const [held, record] = await openHeld(change.transaction, key, change.policy);
  if (!held.answered) {
    answer(change, record, held, detailFor(record));
    change.additions++;
  }
  await record.write(change.transaction);
  return aftermathOf(held, record);
}

export const keepStored = (change: Change, key: string): Promise<Aftermath> =>
  close(change, key, ({ inForce }) =>
    inForce.length > 0 ? 'The user kept what was stored' : 'The user did not use it',
  );

/** The stored records that an edit began with, and that it has kept under another ID: their RECORD SIGNATURE shows that. */
export async function misreadIdsOf(
  transaction: ReadTransaction,
  edited: readonly CheckedDocument[],
  original: Original,
): Promise<string[]> {
  const records = edited.flatMap((document) => document.records).filter(wholeExtraction);
  const uuids = new Set(records.flatMap(({ links }) => links?.uuids.map(({ value }) => value) ?? []));
  const misread = [];
  for (const id of original.ids) {
    if (records.some((record) => record.id === id)) continue;
    const { inForce: versions } = await StoredRecord.read(transaction, id);
    const isEdited = ({ version }: RankedVersion): boolean =>
      original.keys.has(keyOfVersion(version)) && version.uuids.some((uuid) => uuids.has(uuid));
    if (versions.some(isEdited)) misread.push(id);
  }
  return misread;
}

/** Takes records out of the review queue that lack nothing but anchors, and so are sound as fragments. */
export async function answerFragments(change: Change, documents: readonly CheckedDocument[]): Promise<void> {
  for (const copy of documents.flatMap((document) => copiesIn(document, ''))) {
    if (!copy || !('held' in copy) || copy.held.reason !== 'rejected') continue;
    const { key, findings } = copy.held;
    const isSound = findings.every(({ severity, code }) => severity !== 'error' || code === 'ANCHOR_NOT_FOUND');
    if (isSound && (await heldAt(change.transaction, key)))
      await close(change, key, () => 'The user checked it as a fragment');
  }
}

export async function deleteHeld(change: Change, key: string): Promise<Aftermath | undefined> {
  if (!(await heldAt(change.transaction, key))) return undefined;
  const [held, record] = await openHeld(change.transaction, key, change.policy);
  record.deleteHeld(key);
  await record.write(change.transaction);
  note(
    change,
    'removed',
    held,
    `The ${held.reason === 'conflict' ? 'conflicting' : held.reason} copy from ${held.file} was deleted by the user`,
  );
  return aftermathOf(held, record);
}

async function changeVersion(
  change: Change,
  id: string,
  number: number,
  update: (record: StoredRecord, version: StoredVersion) => string,
): Promise<void> {
  const record = await StoredRecord.read(change.transaction, id);
  record.requireAuthorized(change.policy);
  const version = record.versions.find((one) => one.number === number);
  if (!version) throw gone();
  const done = update(record, version);
  note(change, 'changed', version, `${describeRank(rankOfVersion(version))} from ${version.file} ${done}`);
  change.additions++;
  await record.write(change.transaction);
}

export const withdrawVersion = (change: Change, id: string, number: number): Promise<void> =>
  changeVersion(change, id, number, (record, version) => {
    if (version.retired) throw gone();
    if (record.inForce.length === 1)
      throw new Error('This is the record’s only version in force. Remove the record instead.');
    record.updateVersion({ ...version, retired: { reason: 'withdrawn', time: change.time } });
    return 'withdrawn by the user, and kept as history';
  });

/** Undoes a withdrawal or a replacement. */
export const reinstateVersion = (change: Change, id: string, number: number): Promise<void> =>
  changeVersion(change, id, number, (record, version) => {
    if (!version.retired) throw gone();
    retire(change, record, rivalsOf(record, version, true));
    record.updateVersion({ ...version, retired: null, reinstatedAt: change.time });
    return 'put back in force by the user';
  });
