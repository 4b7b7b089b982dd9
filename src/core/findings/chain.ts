import type { Definitions } from './definition.ts';

export const CHAIN_FINDINGS = {
  CHAIN_FORK: {
    severity: 'warning',
    title: 'Two records name the same predecessor',
    clause: 'Section 04, rule 05',
    explanation:
      'An earlier record of another date already follows this predecessor. The later record probably ought to name that one instead.',
    right: 'The record of 16 February follows that of 9 February, which follows that of 2 February',
    wrong: 'The records of 9 and 16 February both follow that of 2 February',
  },
  RECORD_CONFLICT: {
    severity: 'warning',
    title: 'A different record has the same ID',
    clause: 'Section 02',
    explanation:
      'A finalized record may gain entries at its end, become SUPERSEDED, or be corrected under a higher VERSION. Any other difference means that one copy was altered. The first stays until you choose.',
    right: 'A reworded copy with VERSION raised from 1.0 to 1.1',
    wrong: 'A reworded copy, still at VERSION 1.0',
  },
  ENTRIES_LOST: {
    severity: 'warning',
    title: 'A later version has fewer entries',
    clause: 'Section 02',
    explanation:
      'Finalized records are append-only. A correction that lacks entries may have been cut short, or its VERSION may be mistyped. It still counts as the later version, so those entries leave the active set.',
    right: 'VERSION 1.1 with every entry of VERSION 1.0',
    wrong: 'VERSION 1.1 without the last entry of VERSION 1.0',
  },
  CORRECTION_REJECTED: {
    severity: 'warning',
    title: 'A correction of this record was rejected',
    clause: 'Section 02',
    explanation:
      'A copy with a higher VERSION has arrived, but does not conform. This version stays in the active set, though the issuer has meant to change it. Ask for a sound copy of the correction.',
    right: 'VERSION 1.0, beside no other',
    wrong: 'VERSION 1.0, beside a VERSION 1.1 that lacks an anchor',
  },
  EARLIER_VERSION: {
    severity: 'info',
    title: 'A later version of the record is known',
    clause: 'Section 02',
    explanation:
      'The record conforms, but the batch or the ledger holds a later version of it. Only the latest version is in the active set.',
    right: 'VERSION 1.1, beside no other',
    wrong: 'VERSION 1.0, beside VERSION 1.1',
  },
  DUPLICATE_RECORD: {
    severity: 'info',
    title: 'The same record appears again',
    clause: null,
    explanation: 'Its fields agree with an earlier record in this batch, whitespace aside, so it adds nothing.',
    right: 'Each record once in a batch',
    wrong: 'One record twice in a batch, in any formats',
  },
} as const satisfies Definitions;
