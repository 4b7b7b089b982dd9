import { wholeExtraction, type CheckedRecord, type PlacedValue } from '../check/checked.ts';
import { createFinding, type EditorFinding } from '../findings/finding.ts';
import { listOf } from '../wording.ts';
import { partsOf, relationOf } from './compare.ts';
import type { Known, KnownVersion } from './known.ts';
import { describeLostEntries, describeRank, fullerPredecessors, placeAmong, rankOf } from './versions.ts';

interface Version extends KnownVersion {
  /** Its first copy in the batch. */
  record?: CheckedRecord;
}

export function conflictFinding(fields: readonly string[], at?: PlacedValue): EditorFinding {
  const message = `A record with this ID came first, and differs in ${listOf(fields)}. A correction needs a higher VERSION. The first stays as it was.`;
  return createFinding('RECORD_CONFLICT', message, at);
}

/** What is to be said of one record's versions once all of them are in order. */
function* findingsAbout(versions: readonly Version[]): Generator<[CheckedRecord, EditorFinding]> {
  const latest = versions.at(-1);
  if (!latest || versions.length === 1) return;
  const fuller = fullerPredecessors(versions.map(({ rank }) => rank));
  for (const [index, { record, rank }] of versions.entries()) {
    if (!record) continue;
    const at = record.links?.id;
    const predecessor = fuller[index];
    // The loss is reported at the later version, unless that is not in the batch.
    if (predecessor) yield [record, createFinding('ENTRIES_LOST', describeLostEntries(rank, predecessor), at)];
    else if (!latest.record && latest.rank.entries < rank.entries)
      yield [record, createFinding('ENTRIES_LOST', describeLostEntries(latest.rank, rank), at)];
    if (rank !== latest.rank)
      yield [record, createFinding('EARLIER_VERSION', `A later version is known: ${describeRank(latest.rank)}.`, at)];
  }
}

/** Sorts out the copies of each ID. `latest` has the records of the batch that are the latest version of their ID. */
export function compareCopies(
  records: readonly CheckedRecord[],
  known: Known,
): { latest: CheckedRecord[]; findings: Map<CheckedRecord, EditorFinding[]> } {
  const findings = new Map<CheckedRecord, EditorFinding[]>();
  const add = (record: CheckedRecord, finding: EditorFinding): unknown =>
    findings.set(record, [...(findings.get(record) ?? []), finding]);
  const versionsById = new Map<string, Version[]>();
  for (const record of records) {
    const { id, links } = record;
    const copy = wholeExtraction(record);
    if (!copy || id === null || !links) continue;
    const versions: Version[] = versionsById.get(id) ?? (known.versions.get(id) ?? []).map((one) => ({ ...one }));
    versionsById.set(id, versions);
    const rank = rankOf(copy);
    const place = placeAmong(versions, rank, (version) => version.relationOf(copy));
    if (place.kind === 'new')
      versions.splice(place.index, 0, {
        rank,
        record,
        relationOf: (other) => relationOf(partsOf(other), partsOf(copy)),
      });
    else if (place.kind === 'conflict') add(record, conflictFinding(place.fields, links.id));
    else if (!place.version.record) place.version.record = record;
    else add(record, createFinding('DUPLICATE_RECORD', 'The same record came earlier in this batch.', links.id));
  }
  const all = [...versionsById.values()];
  for (const versions of all) for (const [record, finding] of findingsAbout(versions)) add(record, finding);
  return { latest: all.flatMap((versions) => versions.at(-1)?.record ?? []), findings };
}
