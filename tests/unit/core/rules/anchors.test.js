// Section 03, rule 01 and ANCHOR_NOT_FOUND.
import { expect, test } from 'vitest';
import { ANCHORS } from '../../../generator/records.js';
import { SAMPLE, codesOf, lineOf, recordOf, swap, withValues } from '../../../support/records.js';

const PATHS = [
  ...Object.entries(ANCHORS.record).map(([key, anchor]) => [anchor, `record.${key}`]),
  ...Object.entries(ANCHORS.entry).map(([key, anchor]) => [anchor, `entry[0].${key}`]),
  ...Object.entries(ANCHORS.body).map(([key, anchor]) => [anchor, `entry[0].body.${key}`]),
];
const { extraction } = recordOf(SAMPLE);

test('every field is extracted under its path', () => {
  expect(extraction.record).toEqual({
    type: 'AR',
    id: 'AR-2026-02-09-V1',
    preceding_id: null,
    signature_uuid: '6f1d2c84-93ab-4e57-8c10-5be7a94d02f3',
    version: '1.0',
    status: 'FINALIZED',
    issued_date: '2026-02-09',
    mode: 'WEEKLY',
    retention: 'PERMANENT',
    schema_version: '3.2',
    access_class: 'EXECUTIVE',
    entry_count: 2,
  });
  expect(extraction.entry[1]).toEqual({
    id: 'AR-2026-02-09-V1-E2',
    ingestion_uuid: '3c9a57e0-81f4-4b2d-a6c8-0d4e72b9f165',
    entity: ['TESSEL HARBOUR AUTHORITY', 'ORRERY HAULAGE'],
    subject: 'PERMIT FOR DRIVERLESS NIGHT WORKING',
    subject_class: 'APPROVAL',
    domain: 'PORT REGULATION',
    geography: ['NETHERLANDS'],
    functional_domain: ['SAFETY AND COMPLIANCE'],
    body: {
      definition: expect.stringMatching(/^Tessel Harbour .*\nThe permit .* provisional\.$/),
      structure: expect.stringMatching(/^Speed .*\nIt follows .*-E1\.$/),
      effect: 'Other ports gain a template for their own permits.',
    },
  });
});

test.each(PATHS)('without %s the record is rejected, with one error', (anchor, path) => {
  const record = recordOf(withValues({ [anchor]: null }));
  expect(record).toMatchObject({ verdict: 'rejected', extraction: null });
  expect(record.findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'ANCHOR_NOT_FOUND', path, message: expect.stringContaining(anchor) },
  ]);
});

test('ENTRY COUNT is optional, but an entry and a value for each ID are not', () => {
  expect(recordOf(withValues({ 'ENTRY COUNT': null }))).toMatchObject({ verdict: 'accepted', findings: [] });
  expect(codesOf(recordOf(SAMPLE.slice(0, SAMPLE.indexOf('ENTRY ID'))))).toEqual(['ANCHOR_NOT_FOUND']);
  expect(codesOf(recordOf(withValues({ 'RECORD ID': '' })))).toEqual(['ANCHOR_NOT_FOUND']);
});

test.each([
  ['underscores', (label) => label.replace(' ', '_')],
  ['a no-break space', (label) => label.replace(' ', '\u00a0')],
  ['two spaces before them', (label) => `  ${label}`],
])('anchors may have %s', (_, change) => {
  expect(recordOf(SAMPLE.replace(/^[A-Z ]+:/gm, change))).toMatchObject({ findings: [], extraction });
});

test.each([
  ['   RETENTION PERIOD:', 'more than two spaces'],
  ['\tRETENTION PERIOD:', 'a tab'],
  ['Retention Period:', 'not in capitals'],
  ['RETENTION PERIOD', 'needs a colon'],
  ['RETENSION PERIOD:', 'looks like RETENTION PERIOD'],
  ['**RETENTION PERIOD:**', 'other marks'],
])('%j is no anchor, and the finding is at its line', (label, cause) => {
  expect(recordOf(swap(SAMPLE, 'RETENTION PERIOD:', label)).findings).toMatchObject([
    { code: 'ANCHOR_NOT_FOUND', line: lineOf(SAMPLE, 'RETENTION'), message: expect.stringContaining(cause) },
  ]);
});

test('fields are found by anchor, not by position', () => {
  const record = recordOf(`ISSUED: 2026-02-09\n${withValues({ ISSUED: null })}`);
  expect(record).toMatchObject({ extraction, findings: [{ code: 'FIELD_ORDER', line: 1 }] });
});

test.each(['STATUS: DRAFT', 'ACCESS CLASSIFICATION: INTERNAL', 'EFFECT: none yet', 'DEFINITION: again'])(
  '%s inside a body is text',
  (line) => {
    const record = recordOf(swap(SAMPLE, 'The permit is marked as provisional.', line));
    expect(record).toMatchObject({ verdict: 'accepted', accessClass: 'EXECUTIVE' });
    expect(record.extraction.entry[1].body.definition.split('\n')[1]).toBe(line);
    expect(record.extraction.entry[1].body.effect).toBe(extraction.entry[1].body.effect);
    expect(codesOf(record)).toEqual(['ANCHOR_IN_BODY', ...(line.includes('INTERNAL') ? ['CLASSIFICATION_MIXED'] : [])]);
  },
);

test('a fragment may lack anchors, and gives the fields that it has', () => {
  const text = 'ENTRY ID: AR-2026-02-09-V1-E5\nGEOGRAPHY: CHILE; PERU\nEFFECT: Little.';
  expect(recordOf(text).verdict).toBe('rejected');
  const record = recordOf(text, { fragment: true });
  expect(record).toMatchObject({ verdict: 'fragment', findings: [] });
  expect(record.extraction).toEqual({
    record: {},
    entry: [{ id: 'AR-2026-02-09-V1-E5', geography: ['CHILE', 'PERU'], body: { effect: 'Little.' } }],
  });
});
