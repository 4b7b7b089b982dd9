import { expect, test } from 'vitest';
import { SAMPLE, checkTexts, codesOf, swap, withValues } from '../../support/records.js';

const ONE_ENTRY = withValues({ 'ENTRY COUNT': '1' }, SAMPLE.slice(0, SAMPLE.lastIndexOf('ENTRY ID:')));
const REWORDED = swap(SAMPLE, 'twelve', 'eleven');
const lastOf = (...texts) => checkTexts(texts).at(-1).records[0];

test.each([
  ['other whitespace', swap(SAMPLE, 'ran twelve', 'ran\n twelve')],
  ['no ENTRY COUNT', withValues({ 'ENTRY COUNT': null })],
])('a copy with %s is the same record', (_, copy) => {
  expect(codesOf(lastOf(SAMPLE, copy))).toEqual(['DUPLICATE_RECORD']);
});

test.each([
  ['gain entries', ONE_ENTRY, SAMPLE],
  ['become SUPERSEDED', SAMPLE, withValues({ STATUS: 'SUPERSEDED' })],
  ['be corrected under a higher VERSION', withValues({ VERSION: '1.9' }), withValues({ VERSION: '1.10' }, REWORDED)],
  ['differ from its draft', withValues({ STATUS: 'DRAFT' }), REWORDED],
])('a record may %s, whichever copy comes first', (_, earlier, later) => {
  const codes = (...texts) =>
    checkTexts(texts).map(({ records }) => codesOf(records[0]).filter((code) => code !== 'STATUS_INELIGIBLE'));
  const ofEarlier = earlier.includes('DRAFT') ? [] : ['EARLIER_VERSION'];
  expect(codes(earlier, later)).toEqual([ofEarlier, []]);
  expect(codes(later, earlier)).toEqual([[], ofEarlier]);
});

test.each([
  ['DEFINITION of entry 1', SAMPLE, REWORDED],
  ['entry 2 (missing)', SAMPLE, withValues({ STATUS: 'SUPERSEDED' }, ONE_ENTRY)],
  ['STATUS', withValues({ STATUS: 'SUPERSEDED' }, ONE_ENTRY), SAMPLE],
  ['ACCESS CLASSIFICATION', withValues({ 'ACCESS CLASSIFICATION': 'INTERNAL' }), SAMPLE],
])('a difference in %s is a conflict that names it', (field, earlier, later) => {
  expect(lastOf(earlier, later).findings.filter(({ code }) => code.startsWith('RECORD_'))).toMatchObject([
    { code: 'RECORD_CONFLICT', message: expect.stringContaining(field) },
  ]);
});

test('a conflicting copy does not replace the first', () => {
  expect(codesOf(lastOf(SAMPLE, REWORDED, REWORDED))).toEqual(['RECORD_CONFLICT']);
});

test('a copy of an older version is a duplicate, not a conflict', () => {
  expect(codesOf(lastOf(SAMPLE, withValues({ VERSION: '1.1' }, REWORDED), SAMPLE))).toEqual(['DUPLICATE_RECORD']);
});

test('a correction that lacks an entry gets a warning, whichever copy comes first', () => {
  const shorter = withValues({ VERSION: '11.0' }, ONE_ENTRY);
  const warning = {
    code: 'ENTRIES_LOST',
    message: expect.stringContaining('VERSION 11.0 lacks entry 2 of VERSION 1.0'),
  };
  expect(lastOf(SAMPLE, shorter).findings).toMatchObject([warning]);
  expect(checkTexts([shorter, SAMPLE])[0].records[0].findings).toMatchObject([warning]);
});
