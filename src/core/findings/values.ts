import type { Definitions } from './definition.ts';

export const VALUE_FINDINGS = {
  EMPTY_VALUE: {
    severity: 'warning',
    title: 'A field is empty',
    clause: null,
    explanation:
      'The anchor is there, but nothing follows it. The field extracts as empty, so searches on it will miss this record.',
    right: 'DOMAIN: YARD AUTOMATION',
    wrong: 'DOMAIN:',
  },
  VALUE_CASE: {
    severity: 'warning',
    title: 'A status or classification is not in capitals',
    clause: 'Section 04, rules 06 and 08',
    explanation: 'It is extracted in capitals here. An extractor that compares exactly will not recognize it.',
    right: 'STATUS: FINALIZED',
    wrong: 'STATUS: Finalized',
  },
  UUID_UNUSUAL: {
    severity: 'warning',
    title: 'A UUID is nil, or newer than RFC 4122',
    clause: 'Section 04, rule 04',
    explanation:
      'The nil UUID identifies nothing, and versions 6 to 8 were defined after RFC 4122. They pass here, but a stricter extractor may reject them.',
    right: 'RECORD SIGNATURE: 6f1d2c84-93ab-4e57-8c10-5be7a94d02f3',
    wrong: 'RECORD SIGNATURE: 00000000-0000-0000-0000-000000000000',
  },
  UUID_REUSED: {
    severity: 'warning',
    title: 'A UUID is used twice',
    clause: null,
    explanation:
      'A UUID should identify one thing. The same one twice in a record, or in two records, usually comes from copying an older record.',
    right: 'INGESTION ID: b7e40a19-2d6c-4f83-9a55-c31f08e6d7b2',
    wrong: 'INGESTION ID: 6f1d2c84-93ab-4e57-8c10-5be7a94d02f3',
  },
  ID_FORMAT: {
    severity: 'warning',
    title: 'An ID is not in the issuer’s form',
    clause: null,
    explanation:
      'A RECORD ID is AR-YYYY-MM-DD-Vn with a real date, and an ENTRY ID adds -Em. Chains and references rely on that form.',
    right: 'ENTRY ID: AR-2026-02-09-V1-E1',
    wrong: 'ENTRY ID: FIRST',
  },
  VERSION_FORMAT: {
    severity: 'warning',
    title: 'VERSION is not MAJOR.MINOR',
    clause: null,
    explanation:
      'A correction is recognized by its higher version, which works only when versions are numbers that can be compared.',
    right: 'VERSION: 1.0',
    wrong: 'VERSION: first',
  },
  DATE_INVALID: {
    severity: 'warning',
    title: 'ISSUED is not a valid date',
    clause: null,
    explanation:
      'The issue date is a real day written YYYY-MM-DD. Other forms sort wrongly, and some are read differently from one country to the next.',
    right: 'ISSUED: 2026-02-09',
    wrong: 'ISSUED: 02/09/2026',
  },
  DATE_MISMATCH: {
    severity: 'warning',
    title: 'ISSUED differs from the date in the RECORD ID',
    clause: null,
    explanation: 'Both give the day of issue, so one of them is probably left over from another record.',
    right: 'ISSUED: 2026-02-09',
    wrong: 'ISSUED: 2026-02-02',
  },
  ENTRY_ID_MISMATCH: {
    severity: 'warning',
    title: 'An entry carries another record’s ID',
    clause: null,
    explanation:
      'An ENTRY ID begins with the ID of its own record. Otherwise a reference to the entry leads to the wrong record.',
    right: 'ENTRY ID: AR-2026-02-09-V1-E2',
    wrong: 'ENTRY ID: AR-2026-01-26-V1-E2',
  },
  ENTRY_NUMBERING: {
    severity: 'warning',
    title: 'Entry numbers skip or repeat',
    clause: null,
    explanation: 'Entries count up from E1. A gap suggests a lost entry, and a repeat gives two entries one ID.',
    right: 'ENTRY ID: AR-2026-02-09-V1-E2',
    wrong: 'ENTRY ID: AR-2026-02-09-V1-E4',
  },
  ENTRY_COUNT_MISMATCH: {
    severity: 'warning',
    title: 'ENTRY COUNT does not match the entries',
    clause: null,
    explanation: 'When the stated count differs from the entries found, the record may have been cut short.',
    right: 'ENTRY COUNT: 2',
    wrong: 'ENTRY COUNT: 3',
  },
  PLACEHOLDER: {
    severity: 'warning',
    title: 'A placeholder was left in',
    clause: null,
    explanation: 'Marks such as TBD, TODO, {{…}} and [Insert …] stand where text has yet to be written.',
    right: 'DOMAIN: YARD AUTOMATION',
    wrong: 'DOMAIN: [Insert domain]',
  },
  BROKEN_REFERENCE: {
    severity: 'warning',
    title: 'A body cites an entry that does not exist',
    clause: null,
    explanation:
      'The text points to an entry of this record that is not there. It may have been removed or renumbered.',
    right: 'It follows the trial in AR-2026-02-09-V1-E1.',
    wrong: 'It follows the trial in AR-2026-02-09-V1-E7.',
  },
  ENTITY_VARIANT: {
    severity: 'warning',
    title: 'One entity is spelt in two ways',
    clause: null,
    explanation:
      'Names that differ only in case, punctuation or legal suffix are indexed as two entities, so a search finds only some of their entries.',
    right: 'ENTITY: TESSEL HARBOUR AUTHORITY; ORRERY HAULAGE',
    wrong: 'ENTITY: TESSEL HARBOUR AUTHORITY; Orrery Haulage Ltd.',
  },
} as const satisfies Definitions;
