// Rule 03, and where one record ends and the next begins.
import { expect, test } from 'vitest';
import { idOfDay } from '../../../generator/records.js';
import {
  SAMPLE,
  codesOf,
  documentOf,
  lineOf,
  recordOf,
  recordOfDay,
  swap,
  withValues,
} from '../../../support/records.js';

const SECOND = SAMPLE.indexOf('ENTRY ID: AR-2026-02-09-V1-E2');
const RESTRICTED = recordOfDay(2, null, { accessClass: 'RESTRICTED' });

test('each ENTRY ID ends the entry before it and begins the next, blank line or not', () => {
  const { entry } = recordOf(SAMPLE.replaceAll('\n\n', '\n')).extraction;
  expect(entry.map(({ id }) => id.slice(-2))).toEqual(['E1', 'E2']);
  expect(entry[0].body.effect).toMatch(/regular service\.$/);
});

test('an entry field before the first ENTRY ID belongs to no entry', () => {
  const record = recordOf(swap(SAMPLE, '\nENTRY ID', 'DOMAIN: EARLY\nENTRY ID'));
  expect([record.extraction.entry[0].domain, codesOf(record)]).toEqual(['YARD AUTOMATION', ['STRAY_TEXT']]);
});

test.each([
  ['has lost its ENTRY ID', (entry) => entry.replace(/.*\n/, '')],
  ['is indented', (entry) => entry.replace(/^/gm, '    ')],
  ['is quoted', (entry) => entry.replace(/^/gm, '> ')],
])('an entry that %s does not join the body above in silence', (_, change) => {
  const text = withValues({ 'ENTRY COUNT': null }, SAMPLE.slice(0, SECOND) + change(SAMPLE.slice(SECOND)));
  expect(recordOf(text).findings).toContainEqual(
    expect.objectContaining({ code: 'ANCHOR_IN_BODY', message: expect.stringMatching(/whole entry/i) }),
  );
});

test('nor does a record that is quoted', () => {
  expect(recordOf(SAMPLE + RESTRICTED.replace(/^/gm, '> ')).findings).toMatchObject([
    { code: 'ANCHOR_IN_BODY', message: expect.stringContaining('whole record') },
    { code: 'CLASSIFICATION_MIXED' },
  ]);
});

test('a header starts the next record, with no divider', () => {
  const text = SAMPLE + RESTRICTED;
  expect(documentOf(text).records).toMatchObject([
    { verdict: 'accepted', findings: [], extraction: recordOf(SAMPLE).extraction },
    { verdict: 'accepted', id: idOfDay(2), firstLine: lineOf(text, RESTRICTED) },
  ]);
});

test.each([
  ['mistyped', swap(RESTRICTED, 'RECORD ID', 'Record ID')],
  ['mistyped, and which lacks another anchor', withValues({ TYPE: null }, swap(RESTRICTED, 'RECORD ID', 'RECORD D'))],
  ['missing', withValues({ 'RECORD ID': null }, RESTRICTED)],
])('so does a header whose RECORD ID is %s', (_, second) => {
  expect(documentOf(SAMPLE + second).records).toMatchObject([
    { findings: [], extraction: recordOf(SAMPLE).extraction },
    { verdict: 'rejected', accessClass: 'RESTRICTED' },
  ]);
});

test.each([
  ['four anchors', 'RECORD ID: X\nVERSION: 1\nSTATUS: OLD\nISSUED: THEN'],
  ['five anchors without RECORD ID', 'TYPE: X\nVERSION: 1\nSTATUS: OLD\nISSUED: THEN\nRECORD MODE: Y'],
])('%s in a body are a quotation', (_, quoted) => {
  const record = recordOf(SAMPLE + quoted);
  expect(record.extraction.entry[1].body.effect).toContain(quoted);
  expect(codesOf(record)).toEqual(['ANCHOR_IN_BODY']);
});

test('an anchor quoted just above a header stays with its own record', () => {
  const [first, second] = documentOf(`${SAMPLE}STATUS: PENDING\n${RESTRICTED}`).records;
  expect(first.extraction.entry[1].body.effect).toMatch(/STATUS: PENDING$/);
  expect(second).toMatchObject({ verdict: 'accepted', findings: [] });
});
