import { isAuthorized, unionOf } from '../../core/access/classes.ts';
import { toRecordText } from '../../core/record/record-text.ts';
import { count } from '../../core/wording.ts';
import { passesThrough } from '../audit/hash-chain.ts';
import { readOtherTrails, readTrail, type NewEvent } from '../audit/trail.ts';
import { addVersion, complete, isSameReading, placeCopy, storeCopy, type StoreResult } from '../records/store.ts';
import { StoredRecord } from '../records/stored-record.ts';
import type { Change } from '../storage/change.ts';
import type { WriteTransaction } from '../storage/database.ts';
import type { HeldCopy, StoredVersion, Trail } from '../storage/format.ts';
import { groupedById } from '../storage/upgrade.ts';
import { declare } from '../user-changes.ts';
import type { BackupContent } from './backup-file.ts';

export interface Restored {
  results: StoreResult[];
  declared: number;
  /** Left out, because this system is not authorized for them. */
  refused: number;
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

/** Merges the versions of one record. They answer no held copy: that review may have begun after they were saved. */
export async function mergeVersions(change: Change, versions: readonly StoredVersion[]): Promise<StoreResult[]> {
  const record = await StoredRecord.read(change.transaction, versions[0]?.id ?? '');
  // Without their text, a replaced reading and the one that replaced it can look the same. Both are wanted.
  const history = record.versions;
  const results: StoreResult[] = [];
  for (const version of versions) {
    if (!version.retired) {
      const text = (): string | null => version.extraction && toRecordText(version.extraction);
      results.push((await placeCopy(change, record, { version, text }, { history })).result);
      continue;
    }
    const matches = history.filter((other) => isSameReading(other, version));
    const known = matches.find(({ retired }) => retired) ?? matches[0];
    if (known) complete(change, record, known, version);
    else addVersion(change, record, version, 'history');
    results.push(known ? 'already there' : 'earlier version');
  }
  await record.write(change.transaction);
  return results;
}

/** Merges a backup by the rules for any other copy. */
export async function restore(change: Change, content: BackupContent): Promise<Restored> {
  await mergeTrails(change.transaction, content);
  const results: StoreResult[] = [];
  const denials: NewEvent[] = [];
  const isRefused = (rows: readonly (StoredVersion | HeldCopy)[]): boolean => {
    if (isAuthorized(unionOf(...rows.map(({ classes }) => classes)), change.policy.authorize)) return false;
    for (const { id, accessClass } of rows)
      denials.push({ type: 'denied', recordId: id, accessClass, detail: 'Access denied in a backup' });
    return true;
  };
  for (const versions of groupedById(content.versions))
    if (!isRefused(versions)) results.push(...(await mergeVersions(change, versions)));
  for (const held of content.held) if (!isRefused([held])) results.push((await storeCopy(change, { held })).result);
  const detail = `Backup merged: ${count(change.events.length, 'change')}. Its trail ends in ${content.trail.head.hash}`;
  const declared = await declare(change, content.declared);
  change.events = [...change.events, ...denials, { type: 'restored', detail }];
  return { results, declared, refused: denials.length };
}
