import type { Sheet } from '../core/conformance/sheet.ts';
import type { Extraction } from '../core/report.ts';
import { listOf } from '../core/wording.ts';
import type { IsInScope } from './scope.ts';
import { sheetAsText } from './sheet.ts';
import { styleOf, type OwnRule } from '../core/house-style/own-rules.ts';
import type { Classes } from '../core/access/classes.ts';
import { contentOf, guarded, type Clearance } from '../core/access/export-guard.ts';
import { classesIn, type CheckedDocument, type CheckedRecord } from '../core/check/checked.ts';
import { toReport } from '../core/check/to-report.ts';
import { asEditableText } from '../core/editing/editable-text.ts';
import { toRecordText } from '../core/record/record-text.ts';
import type { FragmentExtraction, Report } from '../core/report.ts';
import { count } from '../core/wording.ts';
import { toCsv } from './csv.ts';
import { printable, toSafeJson } from './escape.ts';
import { activeEntries, feedLineOf, type FeedOptions } from './feed.ts';
import { toJson } from './json.ts';
import { toSarif } from './sarif.ts';

/** Something that could leave the page. It cannot be written without a clearance. */
export interface Exportable {
  /** For the audit trail. */
  label: string;
  recordId?: string | null;
  fileName: string;
  /** The classes of each record in it. */
  content: readonly Classes[];
  isForUpload?: boolean;
  /** A feed has no place for a notice, so only its file's name can say that records were left out. */
  isFeed?: boolean;
  /** Null if the clearance leaves nothing. */
  write: (clearance: Clearance) => string | null;
}

const REPORTS = {
  json: { label: 'JSON report', render: toJson },
  csv: { label: 'CSV', render: toCsv },
  sarif: { label: 'SARIF', render: toSarif },
  /** The page lays this out for paper. */
  print: { label: 'Report', render: toJson },
};

export type ReportFormat = keyof typeof REPORTS | 'jsonl';

/** On paper, the values of a faulty record would bury its faults. */
const withoutValues = (documents: readonly CheckedDocument[]): CheckedDocument[] =>
  documents.map((one) => ({ ...one, records: one.records.map((record) => ({ ...record, extraction: null })) }));

export const exportableReport = (
  format: keyof typeof REPORTS,
  documents: readonly CheckedDocument[],
  areProblems = false,
): Exportable => ({
  label: `${REPORTS[format].label} of ${count(documents.length, 'file')}`,
  fileName: `aurigent-report.${format}`,
  content: contentOf(documents),
  isForUpload: format === 'sarif',
  write: (clearance) => {
    const { report_version, documents: cleared } = toReport(
      guarded(areProblems && format === 'print' ? withoutValues(documents) : documents, clearance),
    );
    const report: Report = { report_version, notice: clearance.notice ?? undefined, documents: cleared };
    return REPORTS[format].render(report);
  },
});

/** Text that goes whole or not at all. Its marking stands first, where a record has its title. */
export const exportableText = (
  label: string,
  fileName: string,
  content: readonly Classes[],
  text: string,
): Exportable => ({
  label,
  fileName,
  content,
  write: ({ leftOut, notice }) => (leftOut > 0 ? null : notice === null ? text : `${notice}\n\n${text}`),
});

/** IDs may be shown of any record, so a list of them needs no clearance. */
export const exportableIds = (label: string, fileName: string, ids: readonly string[]): Exportable =>
  exportableText(label, fileName, [], ids.map((id) => `${printable(id)}\n`).join(''));

/** The records of the active set among some documents. */
export function activeRecordsIn(documents: readonly CheckedDocument[]): CheckedRecord[] {
  const active = new Set<object>(activeEntries(toReport(documents)).map(({ record }) => record));
  return documents.flatMap(({ records }) =>
    records.filter(({ extraction }) => extraction && active.has(extraction.record)),
  );
}

