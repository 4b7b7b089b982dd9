import { ACCESS_CLASSES, classKeyOf, strictest, unionOf, type Classes } from '../access/classes.ts';
import { raised } from '../access/raise.ts';
import { wholeExtraction, type CheckedDocument, type CheckedRecord, type PlacedValue } from '../check/checked.ts';
import { createFinding, type EditorFinding } from '../findings/finding.ts';
import { groupedBy } from '../grouping.ts';
import { listOf } from '../wording.ts';
import { relationBetween } from './content.ts';
import type { Known, KnownVersion } from './known.ts';
import { classesAmong, standingOf, type Copy, type Standing } from './standing.ts';
import { describeLostEntries, describeRank, fullerPredecessors } from './versions.ts';

/** Without `record`, it is in the ledger. */
type BatchCopy = Copy & { record?: CheckedRecord };

export const classesOfId = ({ markedAs, isDraft }: CheckedRecord): Classes => (isDraft ? [] : markedAs);

function asCopy(record: CheckedRecord): BatchCopy {
  const extraction = wholeExtraction(record);
  return {
    record,
    classes: record.classes,
    classesOfId: classesOfId(record),
    content: extraction ? { extraction } : null,
  };
}

/** By `classKeyOf`, the classes that these records give their IDs. */
export function classesByKey(records: readonly CheckedRecord[]): Map<string, Classes> {
  const groups = groupedBy(
    records.filter(({ id }) => id !== null),
    ({ id }) => classKeyOf(id ?? ''),
  );
  return new Map([...groups].map(([key, group]) => [key, classesAmong(group.map(asCopy))]));
}

/** A class belongs to the RECORD ID. So each record is handled like its other copies, and denied if they are. */
export function withClassesOfIds(
  documents: readonly CheckedDocument[],
  known: Known['classes'],
  authorize: Classes,
): CheckedDocument[] {
  const inBatch = classesByKey(documents.flatMap(({ records }) => records));
  const classesOf = (record?: CheckedRecord): Classes => {
    const key = record?.id ? classKeyOf(record.id) : '';
    return unionOf(inBatch.get(key) ?? [], known.get(key) ?? []);
  };
  return documents.map((document) => raised(document, { classesOf, cause: 'copy', authorize }));
}

export function conflictFinding(fields: readonly string[], at?: PlacedValue): EditorFinding {
  const message = `A record with this ID came first, and differs in ${listOf(fields)}. A correction needs a higher VERSION. The first stays as it was.`;
  return createFinding('RECORD_CONFLICT', message, at);
}

const recordsIn = (copies: readonly BatchCopy[]): CheckedRecord[] => copies.flatMap(({ record }) => record ?? []);

/** What is to be said of the copies of one ID that are in the batch. */
function* findingsAbout({ versions, conflicts }: Standing<BatchCopy>): Generator<[CheckedRecord, EditorFinding]> {
  for (const { copy, fields } of conflicts)
    if (copy.record) yield [copy.record, conflictFinding(fields, copy.record.links?.id)];
  const latest = versions.at(-1);
  const fuller = fullerPredecessors(versions.map(({ rank }) => rank));
  for (const [index, { copies, rank }] of versions.entries()) {
    const [record, ...duplicates] = recordsIn(copies);
    if (!record || !latest) continue;
    for (const duplicate of duplicates)
      yield [
        duplicate,
        createFinding('DUPLICATE_RECORD', 'The same record came earlier in this batch.', duplicate.links?.id),
      ];
    const at = record.links?.id;
    const predecessor = fuller[index];
    // The loss is reported at the later version, unless that is not in the batch.
    if (predecessor) yield [record, createFinding('ENTRIES_LOST', describeLostEntries(rank, predecessor), at)];
    else if (latest.rank.entries < rank.entries && recordsIn(latest.copies).length === 0)
      yield [record, createFinding('ENTRIES_LOST', describeLostEntries(latest.rank, rank), at)];
    if (rank !== latest.rank)
      yield [record, createFinding('EARLIER_VERSION', `A later version is known: ${describeRank(latest.rank)}.`, at)];
  }
}

function storedCopiesOf(stored: readonly KnownVersion[], batch: readonly BatchCopy[]): BatchCopy[] {
  const isCorrected = ({ content: old, isBeingEdited }: KnownVersion): boolean =>
    isBeingEdited === true && batch.some(({ content }) => content && relationBetween(content, old).kind === 'conflict');
  return stored.filter((one) => !isCorrected(one)).map(({ content }) => ({ content, classes: [], classesOfId: [] }));
}

export interface ComparedCopies {
  /** The records of the batch that are the latest version of their ID. */
  latest: CheckedRecord[];
  /** Those whose class is stricter than that of another copy. */
  stricter: Set<CheckedRecord>;
  findings: Map<CheckedRecord, EditorFinding[]>;
}

/** Sorts out the copies of each ID. */
export function compareCopies(records: readonly CheckedRecord[], known: Known): ComparedCopies {
  const compared: ComparedCopies = { latest: [], stricter: new Set(), findings: new Map() };
  for (const [id, group] of groupedBy(records, (record) => record.id)) {
    if (id === null) continue;
    // Most records are the only copy of their ID, and so have nothing to be compared with.
    if (group.length === 1 && !known.versions.has(id)) {
      compared.latest.push(...group.filter(wholeExtraction));
      continue;
    }
    const batch = group.map(asCopy);
    const standing = standingOf([...storedCopiesOf(known.versions.get(id) ?? [], batch), ...batch], ACCESS_CLASSES);
    compared.latest.push(...recordsIn(standing.versions.at(-1)?.copies ?? []).slice(0, 1));
    for (const [record, finding] of findingsAbout(standing))
      compared.findings.set(record, [...(compared.findings.get(record) ?? []), finding]);
    const handledAs = new Set(group.map(({ classes }) => strictest(classes)));
    for (const record of handledAs.size > 1 ? group : [])
      if (!standing.classes.includes(strictest(record.classes))) compared.stricter.add(record);
  }
  return compared;
}
