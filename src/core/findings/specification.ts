import type { Definitions } from './definition.ts';

/** The six conditions of the specification's section 07. None can be switched off. */
export const SPECIFICATION_FINDINGS = {
  ANCHOR_NOT_FOUND: {
    severity: 'error',
    title: 'A required anchor is missing',
    clause: 'Section 03; section 04, rule 01; section 07',
    explanation:
      'Fields are found by their anchors alone: the exact name in capitals and a colon, at the start of a line, after two spaces at most. Without all 22, part of the record would be lost, so none of it is extracted.',
    right: 'RETENTION PERIOD: PERMANENT',
    wrong: 'Retention period: PERMANENT',
  },
  UUID_VALIDATION_FAILED: {
    severity: 'error',
    title: 'A UUID is not valid',
    clause: 'Section 04, rule 04; section 07',
    explanation:
      'RECORD SIGNATURE and INGESTION ID tie a record to its origin. Each must be an RFC 4122 UUID: groups of 8, 4, 4, 4 and 12 hexadecimal digits joined by plain hyphens. One bad UUID rejects the whole record.',
    right: 'RECORD SIGNATURE: 6f1d2c84-93ab-4e57-8c10-5be7a94d02f3',
    wrong: 'RECORD SIGNATURE: 6f1d2c84-93ab-4e57-8c10-5be7a94d02',
  },
  SCHEMA_MISMATCH: {
    severity: 'error',
    title: 'The schema version is not supported',
    clause: 'Section 04, rule 07; section 07',
    explanation:
      'Another schema version may give the same anchors other meanings. Only 3.2 has a handler here, so any other record is rejected without further checks.',
    right: 'SCHEMA VERSION: 3.2',
    wrong: 'SCHEMA VERSION: 3.1',
  },
  CHAIN_BROKEN: {
    severity: 'warning',
    title: 'The preceding record is not a known, earlier record',
    clause: 'Section 04, rule 05; section 07',
    explanation:
      'Each record names the one before it. If that one is unknown, later, or the record itself, a delivery may be missing or the ID mistyped. The record stays valid, and the warning ends once the predecessor is known.',
    right: 'PRECEDING RECORD: NONE',
    wrong: 'PRECEDING RECORD: AR-2026-12-31-V1',
  },
  STATUS_INELIGIBLE: {
    severity: 'warning',
    title: 'The record is not FINALIZED',
    clause: 'Section 04, rule 06; section 07',
    explanation:
      'Only finalized records may be indexed. A draft, or a record of unknown status, is checked but not extracted. A superseded record is extracted and retained, outside the active set.',
    right: 'STATUS: FINALIZED',
    wrong: 'STATUS: DRAFT',
  },
  ACCESS_VIOLATION: {
    severity: 'error',
    title: 'This system is not authorized for the classification',
    clause: 'Section 04, rule 08; section 07',
    explanation:
      'A system may read only the classifications it is authorized for, and none is authorized for an unknown one. Nothing of the record is shown beyond its ID and classification, and the attempt is logged.',
    right: 'ACCESS CLASSIFICATION: EXECUTIVE',
    wrong: 'ACCESS CLASSIFICATION: PUBLIC',
  },
} as const satisfies Definitions;
