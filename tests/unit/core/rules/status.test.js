// Rule 06 and STATUS_INELIGIBLE.
import { expect, test } from 'vitest';
import { SAMPLE, codesOf, recordOf, withValues } from '../../../support/records.js';

test('a FINALIZED record is accepted', () => {
  expect(recordOf(SAMPLE)).toMatchObject({ verdict: 'accepted', findings: [] });
});

test.each(['DRAFT', 'FINAL', ''])('STATUS %j is withheld, as a fragment too', (STATUS) => {
  for (const fragment of [false, true]) {
    expect(recordOf(withValues({ STATUS }), { fragment })).toMatchObject({
      verdict: 'withheld',
      extraction: null,
      findings: [{ code: 'STATUS_INELIGIBLE', path: 'record.status' }],
    });
  }
});

test('a SUPERSEDED record is extracted whole, but not accepted', () => {
  expect(recordOf(withValues({ STATUS: 'SUPERSEDED' }))).toMatchObject({
    verdict: 'superseded',
    extraction: { entry: recordOf(SAMPLE).extraction.entry },
    findings: [{ code: 'STATUS_INELIGIBLE' }],
  });
});

test('a draft gets its other findings, and an error rejects it', () => {
  expect(codesOf(recordOf(withValues({ STATUS: 'DRAFT', DOMAIN: '' })))).toEqual(['STATUS_INELIGIBLE', 'EMPTY_VALUE']);
  expect(recordOf(withValues({ STATUS: 'DRAFT', DOMAIN: null })).verdict).toBe('rejected');
});

test('the case of a status does not change its meaning', () => {
  expect(recordOf(withValues({ STATUS: 'Draft' })).verdict).toBe('withheld');
  expect(recordOf(withValues({ STATUS: 'finalized' })).extraction.record.status).toBe('FINALIZED');
});
