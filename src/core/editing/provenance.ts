// What a text in the editor keeps from where it came from. No edit lowers a class, or makes a reader's warning go unseen.
import { classKeyOf, isProtected, unionOf, type Classes } from '../access/classes.ts';
import { raised } from '../access/raise.ts';
import { partsOf, withoutWhitespace } from '../chain/compare.ts';
import { wholeExtraction, type CheckedDocument, type CheckedRecord } from '../check/checked.ts';
import { DOCUMENT_FINDINGS } from '../findings/documents.ts';
import { toFinding } from '../findings/finding.ts';
import type { Extraction, Finding } from '../report.ts';

/** A warning about how a file was read, which its text alone would not give again. */
export interface CarriedDoubt {
  finding: Finding;
  /** The record that it is about, from 0. Null for the whole file. */
  record: number | null;
  /** The value that it is about. Once that has been edited, the doubt is settled. */
  value?: string;
}

export interface Provenance {
  /** The protected classes of the records that came in, by `classKeyOf` their IDs. */
  classesById: Readonly<Record<string, Classes>>;
  /** Those of all that came in. They cover a record with any other ID, which could be one of those renamed. */
  classes: Classes;
  doubts: readonly CarriedDoubt[];
}

export const NO_PROVENANCE: Provenance = { classesById: {}, classes: [], doubts: [] };

const isOfReading = ({ code, severity }: Finding): boolean => severity === 'warning' && code in DOCUMENT_FINDINGS;

function valueAt(extraction: Extraction | undefined, wanted: string | null): string | undefined {
  const part = extraction && wanted !== null ? partsOf(extraction).find(({ path }) => path === wanted) : undefined;
  return part && withoutWhitespace(part.text);
}

export const doubtsAmong = (
  findings: readonly Finding[],
  record: number | null,
  extraction?: Extraction,
): CarriedDoubt[] =>
  findings
    .filter(isOfReading)
    .map((finding) => ({ finding: toFinding(finding), record, value: valueAt(extraction, finding.path) }));

/** A guess is left behind, since supplying a missing classification is a mend. */
export function provenanceOf({ format, findings, records, unrecognized }: CheckedDocument): Provenance {
  const readable = records.filter(({ verdict }) => verdict !== 'denied');
  const classesById: Record<string, Classes> = {};
  for (const { id, markedAs } of readable)
    if (id !== null)
      classesById[classKeyOf(id)] = unionOf(classesById[classKeyOf(id)] ?? [], markedAs.filter(isProtected));
  const marked = new Set([...readable.flatMap(({ markedAs }) => markedAs), ...(unrecognized?.markedAs ?? [])]);
  // Plain text gives its warnings again, for as long as they hold.
  const ofRecords =
    format === 'text' ? [] : records.flatMap((one, index) => doubtsAmong(one.findings, index, wholeExtraction(one)));
  return {
    classesById,
    classes: unionOf([...marked]).filter(isProtected),
    doubts: [...doubtsAmong(findings, null), ...ofRecords],
  };
}

/** After more text has come in. What names no record of its own may have gone into any. */
export function joinProvenance(before: Provenance, added: Provenance): Provenance {
  const everywhere = Object.keys(added.classesById).length === 0 ? added.classes : [];
  const keys = Object.keys({ ...before.classesById, ...added.classesById });
  const classesOf = (key: string): Classes =>
    unionOf(before.classesById[key] ?? [], added.classesById[key] ?? [], everywhere);
  return {
    classesById: Object.fromEntries(keys.map((key) => [key, classesOf(key)])),
    classes: unionOf(before.classes, added.classes),
    doubts: before.doubts,
  };
}

function withDoubts(record: CheckedRecord, doubts: readonly CarriedDoubt[]): CheckedRecord {
  const extraction = wholeExtraction(record);
  const isOpen = ({ finding: { code, path }, value }: CarriedDoubt): boolean =>
    !record.findings.some((own) => own.code === code && own.path === path) &&
    (value === undefined || !extraction || value === valueAt(extraction, path));
  const carried = doubts.filter(isOpen).map(({ finding }) => {
    const line = record.fieldLines?.[finding.path ?? ''] ?? null;
    return { ...finding, line, column: line && 1 };
  });
  return carried.length > 0 && record.links ? { ...record, findings: [...carried, ...record.findings] } : record;
}

export function withProvenance(
  document: CheckedDocument,
  { classesById, classes, doubts }: Provenance,
  authorize: Classes,
): CheckedDocument {
  const ofFile = doubts.flatMap(({ finding, record }) =>
    record === null && document.records.length > 0 ? finding : [],
  );
  const records = document.records.map((one, index) =>
    withDoubts(
      one,
      doubts.filter(({ record }) => record === index),
    ),
  );
  const classesOf = (record?: CheckedRecord): Classes => classesById[classKeyOf(record?.id ?? '')] ?? classes;
  return raised(
    { ...document, findings: [...document.findings, ...ofFile], records },
    { classesOf, cause: 'origin', authorize },
  );
}
