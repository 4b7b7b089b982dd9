import { classKeyOf, isAuthorized, strictest, unionOf, type Classes } from '../../core/access/classes.ts';
import { count } from '../../core/wording.ts';
import { passesThrough } from '../audit/hash-chain.ts';
import { readOtherTrails, readTrail } from '../audit/trail.ts';
import { noteDenied, raiseClasses } from '../records/classes.ts';
import { answer } from '../records/hold.ts';
import { storeCopy, type StoreResult } from '../records/store.ts';
import { StoredRecord, isWaiting, versionsByRecord } from '../records/stored-record.ts';
import type { Change } from '../storage/change.ts';
import type { WriteTransaction } from '../storage/database.ts';
import type { HeldCopy, NewEvent, StoredVersion, Trail } from '../storage/format.ts';
import { declare } from '../user-changes.ts';
import type { BackupContent } from './backup-file.ts';
import { mergeVersions, type Merged } from './merge-versions.ts';

export interface Restored {
  results: StoreResult[];
  declared: number;
  /** Records of the backup whose text is not in the ledger now, since the backup had left it out. */
  withoutText: number;
  /** Left out, because this system is not authorized for them. */
  refused: number;
  /** Withdrawals, choices, corrections and confirmations. Those of an unrelated ledger are passed over. */
  decisions: Record<NonNullable<Merged['decision']>, number>;
}

/**
 * From when on the backup's decisions hold here: all of them if it and this ledger began as one, and those made since an
 * earlier backup of the same ledger if that was restored here. Undefined for an unrelated ledger.
 */
async function decisionsSince(
  transaction: WriteTransaction,
  { trail, otherTrails }: BackupContent,
): Promise<string | undefined> {
  const beginnings = new Set([trail, ...otherTrails].flatMap(({ events: [first] }) => first?.hash ?? []));
  const isRelated = ({ events: [first] }: Trail): boolean => first !== undefined && beginnings.has(first.hash);
  if (isRelated(await readTrail(transaction))) return '';
  const restored = (await readOtherTrails(transaction)).filter(isRelated);
  return restored
    .map(({ events }) => events.at(-1)?.time ?? '')
    .sort()
    .at(-1);
}

/** A trail that carries on from this ledger's own becomes it. Two that differ cannot be spliced, so both are kept. */
async function mergeTrails(transaction: WriteTransaction, { trail, otherTrails }: BackupContent): Promise<void> {
  let own = await readTrail(transaction);
  const endsAtHead =
    (await transaction.objectStore('events').count(IDBKeyRange.lowerBound(own.head.number, true))) === 0;
  if (endsAtHead && passesThrough(trail, own.head) && trail.head.number > own.head.number) {
    const later = trail.events.filter(({ number }) => number > own.head.number);
    await Promise.all(later.map((event) => transaction.objectStore('events').put(event)));
    await transaction.objectStore('meta').put(trail.head, 'head');
    own = trail;
  }
  const kept: Trail[] = [];
  const candidates = [...(await readOtherTrails(transaction)), trail, ...otherTrails];
  for (const candidate of candidates.sort((a, b) => b.head.number - a.head.number)) {
    const isCovered = (longer: Trail): boolean =>
      longer.head.hash === candidate.head.hash || passesThrough(longer, candidate.head);
    if (![own, ...kept].some(isCovered)) kept.push(candidate);
  }
  await transaction.objectStore('otherTrails').clear();
  await Promise.all(kept.map((other) => transaction.objectStore('otherTrails').put(other)));
}

/** `disputed` are the keys of the copies that this restore has put up for review, whatever the backup says of them. */
async function mergeHeld(
  change: Change,
  record: StoredRecord,
  held: HeldCopy,
  since: string | undefined,
  disputed: ReadonlySet<string>,
): Promise<Merged> {
  const stored = await storeCopy(change, record, { held });
  const twin = record.held.find(({ key }) => key === held.key);
  if (!held.answered || !twin || !isWaiting(twin) || disputed.has(held.key)) return stored;
  if (since === undefined || held.answered.time <= since) return { ...stored, decision: 'passed over' };
  answer({ ...change, time: held.answered.time }, record, twin, held.answered.detail);
  change.additions++;
  return { ...stored, decision: 'taken over' };
}

/** Merges a backup by the rules for any other copy. */
export async function restore(change: Change, content: BackupContent): Promise<Restored> {
  const { transaction, policy } = change;
  const since = await decisionsSince(transaction, content);
  await mergeTrails(transaction, content);
  const idClasses = new Map(content.idClasses.map((row) => [row.key, row]));
  const merged: Merged[] = [];
  const denials: NewEvent[] = [];
  const withoutText = new Set<string>();

  /** Gives the ID its classes, and merges its rows if they may be read. */
  async function mergeRows(
    id: string,
    rows: readonly (StoredVersion | HeldCopy)[],
    merge: (record: StoredRecord) => Promise<Merged[]>,
  ): Promise<void> {
    const record = await StoredRecord.read(transaction, id);
    const given: Classes = idClasses.get(classKeyOf(id))?.classes ?? [];
    raiseClasses(change, record, given, 'a backup');
    const classes = unionOf(record.classes, ...rows.map((row) => row.classes));
    const isRefused = !isAuthorized(classes, policy.authorize);
    if (!isRefused) merged.push(...(await merge(record)));
    if (!isRefused && record.inForce.at(-1)?.version.extraction === null) withoutText.add(id);
    for (const row of isRefused ? rows : [])
      denials.push({
        type: 'denied',
        recordId: row.id,
        accessClass: strictest(classes),
        detail: 'Access denied in a backup',
      });
    if (rows.length === 0 || (isRefused && rows.some((row) => 'verdict' in row))) noteDenied(change, record);
    await record.write(transaction);
  }

  for (const versions of versionsByRecord(content.versions))
    await mergeRows(versions[0]?.id ?? '', versions, (record) => mergeVersions(change, record, versions, since));
  const disputed = new Set(merged.flatMap(({ key }) => key ?? []));
  for (const held of content.held)
    await mergeRows(held.awaits ?? '', [held], async (record) => [
      await mergeHeld(change, record, held, since, disputed),
    ]);
  for (const { deniedId } of content.idClasses) if (deniedId !== null) await mergeRows(deniedId, [], async () => []);

  const detail = `Backup merged: ${count(change.events.length, 'change')}. Its trail ends in ${content.trail.head.hash}`;
  const { length: declared } = await declare(change, content.declared);
  change.events.push(...denials, { type: 'restored', detail });
  const amountOf = (kind: Merged['decision']): number => merged.filter(({ decision }) => decision === kind).length;
  return {
    results: merged.flatMap(({ result, decision }) => (decision === 'taken over' ? [] : result)),
    declared,
    withoutText: withoutText.size,
    refused: denials.length,
    decisions: { 'taken over': amountOf('taken over'), 'passed over': amountOf('passed over') },
  };
}
