import type { Definitions } from './definition.ts';

export const STRUCTURE_FINDINGS = {
  ANCHOR_CONFLICT: {
    severity: 'error',
    title: 'An anchor appears twice with different values',
    clause: 'Section 03',
    explanation: 'A field has one value. Choosing either of two could be wrong, so the record is rejected.',
    right: 'VERSION: 1.0',
    wrong: 'VERSION: 1.0\nVERSION: 1.1',
  },
  ANCHOR_REPEATED: {
    severity: 'warning',
    title: 'An anchor appears twice with the same value',
    clause: 'Section 03',
    explanation:
      'The value is not in doubt, but a repeat is usually a slip in editing, and other extractors may refuse it.',
    right: 'VERSION: 1.0',
    wrong: 'VERSION: 1.0\nVERSION: 1.0',
  },
  FIELD_ORDER: {
    severity: 'warning',
    title: 'Anchors are out of order',
    clause: 'Section 01',
    explanation:
      'Issued records keep their fields in the canonical order. The values were still found by their anchors.',
    right: 'VERSION: 1.0\nSTATUS: FINALIZED',
    wrong: 'STATUS: FINALIZED\nVERSION: 1.0',
  },
  MIXED_SPELLING: {
    severity: 'warning',
    title: 'Anchors mix spaces and underscores',
    clause: 'Section 03',
    explanation:
      'One edition of v3.2 writes RECORD ID and another RECORD_ID. Both are read here, but an extractor that knows only one will miss fields in a record that mixes them.',
    right: 'RETENTION PERIOD: PERMANENT',
    wrong: 'RETENTION_PERIOD: PERMANENT',
  },
  ANCHOR_IN_BODY: {
    severity: 'warning',
    title: 'An anchor inside a body is read as text',
    clause: 'Section 04, rule 01',
    explanation:
      'Within DEFINITION, STRUCTURE and EFFECT, a line that looks like an anchor is part of the prose. If it was meant as a field, it has to move above DEFINITION, or its entry has lost its ENTRY ID.',
    right: 'The permit is marked as provisional.',
    wrong: 'The permit is marked\nSTATUS: PROVISIONAL',
  },
  STRAY_TEXT: {
    severity: 'warning',
    title: 'Text belongs to no field',
    clause: 'Section 04, rule 02',
    explanation:
      'Text under a one-line field, or between a divider and the next anchor, is left out of the extraction. A literal-minded extractor may instead take it into the value above.',
    right: 'VERSION: 1.0',
    wrong: 'VERSION: 1.0\nchecked on Monday',
  },
  CLOSING_TEXT: {
    severity: 'info',
    title: 'Text follows the end of the record',
    clause: 'Section 04, rule 02',
    explanation: 'Text after a record’s last divider, such as a distribution notice, is not extracted.',
    right: 'Other ports gain a template for their own permits.',
    wrong: 'Other ports gain a template for their own permits.\n-----\nFor named recipients only.',
  },
  HOUSE_STYLE_APPLIED: {
    severity: 'info',
    title: 'The house style set text aside',
    clause: null,
    explanation:
      'You have named this line as part of the issuer’s design, so it is in no value. It still counts as a classification marking.',
    right: 'A body that has no line of the house style.',
    wrong: 'A body with the line “Continued overleaf”, which the house style names.',
  },
  DIVIDER_TITLE: {
    severity: 'info',
    title: 'A line in capitals was read as a divider’s title',
    clause: 'Section 04, rule 02',
    explanation:
      'A line in capitals that a rule underlines is a title, not part of the value above it. To keep it in the value, put a blank line between it and the rule.',
    right: 'Other ports gain a template for their own permits.',
    wrong: 'Other ports gain a template for their own permits.\nNO ACTION NEEDED\n-----',
  },
  LABEL_IN_VALUE: {
    severity: 'info',
    title: 'An unknown label was read as part of a value',
    clause: 'Section 04, rule 02',
    explanation:
      'A value runs on until the next anchor. A label that the schema does not define is no anchor, so it and its text join the value above.',
    right: 'RETENTION PERIOD: PERMANENT',
    wrong: 'RETENTION PERIOD: PERMANENT\nPRIORITY: HIGH',
  },
  CLASSIFICATION_MIXED: {
    severity: 'warning',
    title: 'The record is marked with a stricter class than its field gives',
    clause: 'Section 04, rule 08',
    explanation:
      'A quoted classification line, a banner, or an entry that has lost its own header shows that protected text may be in this record. The field is extracted as written, but the whole record is stored and exported under the stricter class.',
    right: 'Other ports gain a template for their own permits.',
    wrong: 'Other ports gain a template for their own permits.\n> ACCESS CLASSIFICATION: RESTRICTED',
  },
  FINDINGS_OMITTED: {
    severity: 'info',
    title: 'More findings of one kind than are listed',
    clause: null,
    explanation:
      'At most 1,000 findings of one code are listed for a record. The verdict takes all of them into account.',
    right: 'A record with a few faults',
    wrong: 'A record with the same fault in more than 1,000 places',
  },
  BARE_LABELS: {
    severity: 'info',
    title: 'Body labels have no colon',
    clause: null,
    explanation:
      'Bare labels are allowed in this check, so DEFINITION, STRUCTURE and EFFECT count as anchors where they stand alone on a line. An extractor that keeps to the specification will reject the record.',
    right: 'A record whose body labels end in a colon',
    wrong: 'A record with STRUCTURE alone on a line, checked with bare labels allowed',
  },
} as const satisfies Definitions;
