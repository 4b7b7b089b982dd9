import { describeRank } from '../../core/chain/versions.ts';
import { toRecordText } from '../../core/record/record-text.ts';
import { withConfirmed } from '../records/confirm.ts';
import { rankOfVersion } from '../records/fingerprint.ts';
import { addVersion, complete, isSameReading, placeCopy, rivalsOf, type Stored } from '../records/store.ts';
import type { StoredRecord } from '../records/stored-record.ts';
import { note, type Change } from '../storage/change.ts';
import type { StoredVersion } from '../storage/format.ts';

/** What became of one item of a backup. A `decision` was taken over, or passed over because it is another ledger's. */
export type Merged = Stored & { decision?: 'taken over' | 'passed over' };

/** When the user last said whether the version is in force. Its mere arrival is no decision. */
const decidedAt = ({ retired, reinstatedAt = '' }: StoredVersion): string => retired?.time ?? reinstatedAt;

/** Pairs each version with the stored one that it is. Without their text, a reading and its correction can look the same. */
function twinsOf(versions: readonly StoredVersion[], stored: readonly StoredVersion[]): Map<StoredVersion, number> {
  const twins = new Map<StoredVersion, number>();
  const tests = [
    (a: StoredVersion, b: StoredVersion): boolean => a.savedAt === b.savedAt && a.file === b.file,
    (a: StoredVersion, b: StoredVersion): boolean => !a.retired === !b.retired,
    (): boolean => true,
  ];
  for (const fits of tests) {
    for (const version of versions.filter((one) => !twins.has(one))) {
      const taken = [...twins.values()];
      const twin = stored.find(
        (one) => !taken.includes(one.number) && fits(one, version) && isSameReading(one, version),
      );
      if (twin) twins.set(version, twin.number);
    }
  }
  return twins;
}

function takeOver(change: Change, record: StoredRecord, version: StoredVersion, what: string): Merged {
  record.updateVersion(version);
  note(
    change,
    'changed',
    version,
    `${describeRank(rankOfVersion(version))} from ${version.file} ${what}, as in the backup`,
  );
  change.additions++;
  return { result: 'already there', decision: 'taken over' };
}

function mergeTwin(
  change: Change,
  record: StoredRecord,
  version: StoredVersion,
  number: number,
  since: string | undefined,
): Merged {
  const twin = (): StoredVersion => record.versions.find((one) => one.number === number) ?? version;
  let merged: Merged = {
    result: complete(change, record, twin(), version) && !version.retired ? 'added' : 'already there',
  };
  const { confirmed, retired, reinstatedAt } = version;
  // A confirmation contradicts nothing, so it counts from any ledger.
  if (confirmed?.codes.some((code) => !twin().confirmed?.codes.includes(code)))
    merged = takeOver(change, record, withConfirmed(twin(), confirmed.codes, confirmed.time), 'confirmed');
  if (!retired === !twin().retired || decidedAt(version) <= decidedAt(twin())) return merged;
  // A replaced version waits for review beside its rival. A withdrawn one has none, and would stay in force unseen.
  const isUnopposed = retired?.reason === 'withdrawn' && decidedAt(twin()) === '';
  const holdsHere = since === undefined ? isUnopposed : decidedAt(version) > since;
  if (!holdsHere || (!retired && rivalsOf(record, version).length > 0)) return { ...merged, decision: 'passed over' };
  return takeOver(change, record, { ...twin(), retired, reinstatedAt }, retired?.reason ?? 'put back in force');
}

/**
 * Merges the versions of one record. Of two decisions on a version the later holds, if the backup's was made after `since`.
 * The versions answer no held copy: that review may have begun after they were saved.
 */
export async function mergeVersions(
  change: Change,
  record: StoredRecord,
  versions: readonly StoredVersion[],
  since?: string,
): Promise<Merged[]> {
  const before = record.inForce;
  const history = record.versions;
  const twins = twinsOf(versions, history);
  const results = new Map<StoredVersion, Merged>();
  // What goes out of force makes room for what replaced it.
  const retiredTwins = versions.filter((version) => version.retired && twins.has(version));
  for (const version of new Set([...retiredTwins, ...versions])) {
    const number = twins.get(version);
    const text = (): string | null => version.extraction && toRecordText(version.extraction);
    if (number !== undefined) results.set(version, mergeTwin(change, record, version, number, since));
    else if (!version.retired)
      results.set(version, await placeCopy(change, record, { version, text }, { history: [] }));
    else {
      addVersion(change, record, version, 'history');
      results.set(version, { result: 'earlier version' });
    }
  }
  // Each side may have withdrawn the version that the other kept.
  const last = before.at(-1)?.version;
  if (last && record.inForce.length === 0) {
    record.updateVersion(last);
    note(
      change,
      'changed',
      last,
      `${describeRank(rankOfVersion(last))} from ${last.file} stays in force, since no other version is`,
    );
  }
  return versions.flatMap((version) => results.get(version) ?? []);
}
