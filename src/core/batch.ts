import { strictest } from './access.ts';
import { reconcile } from './chain/reconcile.ts';
import type { Known } from './chain/known.ts';
import type { CheckedDocument } from './checked.ts';
import { toFinding, type Diagnostic } from './findings/diagnostic.ts';
import type { FindingCode } from './findings/registry.ts';
import type { RecordReport, Report } from './report.ts';

/** A batch's final findings: those between records added, those switched off removed. The input is left as it is. */
export function settle(
  documents: readonly CheckedDocument[],
  known: Known,
  disable: readonly FindingCode[],
): CheckedDocument[] {
  const enabled = (findings: Diagnostic[]): Diagnostic[] =>
    disable.length === 0 ? findings : findings.filter(({ code }) => !disable.includes(code));
  const reconciled = reconcile(
    documents.flatMap(({ records }) => records),
    known,
  );
  let next = 0;
  return documents.map((document) => ({
    ...document,
    findings: enabled(document.findings),
    records: document.records.map((record) => ({ ...record, findings: enabled(reconciled[next++] ?? []) })),
  }));
}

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
        ({ id, accessClass, classes, verdict, findings, extraction }) =>
          ({
            id,
            access_class: accessClass,
            handled_as: strictest(classes),
            verdict,
            findings: findings.map(toFinding),
            extraction,
          }) as RecordReport,
      ),
    })),
  };
}

export const allFindings = <F>(documents: readonly { findings: F[]; records: { findings: F[] }[] }[]): F[] =>
  documents.flatMap(({ findings, records }) => [...findings, ...records.flatMap((record) => record.findings)]);