/** What is active is decided before the guard leaves anything out, or an earlier version could take a later one's place. */
export function exportableFeed(
  label: string,
  fileName: string,
  documents: readonly CheckedDocument[],
  { known, isInScope = () => true }: FeedOptions & { isInScope?: IsInScope } = {},
): Exportable {
  const inScope = new Set(
    documents.flatMap((document) => document.records.filter((record) => isInScope(document, record))),
  );
  const active = activeRecordsIn(documents).filter((record) => inScope.has(record));
  return {
    label,
    fileName,
    content: active.map(({ classes }) => classes),
    isFeed: true,
    write: ({ allows }) => {
      const cleared = new Set<object | undefined>(
        active.filter(({ classes }) => allows(classes)).map(({ extraction }) => extraction?.record),
      );
      return activeEntries(toReport(documents), { known })
        .filter(({ record }) => cleared.has(record))
        .map(feedLineOf)
        .join('');
    },
  };
}

/** What is not cleared leaves no row, since the row alone would tell that the record matches the search. */
export const exportableSearchAsCsv = (matches: readonly CheckedDocument[]): Exportable => ({
  label: 'Search results as CSV',
  fileName: 'aurigent-search.csv',
  content: contentOf(matches),
  write: ({ allows, notice }) => {
    const cleared = matches.filter((document) => allows(classesIn(document)));
    return cleared.length === 0 ? null : toCsv({ ...toReport(cleared), notice: notice ?? undefined });
  },
});

export const exportableSource = (document: CheckedDocument): Exportable => ({
  ...exportableText(
    'Text as read',
    'record.txt',
    contentOf([document]),
    document.source ? asEditableText(document.source) : '',
  ),
  recordId: document.records.length === 1 ? document.records[0]?.id : null,
});

export function exportableRecord(
  as: 'text' | 'json',
  { id, classes }: Pick<CheckedRecord, 'id' | 'classes'>,
  extraction: FragmentExtraction,
): Exportable {
  const name = (id ?? 'fragment').replace(/[^\w.-]+/g, '_').slice(0, 80);
  if (as === 'text')
    return { ...exportableText('Structured text', `${name}.txt`, [classes], toRecordText(extraction)), recordId: id };
  return {
    label: 'Extraction as JSON',
    recordId: id,
    fileName: `${name}.json`,
    content: [classes],
    write: ({ leftOut, notice }) =>
      leftOut > 0 ? null : `${toSafeJson({ notice: notice ?? undefined, ...extraction }, 2)}\n`,
  };
}

export const exportableHouseStyle = (rules: readonly OwnRule[]): Exportable => ({
  label: 'House style',
  fileName: 'house-style.json',
  content: rules.map(({ classes }) => classes),
  write: ({ allows, included, notice }) => {
    const style = styleOf(rules.filter(({ classes }) => allows(classes)));
    return `${toSafeJson({ notice: included.length > 0 ? notice : undefined, ...style }, 2)}\n`;
  },
});

export function exportableSheet(as: 'text' | 'print', sheet: Sheet): Exportable {
  const text = exportableText('Conformance sheet', 'conformance-sheet.txt', [sheet.classes], sheetAsText(sheet));
  const write: Exportable['write'] = ({ leftOut, notice }) =>
    leftOut > 0 ? null : toSafeJson({ notice: notice ?? undefined, sheet });
  return { ...text, recordId: sheet.id, ...(as === 'print' && { write }) };
}

/** It names its class itself, so it needs no notice above it. */
export function exportableCitation({ record, entry }: Extraction, index: number, classes: Classes): Exportable {
  const parts = [
    'Aurigent Research',
    entry[index]?.id,
    `version ${record.version}`,
    `issued ${record.issued_date}`,
    listOf(classes),
  ];
  return {
    label: 'Citation',
    recordId: record.id,
    fileName: 'citation.txt',
    content: [classes],
    write: ({ leftOut }) => (leftOut > 0 ? null : printable(parts.join(', '))),
  };
}
