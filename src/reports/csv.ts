import { stringify } from 'csv-stringify/browser/esm/sync';
import { handledAs, isAccessClass } from '../core/access/classes.ts';
import { entryFields, headerFields, type FieldValue } from '../core/record/field-values.ts';
import { FIELD, FIELDS, type Field } from '../core/record/fields.ts';
import type { DocumentReport, Finding, RecordReport, Report } from '../core/report.ts';
import { printable } from './escape.ts';

/** Excel cuts a longer cell, and shifts the rest of its row. */
const LONGEST_CELL = 32_000;
const LEADING: Field[] = [FIELD['RECORD ID'], FIELD['ACCESS CLASSIFICATION']];
const VALUE_FIELDS = FIELDS.filter((field) => !LEADING.includes(field));

const columnOf = ({ scope, key }: Field): string => `${scope}_${key}`.replace('record_entry_', 'entry_');
const COLUMNS = ['file', 'record_id', 'classification', 'verdict', 'findings', ...VALUE_FIELDS.map(columnOf), 'notice'];

/**
 * Wherever a cell could begin. A spreadsheet that splits at semicolons or tabs does not see our quotes as quotes, so it
 * also begins one after `;`, a tab or a line break inside a value. It skips spaces and quotes before a formula's sign.
 */
const BEFORE_A_FORMULA = /(?:^|(?<=[;\t\n]))(?=(?:[^\S\t\n]|")*[=+\-@＝＋－＠])|^(?=\s+[=+\-@＝＋－＠])/g;

function cell(value: FieldValue | undefined): string {
  const written = Array.isArray(value) ? value.join('; ') : String(value ?? '');
  const text = written.replace(/[^\t\n]+/g, printable);
  const fitted =
    text.length > LONGEST_CELL
      ? `${text.slice(0, LONGEST_CELL)} [cut to fit a cell: the JSON report has all of it]`
      : text;
  return fitted.replace(BEFORE_A_FORMULA, "'");
}

const codesOf = (findings: readonly Finding[]): string[] => [...new Set(findings.map(({ code }) => code))];

function rowsOf({ name, findings }: DocumentReport, record: RecordReport): (FieldValue | undefined)[][] {
  const { id, access_class, verdict, extraction } = record;
  const classification = access_class && !isAccessClass(access_class) ? access_class : handledAs(record);
  const lead = [name, id, classification, verdict, codesOf([...findings, ...record.findings])];
  if (!extraction) return [lead];
  const entries = extraction.entry.length > 0 ? extraction.entry.map(entryFields) : [[]];
  return entries.map((entry) => {
    const values = new Map([...headerFields(extraction), ...entry].map(({ field, value }) => [field, value]));
    return [...lead, ...VALUE_FIELDS.map((field) => values.get(field))];
  });
}

/** A row for each entry. A record without an extraction, or a file without a record, still gets one. */
export function toCsv({ documents, notice }: Report): string {
  const rows = documents.flatMap((document) =>
    document.records.length > 0
      ? document.records.flatMap((record) => rowsOf(document, record))
      : [[document.name, null, null, 'unreadable', codesOf(document.findings)]],
  );
  const cells = rows.map((row) => COLUMNS.map((column, index) => cell(column === 'notice' ? notice : row[index])));
  return `\ufeff${stringify([COLUMNS, ...cells], { record_delimiter: 'windows', quoted: true })}`;
}
