import { expect, test } from 'vitest';
import { applyFixes } from '../../../src/core/editing/fixes.ts';
import { SAMPLE, codesOf, findingsOf, recordOf, swap, withValues } from '../../support/records.js';

const fixAll = (text) =>
  applyFixes(
    text,
    findingsOf(text).flatMap(({ fix }) => fix ?? []),
  );

test.each([
  ['a date that could be two days', withValues({ ISSUED: '02/09/2026' })],
  ['a UUID that lacks a digit', swap(SAMPLE, '6f1d2c84', '6f1d2c8')],
  ['an unknown status', withValues({ STATUS: 'FINALISED' })],
  ['an unknown classification', withValues({ 'ACCESS CLASSIFICATION': 'EXECUTIV' })],
  ['an anchor that two lines could be', swap(SAMPLE, 'RECORD MODE: WEEKLY', 'Record mode: A\nRecord Mode: B')],
  ['an anchor that would land in a body', swap(withValues({ DOMAIN: null }), 'One remote', 'Domain: one remote')],
])('%s has no fix', (_, text) => {
  expect(findingsOf(text).map(({ fix }) => fix)).toEqual([undefined]);
});

test('several fixes apply at once', () => {
  const text = swap(withValues({ STATUS: 'Finalized', ISSUED: '9 Feb 2026' }), 'GEOGRAPHY:', 'Geography:');
  expect(fixAll(text)).toBe(SAMPLE);
});

test('of two fixes to one line, the second waits for the next check', () => {
  const text = swap(SAMPLE, 'ACCESS CLASSIFICATION: EXECUTIVE', 'ACCESS_CLASSIFICATION: executive');
  expect(findingsOf(fixAll(text))).toHaveLength(1);
  expect(fixAll(fixAll(text))).toBe(SAMPLE);
});

test('a reply under a quoted record does not become part of it', () => {
  const record = recordOf(fixAll(`On Monday, Ada wrote:\n${SAMPLE.trim().replace(/^/gm, '> ')}\n\nThanks,\nBo`));
  expect(record.extraction).toEqual(recordOf(SAMPLE).extraction);
  expect(codesOf(record)).toEqual(['CLOSING_TEXT']);
});
