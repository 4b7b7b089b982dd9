// What makes a run fail, given what an earlier one had found already.
import type { FindingCode } from '../core/findings/registry.ts';
import { allFindings } from '../core/check/to-report.ts';
import type { DocumentReport, Finding, Report } from '../core/report.ts';

export type FailOn = 'error' | 'warning' | 'none' | FindingCode;

export interface GateOptions {
  /** Errors fail a run, unless this has 'none'. 'warning' adds all warnings, and a code adds its findings. */
  failOn?: readonly FailOn[];
  /** An earlier report, whose findings fail no more. */
  baseline?: Report;
}

/** A finding is known by its record, code and field, so that neither a moved file nor a moved line makes it new. */
function keyedFindings({ name, sha256, findings, records }: DocumentReport): [Finding, string][] {
  const keyed = (own: readonly Finding[], id: string | null): [Finding, string][] =>
    own.map((finding) => [finding, JSON.stringify([id, id === null && (sha256 ?? name), finding.code, finding.path])]);
  return [...keyed(findings, null), ...records.flatMap((record) => keyed(record.findings, record.id))];
}

/** The findings of a report that the baseline has too. */
export function knownFindings({ documents }: Report, baseline: Report | undefined): Set<Finding> {
  const known = new Set(baseline?.documents.flatMap(keyedFindings).map(([, key]) => key));
  if (known.size === 0) return new Set();
  return new Set(documents.flatMap(keyedFindings).flatMap(([finding, key]) => (known.has(key) ? finding : [])));
}

/** The findings that fail a run. */
export function failingFindings(report: Report, { failOn = [], baseline }: GateOptions = {}): Finding[] {
  const known = knownFindings(report, baseline);
  const failsOnErrors = !failOn.includes('none') || failOn.includes('error') || failOn.includes('warning');
  const fails = ({ code, severity }: Finding): boolean =>
    failOn.includes(code) ||
    (severity === 'error' ? failsOnErrors : severity === 'warning' && failOn.includes(severity));
  return allFindings(report.documents).filter((finding) => fails(finding) && !known.has(finding));
}
