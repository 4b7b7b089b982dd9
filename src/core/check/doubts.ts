import { CHAIN_FINDINGS } from '../findings/chain.ts';
import type { FindingCode } from '../findings/registry.ts';
import type { Finding } from '../report.ts';
import type { CheckedDocument, CheckedRecord } from './checked.ts';

/** A broken chain and a record's status have their own places in a result. Any other warning asks for a look. */
export const isDoubt = ({ severity, code }: Finding): boolean =>
  severity === 'warning' && code !== 'CHAIN_BROKEN' && code !== 'STATUS_INELIGIBLE';

/** The doubts that a person can settle by comparing with the original. Those between two records are not among them. */
export const confirmableIn = (findings: readonly Finding[]): FindingCode[] => [
  ...new Set(findings.filter((one) => isDoubt(one) && !(one.code in CHAIN_FINDINGS)).map(({ code }) => code)),
];

/** Whether a record has values that somebody should look at before they are trusted. */
export const needsLook = (document: Pick<CheckedDocument, 'findings'>, record: CheckedRecord): boolean =>
  record.extraction !== null &&
  [...document.findings, ...record.findings].some(
    (one) => isDoubt(one) && (!record.isConfirmed || one.code in CHAIN_FINDINGS),
  );
