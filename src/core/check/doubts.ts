import { CHAIN_FINDINGS } from '../findings/chain.ts';
import type { FindingCode } from '../findings/registry.ts';
import type { Finding } from '../report.ts';
import type { CheckedDocument, CheckedRecord } from './checked.ts';

/** A broken chain and a record's status have their own places in a result. Any other warning asks for a look. */
export const isDoubt = ({ severity, code }: Finding): boolean =>
  severity === 'warning' && code !== 'CHAIN_BROKEN' && code !== 'STATUS_INELIGIBLE';

/** Whether a person can settle it by comparing with the original. No look settles a placeholder, or a doubt between two records. */
export const isConfirmable = (finding: Finding): boolean =>
  isDoubt(finding) && finding.code !== 'PLACEHOLDER' && !(finding.code in CHAIN_FINDINGS);

export const confirmableIn = (findings: readonly Finding[]): FindingCode[] => [
  ...new Set(findings.filter(isConfirmable).map(({ code }) => code)),
];

/** Whether a record has values that somebody should look at before they are trusted. */
export const needsLook = (document: Pick<CheckedDocument, 'findings'>, record: CheckedRecord): boolean =>
  record.extraction !== null &&
  !record.isOverruled &&
  [...document.findings, ...record.findings].some((one) => isDoubt(one) && !(record.isConfirmed && isConfirmable(one)));
