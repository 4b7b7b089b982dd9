import type { FragmentExtraction } from '../report.ts';
import { ENTRY_FIELDS, RECORD_FIELDS, fieldPath, type Field } from './fields.ts';

export type FieldValue = string | string[] | number | null;

export interface ExtractedField {
  field: Field;
  path: string;
  value: FieldValue;
}

function fieldsWithValues(fields: readonly Field[], index: number, values: object): ExtractedField[] {
  return fields.flatMap((field) => {
    const value = (values as Record<string, FieldValue | undefined>)[field.key];
    return value === undefined ? [] : [{ field, path: fieldPath(field, index), value }];
  });
}

export const headerFields = ({ record }: FragmentExtraction): ExtractedField[] =>
  fieldsWithValues(RECORD_FIELDS, -1, record);

export const entryFields = (entry: FragmentExtraction['entry'][number], index: number): ExtractedField[] =>
  fieldsWithValues(ENTRY_FIELDS, index, { ...entry, ...entry.body });

/** An extraction as a flat list, in canonical order. */
export const allFields = (extraction: FragmentExtraction): ExtractedField[] => [
  ...headerFields(extraction),
  ...extraction.entry.flatMap(entryFields),
];

/** A value as a record would write it. */
export const asText = (value: FieldValue): string =>
  Array.isArray(value) ? value.join('; ') : String(value ?? 'NONE');
