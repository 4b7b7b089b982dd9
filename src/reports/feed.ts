import { strictest, unionOf, type AccessClass } from '../core/access/classes.ts';
import type { Standing } from '../core/chain/standing.ts';
import type { FindingCode } from '../core/findings/registry.ts';
import { laterIssuesAmong } from '../core/record/ids.ts';
import type { Extraction, Report } from '../core/report.ts';
import { toSafeJson } from './escape.ts';
import { conforms, standingsIn, type ReportedCopy } from './standings.ts';

/** A line of the index feed: one entry of the active set. */
export interface FeedEntry {
  id: string;
  handled_as: AccessClass;
  record: Extraction['record'];
  entry: Extraction['entry'][number];
  file: string;
  sha256: string | null;
  warnings: FindingCode[];
  /** The known RECORD ID of the same date with the highest issue number, if that is above this record's. */
  later_issue: string | null;
}

export interface FeedOptions {
  /** RECORD IDs that count as known, besides those of the report. */
  known?: readonly string[];
}

const warningsOf = ({ document, record }: ReportedCopy): FindingCode[] =>
  [...document.findings, ...record.findings].flatMap(({ code, severity }) => (severity === 'warning' ? code : []));

function entriesOf({ active, conflicts, classes }: Standing<ReportedCopy>, laterIssue?: string): FeedEntry[] {
  const extraction = active?.content?.extraction;
  if (!active || !extraction) return [];
  const disputes = conflicts.flatMap(({ copy }) => warningsOf(copy)).filter((code) => code === 'RECORD_CONFLICT');
  const warnings = [...new Set([...warningsOf(active), ...disputes])];
  const handled_as = strictest(unionOf(classes, active.classes));
  const { name: file, sha256 } = active.document;
  return extraction.entry.map((entry) => ({
    id: entry.id,
    handled_as,
    record: extraction.record,
    entry,
    file,
    sha256,
    warnings,
    later_issue: laterIssue ?? null,
  }));
}

/** The entries of finalized records that are not superseded: of the latest version, and once however many copies came. */
export function activeEntries(report: Report, { known = [] }: FeedOptions = {}): FeedEntry[] {
  const arrived = report.documents.flatMap(({ records }) =>
    records.flatMap((record) => ((conforms(record) || record.verdict === 'denied') && record.id) || []),
  );
  const laterIssueOf = laterIssuesAmong([...arrived, ...known]);
  return [...standingsIn(report)].flatMap(([id, standing]) => entriesOf(standing, laterIssueOf(id)));
}

/** Some tools also end a line at U+2028 and U+2029. */
export const feedLineOf = (entry: FeedEntry): string =>
  `${toSafeJson(entry).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`;

export const toJsonl = (report: Report, options?: FeedOptions): string =>
  activeEntries(report, options).map(feedLineOf).join('');
