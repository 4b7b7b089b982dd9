import type { CheckedDocument, CheckedRecord } from '../check/checked.ts';
import { mayQuoteLine, toFinding } from '../findings/finding.ts';
import type { Finding } from '../report.ts';
import type { SheetFile } from './sheet.ts';

const LONGEST_QUOTATION = 140;

/** The line of a finding, or the part of it around the finding's column. */
export function quotedAt(lines: readonly string[], finding: Finding): string | undefined {
  const line = mayQuoteLine(finding) ? lines[(finding.line ?? 0) - 1] : undefined;
  if (!line?.trim()) return undefined;
  const from = line.length > LONGEST_QUOTATION ? Math.max(0, (finding.column ?? 1) - 1 - LONGEST_QUOTATION / 4) : 0;
  const to = from + LONGEST_QUOTATION;
  return `${from > 0 ? '…' : ''}${line.slice(from, to).trimEnd()}${to < line.length ? '…' : ''}`;
}

export function sheetFileOf(
  { name, sha256, format, findings, source }: CheckedDocument,
  record: CheckedRecord,
  { isFile }: { isFile: boolean },
): SheetFile {
  // What follows the last value may be the next record's title, and of another class.
  const lines = source?.text.split('\n', record.lastValueLine) ?? [];
  return {
    name,
    sha256,
    verdict: record.verdict,
    classes: record.classes,
    format: isFile ? format : undefined,
    type: (record.extraction ?? record.unextracted)?.record.type,
    findings: [...findings, ...record.findings].map((one) => ({ ...toFinding(one), quoted: quotedAt(lines, one) })),
  };
}
