import type { FieldValue } from '../../core/record/field-values.ts';
import { RECORD, changed } from '../samples/texts.ts';
import { accepted, refused, warned, type Section } from './trial.ts';

/** Written out, and not taken from the core's table, so that a slip in that table would show here. */
const MAPPING: [anchor: string, path: string, value: FieldValue][] = [
  ['TYPE', 'record.type', 'AR'],
  ['RECORD ID', 'record.id', 'AR-2026-02-09-V1'],
  ['PRECEDING RECORD', 'record.preceding_id', null],
  ['RECORD SIGNATURE', 'record.signature_uuid', '6f1d2c84-93ab-4e57-8c10-5be7a94d02f3'],
  ['VERSION', 'record.version', '1.0'],
  ['STATUS', 'record.status', 'FINALIZED'],
  ['ISSUED', 'record.issued_date', '2026-02-09'],
  ['RECORD MODE', 'record.mode', 'WEEKLY'],
  ['RETENTION PERIOD', 'record.retention', 'PERMANENT'],
  ['SCHEMA VERSION', 'record.schema_version', '3.2'],
  ['ACCESS CLASSIFICATION', 'record.access_class', 'EXECUTIVE'],
  ['ENTRY ID', 'entry[0].id', 'AR-2026-02-09-V1-E1'],
  ['INGESTION ID', 'entry[0].ingestion_uuid', 'b7e40a19-2d6c-4f83-9a55-c31f08e6d7b2'],
  ['ENTITY', 'entry[0].entity', ['ORRERY HAULAGE', 'KESTWICK SENSING']],
  ['SUBJECT', 'entry[0].subject', 'DRIVERLESS CONTAINER TRACTOR TRIAL'],
  ['SUBJECT CLASS', 'entry[0].subject_class', 'TRIAL'],
  ['DOMAIN', 'entry[0].domain', 'YARD AUTOMATION'],
  ['GEOGRAPHY', 'entry[0].geography', ['NETHERLANDS', 'BELGIUM']],
  ['FUNCTIONAL DOMAIN', 'entry[1].functional_domain', ['SAFETY AND COMPLIANCE']],
  [
    'DEFINITION',
    'entry[0].body.definition',
    'Orrery Haulage ran twelve driverless tractors between quay and rail yard for ninety days, guided by Kestwick radar.',
  ],
  [
    'STRUCTURE',
    'entry[0].body.structure',
    'One remote operator watched four vehicles. Every stop was replayed in simulation before the next shift.',
  ],
  ['EFFECT', 'entry[1].body.effect', 'Other ports gain a template for their own permits.'],
];

const without = (anchor: string): string => RECORD.replace(new RegExp(`^${anchor}:\\s.*\\n`, 'm'), '');

export const ANCHORS: Section = {
  title: 'Section 03: anchors',
  requirements: [
    {
      name: 'Exact case',
      text: 'A label counts only in the capitals that the specification gives it.',
      passing: accepted('“RECORD MODE:”', RECORD, { 'record.mode': 'WEEKLY' }),
      failing: refused('“Record mode:”', changed(['RECORD MODE:', 'Record mode:']), 'ANCHOR_NOT_FOUND'),
    },
    {
      name: 'The colon',
      text: 'Without its colon, a label is no anchor.',
      passing: accepted('“SUBJECT CLASS:”', RECORD, { 'entry[0].subject_class': 'TRIAL' }),
      failing: refused('“STRUCTURE” alone', changed(['STRUCTURE:', 'STRUCTURE']), 'ANCHOR_NOT_FOUND'),
    },
    {
      name: 'By anchor, not position',
      text: 'A field is found wherever its anchor stands. A change of order is reported.',
      passing: accepted('All moved down by a title', `Weekly record\n\n\n${RECORD}`, { 'record.version': '1.0' }),
      failing: warned(
        'Two fields swapped',
        changed(['VERSION: 1.0\nSTATUS: FINALIZED', 'STATUS: FINALIZED\nVERSION: 1.0']),
        'FIELD_ORDER',
        { 'record.version': '1.0' },
      ),
    },
  ],
};

export const EACH_ANCHOR: Section = {
  title: 'Section 03: each of the 22 fields',
  startsClosed: true,
  requirements: MAPPING.map(([anchor, path, value]) => ({
    name: anchor,
    text: `It is required, and gives ${path.replace(/\[\d]/, '')}.`,
    passing: accepted('With it', RECORD, { [path]: value }),
    failing: refused('Without it', without(anchor), 'ANCHOR_NOT_FOUND'),
  })),
};
