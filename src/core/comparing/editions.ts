// A record is issued in several formats. Each file's copy of it is an edition, and all must say the same.
import type { CheckedDocument, CheckedRecord } from '../check/checked.ts';
import { groupedBy } from '../grouping.ts';
import { allFields, type FieldValue } from '../record/field-values.ts';
import type { Field } from '../record/fields.ts';
import type { FragmentExtraction } from '../report.ts';

export interface FieldPlace {
  line: number;
  page: number | null;
}

export interface EditionField {
  field: Field;
  path: string;
  value: FieldValue;
  /** Unknown for what is stored. */
  place?: FieldPlace;
}

export interface Edition {
  /** In the specification's order. */
  fields: EditionField[];
  /** False for a draft or a rejected record, whose values are compared but never shown. */
  isExtracted: boolean;
}

export const editionOfExtraction = (extraction: FragmentExtraction): Edition => ({
  fields: allFields(extraction),
  isExtracted: true,
});

/** The record must have been checked with `detail`. */
export function editionOf({ extraction, unextracted, fieldLines, fieldPages }: CheckedRecord): Edition {
  const values = extraction ?? unextracted;
  const fields = (values ? allFields(values) : []).map((one) => ({
    ...one,
    place: { line: fieldLines?.[one.path] ?? 1, page: fieldPages?.[one.path] ?? null },
  }));
  return { fields, isExtracted: extraction !== null };
}

/** A record, and where it is in its batch. */
export interface Member {
  document: CheckedDocument;
  record: CheckedRecord;
  documentIndex: number;
  recordIndex: number;
}

export const membersOf = (documents: readonly CheckedDocument[]): Member[] =>
  documents.flatMap((document, documentIndex) =>
    document.records.map((record, recordIndex) => ({ document, record, documentIndex, recordIndex })),
  );

/** By RECORD ID, the records that can be compared. A denied one cannot. */
export const membersById = (documents: readonly CheckedDocument[]): Map<string, Member[]> =>
  groupedBy(
    membersOf(documents).filter(({ record }) => record.id !== null && record.verdict !== 'denied'),
    ({ record }) => record.id ?? '',
  );
