import { BROKEN_CHAIN, RECORD, WHOLE_CHAIN, changed, issuedOn } from '../samples/texts.ts';
import { accepted, refused, warned, type Section } from './trial.ts';

const EFFECT = 'Other ports gain a template for their own permits.';
const RESTRICTED = changed(['EXECUTIVE', 'RESTRICTED']);

export const RULES: Section = {
  title: 'Section 04: extraction rules',
  requirements: [
    {
      name: 'Rule 01: start of a line',
      text: 'An anchor opens its line, after two spaces at most.',
      passing: accepted('Two spaces', changed(['ISSUED:', '  ISSUED:']), { 'record.issued_date': '2026-02-09' }),
      failing: refused('Three spaces', changed(['ISSUED:', '   ISSUED:']), 'ANCHOR_NOT_FOUND'),
    },
    {
      name: 'Rule 01: anchors in a body',
      text: 'Inside an entry’s prose, what looks like an anchor is only text.',
      passing: accepted('In mid-sentence', changed([EFFECT, 'See STATUS: DRAFT.']), {
        'entry[1].body.effect': 'See STATUS: DRAFT.',
      }),
      failing: warned('Opening a line', changed([EFFECT, 'See\nSTATUS: DRAFT']), 'ANCHOR_IN_BODY', {
        'record.status': 'FINALIZED',
        'entry[1].body.effect': 'See\nSTATUS: DRAFT',
      }),
    },
    {
      name: 'Rule 02: where a value ends',
      text: 'It runs to the next anchor, a divider or the record’s end.',
      passing: accepted('A divider after it', changed(['WEEKLY', 'WEEKLY\n\n-----']), { 'record.mode': 'WEEKLY' }),
      failing: warned('Text after the divider', changed(['WEEKLY', 'WEEKLY\n\n-----\nand daily']), 'STRAY_TEXT', {
        'record.mode': 'WEEKLY',
      }),
    },
    {
      name: 'Rule 02: whitespace',
      text: 'Spaces and line breaks stay inside a value, and go at its end.',
      passing: accepted('Two lines, then spaces', changed([EFFECT, 'One.\n  Two.   \n']), {
        'entry[1].body.effect': 'One.\n  Two.',
      }),
      failing: warned('Nothing but spaces', changed([EFFECT, '   ']), 'EMPTY_VALUE', { 'entry[1].body.effect': '' }),
    },
    {
      name: 'Rule 03: entries',
      text: 'Each ENTRY ID closes one entry and opens the next.',
      passing: accepted('No blank line between', RECORD.replaceAll('\n\n', '\n'), {
        'entry[0].id': 'AR-2026-02-09-V1-E1',
        'entry[1].id': 'AR-2026-02-09-V1-E2',
      }),
      failing: refused('A header, and no entry', RECORD.slice(0, RECORD.indexOf('ENTRY COUNT')), 'ANCHOR_NOT_FOUND'),
    },
    {
      name: 'Rule 04: UUIDs',
      text: 'Signatures and ingestion IDs follow RFC 4122. One bad UUID stops the whole record.',
      passing: accepted('In capitals', changed(['6f1d2c84-93ab', '6F1D2C84-93AB']), {
        'record.signature_uuid': '6F1D2C84-93AB-4e57-8c10-5be7a94d02f3',
      }),
      failing: refused('Last entry’s is short', changed(['0d4e72b9f165', '0d4e72b9']), 'UUID_VALIDATION_FAILED'),
    },
    {
      name: 'Rule 05: the chain',
      text: 'Each record follows a known, earlier one. A break is reported, and the record stays valid.',
      passing: { label: 'Two in a row', sample: WHOLE_CHAIN, outcomes: ['accepted', 'accepted'] },
      failing: {
        label: 'A third, after a gap',
        sample: BROKEN_CHAIN,
        outcomes: ['accepted', 'accepted', 'accepted'],
        codes: ['CHAIN_BROKEN'],
      },
    },
    {
      name: 'Rule 06: drafts',
      text: 'Only a finalized record is indexed. A draft gives no fields.',
      passing: accepted('FINALIZED', RECORD, { 'record.status': 'FINALIZED' }),
      failing: refused('DRAFT', changed(['FINALIZED', 'DRAFT']), 'STATUS_INELIGIBLE', 'withheld'),
    },
    {
      name: 'Rule 06: superseded records',
      text: 'They are kept whole, outside the active set.',
      passing: { ...accepted('Still current', RECORD), extractions: 1 },
      failing: {
        ...refused('SUPERSEDED', changed(['FINALIZED', 'SUPERSEDED']), 'STATUS_INELIGIBLE', 'superseded'),
        extractions: 1,
      },
    },
    {
      name: 'Rule 07: one schema a pass',
      text: 'A record of another schema is never extracted beside those of v3.2.',
      passing: { label: 'Two of v3.2', sample: WHOLE_CHAIN, outcomes: ['accepted', 'accepted'], extractions: 2 },
      failing: {
        label: 'The second of v3.1',
        sample: `${RECORD}\n${issuedOn('16', '09').replace('VERSION: 3.2', 'VERSION: 3.1')}`,
        outcomes: ['accepted', 'rejected'],
        codes: ['SCHEMA_MISMATCH'],
        extractions: 1,
      },
    },
    {
      name: 'Rule 08: access',
      text: 'A system reads only what it is authorized for, and the classification stays with the fields.',
      passing: accepted('RESTRICTED, authorized', RESTRICTED, { 'record.access_class': 'RESTRICTED' }),
      failing: {
        ...refused('RESTRICTED, not authorized', RESTRICTED, 'ACCESS_VIOLATION', 'denied'),
        authorize: ['EXECUTIVE'],
      },
    },
    {
      name: 'Rule 08: no redistribution',
      text: 'RESTRICTED and INTERNAL content is left out of an export that may leave this system.',
      passing: { ...accepted('EXECUTIVE, exported', RECORD), isExported: true, extractions: 1 },
      failing: { ...accepted('RESTRICTED, exported', RESTRICTED), isExported: true, extractions: 0 },
    },
  ],
};
