import { strictest } from '../access/classes.ts';
import { toFinding } from '../findings/finding.ts';
import type { RecordReport, Report } from '../report.ts';
import type { CheckedDocument } from './checked.ts';

export function toReport(documents: readonly CheckedDocument[]): Report {
  return {
    report_version: 1,
    documents: documents.map(({ name, format, sha256, pdfa, findings, records }) => ({
      name,
      format,
      sha256,
      pdfa,
      findings: findings.map(toFinding),
      records: records.map(
        ({ id, accessClass, classes, verdict, findings, extraction, sources, hasOwnClass }) =>
          ({
            id,
            access_class: accessClass,
            handled_as: strictest(classes),
            ...(hasOwnClass && { class_is_own: true }),
            verdict,
            findings: findings.map(toFinding),
            extraction,
            ...(extraction && sources && { sources }),
          }) as RecordReport,
      ),
    })),
  };
}

export const allFindings = <F>(documents: readonly { findings: F[]; records: { findings: F[] }[] }[]): F[] =>
  documents.flatMap(({ findings, records }) => [...findings, ...records.flatMap((record) => record.findings)]);
