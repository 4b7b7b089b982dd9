import { isHigherVersion } from '../record/ids.ts';
import { ACCESS_CLASSES, classKeyOf, strictest, unionOf, type Classes } from '../access/classes.ts';
import { raised } from '../access/raise.ts';
import { wholeExtraction, type CheckedDocument, type CheckedRecord, type PlacedValue } from '../check/checked.ts';
import { createFinding, type EditorFinding } from '../findings/finding.ts';
import { groupedBy } from '../grouping.ts';
import { listOf } from '../wording.ts';
import { relationBetween, type Content } from './content.ts';
import type { Known, KnownVersion, RejectedCopy } from './known.ts';
import { standingOf, type Copy, type Standing } from './standing.ts';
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
  const classes = new Map<string, Classes>();
  for (const record of records) {
    if (record.id === null) continue;
    const key = classKeyOf(record.id);
    classes.set(key, unionOf(classes.get(key) ?? [], classesOfId(record)));
  }
  return classes;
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

/** `file` is that of the copy that came first, if it is in the batch. */
export function conflictFinding(fields: readonly string[], at?: PlacedValue, file?: string): EditorFinding {
  const message = `A record with this ID came first${file === undefined ? '' : `, in ${file}`}, and differs in ${listOf(fields)}. A correction needs a higher VERSION. The first stays as it was.`;
  return createFinding('RECORD_CONFLICT', message, at);
}

const settledFinding = (fields: readonly string[], at?: PlacedValue): EditorFinding =>
  createFinding(
    'RECORD_CONFLICT',
    `The copy that is in force in the ledger differs in ${listOf(fields)}. That has been decided there.`,
    at,
  );

const recordsIn = (copies: readonly BatchCopy[]): CheckedRecord[] => copies.flatMap(({ record }) => record ?? []);

/** What is to be said of the copies of one ID that are in the batch. */
function* findingsAbout(
  { versions, conflicts }: Standing<BatchCopy>,
  fileOf: (record?: CheckedRecord) => string | undefined,
  overruled: ReadonlySet<CheckedRecord>,
): Generator<[CheckedRecord, EditorFinding]> {
  for (const { copy, fields, rival } of conflicts) {
    const { record } = copy;
    if (!record) continue;
    const at = record.links?.id;
    yield [
      record,
      overruled.has(record) ? settledFinding(fields, at) : conflictFinding(fields, at, fileOf(rival.record)),
    ];
  }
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

/** Those of the batch that the ledger has decided against. An edit is a new proposal, whatever it says. */
function overruledIn(batch: readonly BatchCopy[], id: string, known: Known): CheckedRecord[] {
  const overruled = known.overruled?.get(id) ?? [];
  const inForce = known.versions.get(id) ?? [];
  if (overruled.length === 0 || inForce.some(({ isBeingEdited }) => isBeingEdited)) return [];
  const isAmong = ({ content }: BatchCopy, others: readonly Content[]): boolean =>
    content !== null && others.some((other) => relationBetween(content, other).kind === 'same');
  const chosen = inForce.map(({ content }) => content);
  return recordsIn(batch.filter((copy) => isAmong(copy, overruled) && !isAmong(copy, chosen)));
}

/** The highest VERSION among rejected copies, if it is above the one that is active. */
export const rejectedCorrectionOf = (active: string, rejected: readonly string[]): string | undefined =>
  rejected.reduce<string | undefined>(
    (highest, one) => (isHigherVersion(one, highest ?? active) ? one : highest),
    undefined,
  );

function* correctionFindings(
  { versions, active }: Standing<BatchCopy>,
  rejected: readonly RejectedCopy[],
): Generator<[CheckedRecord, EditorFinding]> {
  const latest = versions.at(-1);
  const version =
    active &&
    rejectedCorrectionOf(
      latest?.rank.version ?? '',
      rejected.map((copy) => copy.version),
    );
  if (!latest || !version) return;
  const message = `A correction with VERSION ${version} was rejected, so this text may be out of date.`;
  for (const record of recordsIn(latest.copies))
    yield [record, createFinding('CORRECTION_REJECTED', message, record.links?.id)];
}

const rejectedAmong = (records: readonly CheckedRecord[]): RejectedCopy[] =>
  records.flatMap(({ id, verdict, isDraft, links }) =>
    verdict === 'rejected' && !isDraft && links?.version ? { id, version: links.version } : [],
  );

export interface ComparedCopies {
  /** The records of the batch that are the latest version of their ID. */
  latest: CheckedRecord[];
  /** Those whose class is stricter than that of another copy. */
  stricter: Set<CheckedRecord>;
  overruled: Set<CheckedRecord>;
  findings: Map<CheckedRecord, EditorFinding[]>;
}

/** Sorts out the copies of each ID. */
export function compareCopies(documents: readonly CheckedDocument[], known: Known): ComparedCopies {
  const records = documents.flatMap((document) => document.records);
  const rejected = groupedBy([...(known.rejected ?? []), ...rejectedAmong(records)], ({ id }) => id);
  let files: Map<CheckedRecord | undefined, string> | undefined;
  const fileOf = (record?: CheckedRecord): string | undefined =>
    (files ??= new Map(documents.flatMap(({ name, records }) => records.map((one) => [one, name] as const)))).get(
      record,
    );
  const compared: ComparedCopies = { latest: [], stricter: new Set(), overruled: new Set(), findings: new Map() };
  for (const [id, group] of groupedBy(records, (record) => record.id)) {
    if (id === null) continue;
    // Most records are the only copy of their ID, and so have nothing to be compared with.
    if (group.length === 1 && !known.versions.has(id) && !rejected.has(id)) {
      compared.latest.push(...group.filter(wholeExtraction));
      continue;
    }
    const batch = group.map(asCopy);
    for (const record of overruledIn(batch, id, known)) compared.overruled.add(record);
    const offered = batch.map((copy) => ({ ...copy, isHeld: copy.record && compared.overruled.has(copy.record) }));
    const standing = standingOf([...storedCopiesOf(known.versions.get(id) ?? [], batch), ...offered], ACCESS_CLASSES);
    compared.latest.push(...recordsIn(standing.versions.at(-1)?.copies ?? []).slice(0, 1));
    for (const [record, finding] of [
      ...findingsAbout(standing, fileOf, compared.overruled),
      ...correctionFindings(standing, rejected.get(id) ?? []),
    ])
      compared.findings.set(record, [...(compared.findings.get(record) ?? []), finding]);
    const handledAs = new Set(group.map(({ classes }) => strictest(classes)));
    for (const record of handledAs.size > 1 ? group : [])
      if (!standing.classes.includes(strictest(record.classes))) compared.stricter.add(record);
  }
  return compared;
}
