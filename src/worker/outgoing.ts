import type { AccessClass } from '../core/access.ts';
import { toReport } from '../core/batch.ts';
import type { CheckedDocument, CheckedRecord } from '../core/checked.ts';
import { asEditableText } from '../core/editable-text.ts';
import { contentOf, guarded, type Clearance } from '../core/export-guard.ts';
import type { FragmentExtraction, Report } from '../core/report.ts';
import { count } from '../core/wording.ts';
import { writeBackupFile, type BackupContent } from '../ledger/backup-file.ts';
import { classesIn, guardedLedger } from '../ledger/backup.ts';
import { FORMAT_VERSION, type Trail } from '../ledger/format.ts';
import { toCsv } from '../reports/csv.ts';
import { toSafeJson } from '../reports/escape.ts';
import { toJson } from '../reports/json.ts';
import { toRecordText } from '../reports/record-text.ts';
import { toSarif } from '../reports/sarif.ts';

/** Something that could leave the page. It cannot be written without a clearance. */
export interface Outgoing {
  /** For the audit trail. */
  label: string;
  recordId?: string | null;
  fileName: string;
  /** The classification of each record in it. */
  content: readonly AccessClass[];
  isForUpload?: boolean;
  /** Null if the clearance leaves nothing. */
  write: (clearance: Clearance) => string | null;
}

const REPORTS = {
  json: { label: 'JSON report', render: toJson },
  csv: { label: 'CSV', render: toCsv },
  sarif: { label: 'SARIF', render: toSarif },
};

export type ReportFormat = keyof typeof REPORTS;

export const outgoingReport = (format: ReportFormat, documents: readonly CheckedDocument[]): Outgoing => ({
  label: `${REPORTS[format].label} of ${count(documents.length, 'file')}`,
  fileName: `aurigent-report.${format}`,
  content: contentOf(documents),
  isForUpload: format === 'sarif',
  write: (clearance) => {
    const { report_version, documents: cleared } = toReport(guarded(documents, clearance));
    const report: Report = { report_version, notice: clearance.notice ?? undefined, documents: cleared };
    return REPORTS[format].render(report);
  },
});

/** Text that goes whole or not at all. Its marking stands first, where a record has its title. */
export const outgoingText = (
  label: string,
  fileName: string,
  content: readonly AccessClass[],
  text: string,
): Outgoing => ({
  label,
  fileName,
  content,
  write: ({ leftOut, notice }) => (leftOut > 0 ? null : notice === null ? text : `${notice}\n\n${text}`),
});

export const outgoingSource = (document: CheckedDocument): Outgoing => ({
  ...outgoingText(
    'Text as read',
    'record.txt',
    contentOf([document]),
    document.source ? asEditableText(document.source) : '',
  ),
  recordId: document.records.length === 1 ? document.records[0]?.id : null,
});

export function outgoingRecord(
  as: 'text' | 'json',
  { id, handling }: Pick<CheckedRecord, 'id' | 'handling'>,
  extraction: FragmentExtraction,
): Outgoing {
  const name = (id ?? 'fragment').replace(/[^\w.-]+/g, '_').slice(0, 80);
  if (as === 'text')
    return { ...outgoingText('Structured text', `${name}.txt`, [handling], toRecordText(extraction)), recordId: id };
  return {
    label: 'Extraction as JSON',
    recordId: id,
    fileName: `${name}.json`,
    content: [handling],
    write: ({ leftOut, notice }) =>
      leftOut > 0 ? null : `${toSafeJson({ notice: notice ?? undefined, ...extraction }, 2)}\n`,
  };
}

export const outgoingBackup = (ledger: BackupContent, time: string): Outgoing => ({
  label: 'Backup',
  fileName: `aurigent-ledger-${time.slice(0, 10)}.json`,
  content: classesIn(ledger),
  write: (clearance) => writeBackupFile(guardedLedger(ledger, clearance), time, clearance.notice),
});

export const outgoingTrail = (trail: Trail): Outgoing => ({
  label: `Audit trail up to event ${trail.head.number}`,
  fileName: 'aurigent-audit-trail.json',
  content: [],
  write: () =>
    `${toSafeJson({ format: 'aurigent-validator-audit-trail', format_version: FORMAT_VERSION, ...trail }, 2)}\n`,
});
