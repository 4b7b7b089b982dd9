// What the specification asks of a record, and which findings show that it is not so.
import type { FindingCode } from '../findings/registry.ts';

export interface Requirement {
  clause: string;
  text: string;
  /** Any of these means that it is not met. */
  codes: readonly FindingCode[];
  /** Only findings on these fields count. */
  onlyAt?: RegExp;
  /** It cannot be tested while one of these fields is missing. */
  needs?: RegExp;
  /** It is about more than one file's text, and has a test of its own. */
  test?: 'agreement' | 'format' | 'type' | 'append-only';
}

const LISTS = /\.(?:entity|geography|functional_domain)$/;

export const REQUIREMENTS: readonly Requirement[] = [
  { clause: 'Section 01', text: 'All files of the record say the same', codes: [], test: 'agreement' },
  { clause: 'Section 01', text: 'The fields are in their canonical order', codes: ['FIELD_ORDER'] },
  {
    clause: 'Section 02',
    text: 'It comes as PDF/A-2b, HTML or structured text',
    codes: ['NOT_PDFA', 'PDFA_CLAIM_FALSE', 'NOT_DELIVERY_FORMAT'],
    test: 'format',
  },
  { clause: 'Section 02', text: 'It is an intelligence record, by its TYPE', codes: [], test: 'type' },
  {
    clause: 'Section 02',
    text: 'Once finalized, it is only added to',
    codes: ['RECORD_CONFLICT', 'ENTRIES_LOST'],
    test: 'append-only',
  },
  {
    clause: 'Section 03; rule 01',
    text: 'All 22 anchors open their lines, in capitals and with a colon',
    codes: ['ANCHOR_NOT_FOUND', 'BARE_LABELS'],
  },
  { clause: 'Rule 02', text: 'Each value ends at an anchor, a divider or the end', codes: ['STRAY_TEXT'] },
  {
    clause: 'Rule 03',
    text: 'Each entry begins at its ENTRY ID, and has no field twice',
    codes: ['ANCHOR_CONFLICT', 'ANCHOR_REPEATED'],
    needs: /^entry\[\d+]\.id$/,
  },
  {
    clause: 'Rule 04',
    text: 'RECORD SIGNATURE and each INGESTION ID are RFC 4122 UUIDs',
    codes: ['UUID_VALIDATION_FAILED'],
    needs: /_uuid$/,
  },
  {
    clause: 'Rule 05',
    text: 'PRECEDING RECORD is a known, earlier record, or there is none',
    codes: ['CHAIN_BROKEN'],
    needs: /^record\.preceding_id$/,
  },
  {
    clause: 'Rule 06',
    text: 'STATUS is FINALIZED, as indexing needs',
    codes: ['STATUS_INELIGIBLE'],
    needs: /^record\.status$/,
  },
  { clause: 'Rule 07', text: 'SCHEMA VERSION is 3.2', codes: ['SCHEMA_MISMATCH'], needs: /^record\.schema_version$/ },
  {
    clause: 'Rule 08',
    text: 'It has one of the three classifications, and no stricter marking',
    codes: ['CLASSIFICATION_MIXED'],
    needs: /^record\.access_class$/,
  },
  {
    clause: 'Section 06',
    text: 'ENTITY, GEOGRAPHY and FUNCTIONAL DOMAIN are lists of one item or more',
    codes: ['EMPTY_VALUE'],
    onlyAt: LISTS,
    needs: LISTS,
  },
];
