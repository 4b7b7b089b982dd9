// Rule 05 and CHAIN_BROKEN.
import { expect, test } from 'vitest';
import { idOfDay } from '../../../generator/records.js';
import { checkTexts, codesOf, recordOf, recordOfDay, withValues } from '../../../support/records.js';

const codesIn = (texts, options) => checkTexts(texts, options).flatMap(({ records }) => records.map(codesOf));

test('a break is a warning that offers the nearest known ID, and the record stands', () => {
  expect(recordOf(recordOfDay(30, 20), { known: [2, 19, 31].map(idOfDay) })).toMatchObject({
    verdict: 'accepted',
    extraction: { record: { preceding_id: idOfDay(20) } },
    findings: [{ code: 'CHAIN_BROKEN', severity: 'warning', line: 3, message: expect.stringContaining(idOfDay(19)) }],
  });
});

test('a predecessor may be declared, or anywhere in the batch', () => {
  expect(codesIn([recordOfDay(2, 1)], { known: [idOfDay(1)] })).toEqual([[]]);
  expect(codesIn([recordOfDay(3, 2), recordOfDay(2, 1) + recordOfDay(1)])).toEqual([[], [], []]);
});

test.each([
  ['superseded', { STATUS: 'SUPERSEDED' }, []],
  ['withheld', { STATUS: 'DRAFT' }, ['CHAIN_BROKEN']],
  ['rejected', { 'RECORD SIGNATURE': 'x' }, ['CHAIN_BROKEN']],
  ['denied', { 'ACCESS CLASSIFICATION': 'OTHER' }, []],
])('after a %s predecessor', (_, values, codes) => {
  expect(codesIn([withValues(values, recordOfDay(1)), recordOfDay(2, 1)])[1]).toEqual(codes);
});

test('a fragment makes no ID known', () => {
  expect(codesIn([recordOfDay(1), recordOfDay(2, 1)], { fragment: true })).toEqual([[], ['CHAIN_BROKEN']]);
});

test('a known record that is not prior is a break', () => {
  expect(recordOf(recordOfDay(1, 1)).findings[0].message).toContain('itself');
  expect(recordOf(recordOfDay(1, 2), { known: [idOfDay(2)] }).findings[0].message).toContain('dated after');
});

test('a circle of records of one day is broken at each of them', () => {
  const [first, second] = [idOfDay(1), idOfDay(1).replace('V1', 'V2')];
  const circle = [
    withValues({ 'PRECEDING RECORD': second }, recordOfDay(1)),
    withValues({ 'PRECEDING RECORD': first }, recordOfDay(9, null, { day: 1 }).replaceAll('-V1', '-V2')),
  ];
  expect(codesIn([...circle, recordOfDay(2, 1)]).slice(0, 2)).toEqual([['CHAIN_BROKEN'], ['CHAIN_BROKEN']]);
});

test('a fork is reported on the later record', () => {
  expect(codesIn([recordOfDay(3, 1), recordOfDay(2, 1), recordOfDay(1)])).toEqual([['CHAIN_FORK'], [], []]);
});
