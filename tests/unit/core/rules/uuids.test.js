// Rule 04 and UUID_VALIDATION_FAILED.
import { expect, test } from 'vitest';
import { codesOf, recordOf, withValues } from '../../../support/records.js';

const uuid = (version, variant = '9') => `0a1b2c3d-4e5f-${version}a7b-${variant}c9d-0e1f2a3b4c5d`;
const signed = (value) => recordOf(withValues({ 'RECORD SIGNATURE': value }));

test.each([uuid(1, '8'), uuid(3, 'a'), uuid(5, 'b'), uuid(4).toUpperCase()])('%s extracts as written', (value) => {
  expect(signed(value)).toMatchObject({ findings: [], extraction: { record: { signature_uuid: value } } });
});

test.each([uuid(6), uuid(8), uuid(4).replace(/\w/g, '0')])('%s passes with a warning', (value) => {
  expect(signed(value)).toMatchObject({ verdict: 'accepted', findings: [{ code: 'UUID_UNUSUAL' }] });
});

test.each([
  ['', 'is empty'],
  [uuid(4).slice(1), '31 digits'],
  [uuid(4).replaceAll('-', ''), 'hyphens'],
  [uuid(4).replace('0', 'O'), 'position 1'],
  [uuid(9), 'no UUID version'],
  [uuid(4, 'c'), 'variant'],
  [`{${uuid(4)}}`, 'braces'],
  [uuid(4).replace('-', '–'), 'typographic dash'],
])('%j rejects the whole record, from either field', (value, cause) => {
  for (const anchor of ['RECORD SIGNATURE', 'INGESTION ID']) {
    expect(recordOf(withValues({ [anchor]: value }))).toMatchObject({
      verdict: 'rejected',
      extraction: null,
      findings: [{ code: 'UUID_VALIDATION_FAILED', message: expect.stringContaining(cause) }],
    });
  }
});

test('a fragment’s UUIDs are checked too', () => {
  expect(recordOf('RECORD SIGNATURE: 12', { fragment: true }).verdict).toBe('rejected');
});

test('reuse is found in either case of letters', () => {
  const text = withValues({ 'RECORD SIGNATURE': uuid(4), 'INGESTION ID': uuid(4).toUpperCase() });
  expect(codesOf(recordOf(text))).toEqual(['UUID_REUSED']);
});
