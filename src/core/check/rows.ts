import type { Agreement } from '../comparing/agreement.ts';
import { strictest, type AccessClass } from '../access/classes.ts';
import type { FindingCode } from '../findings/registry.ts';
import type { Outcome } from '../tally.ts';
import type { CheckedDocument } from './checked.ts';
import { needsLook } from './doubts.ts';

/** A line of the batch table: a record, or a file that yielded none. */
export interface Row {
  document: number;
  record: number;
  file: string;
  id: string | null;
  accessClass: string | null;
  /** Null for a file that yielded no record. */
  handledAs: AccessClass | null;
  version: string | null;
  /** Null unless it was extracted. */
  entries: number | null;
  outcome: Outcome;
  errors: number;
  warnings: number;
  /** Of the errors, then of the warnings. */
  codes: FindingCode[];
  /** Why a file is unreadable, or else the codes. */
  summary: string;
  needsLook: boolean;
  /** The chain breaks at it. Further copies, and records outside the chain, may have the warning too. */
  isBreak: boolean;
  /** The ledger has decided against this copy. */
  isOverruled?: boolean;
  /** Set on a row of an edited copy, which stands in for its file. */
  fileOutcome?: Outcome;
  /** Set where the batch has its RECORD ID more than once. */
  editions?: { files: number; agreement: Agreement; isOdd: boolean };
  /** What it was to the ledger, if it went there. */
  news?: 'new' | 'changed' | 'known';
}

/** A document's lines in the batch table. They hold no record text beyond ID and classification. */
export function rowsOf(
  { name, findings, records }: CheckedDocument,
  document: number,
  disabled: readonly FindingCode[] = [],
): Row[] {
  const place = { document, file: name };
  if (records.length === 0) {
    const summary = findings[0]?.message ?? '';
    const nothing = {
      id: null,
      accessClass: null,
      handledAs: null,
      version: null,
      entries: null,
      warnings: 0,
      codes: [],
      needsLook: false,
      isBreak: false,
    };
    return [{ ...place, ...nothing, record: 0, outcome: 'unreadable', errors: 1, summary }];
  }
  return records.map((checked, record) => {
    const { id, accessClass, classes, verdict, findings: own, isInChain = false } = checked;
    const faults = [...findings, ...own].filter(
      ({ severity, code }) => severity !== 'info' && !disabled.includes(code),
    );
    const errors = faults.filter(({ severity }) => severity === 'error');
    const codes = [...new Set([...errors, ...faults].map(({ code }) => code))];
    return {
      ...place,
      record,
      id,
      accessClass,
      handledAs: strictest(classes),
      version: checked.links?.version ?? null,
      entries: checked.extraction?.entry.length ?? null,
      outcome: verdict,
      errors: errors.length,
      warnings: faults.length - errors.length,
      codes,
      summary: codes.join(', '),
      needsLook: needsLook({ findings: [] }, { ...checked, findings: faults }),
      isOverruled: checked.isOverruled,
      isBreak: isInChain && codes.includes('CHAIN_BROKEN'),
    };
  });
}
