// Rule 07 and SCHEMA_MISMATCH.
import { expect, test } from 'vitest';
import { SAMPLE, codesOf, documentOf, recordOf, recordOfDay, withValues } from '../../../support/records.js';

test.each(['3.2', 'v3.2', 'V3.2'])('%s has a handler, and extracts as written', (version) => {
  expect(recordOf(withValues({ 'SCHEMA VERSION': version })).extraction.record.schema_version).toBe(version);
});

test.each(['3.1', '3.20', '3.2.1', '4', ''])('%j is rejected, and nothing else is checked', (version) => {
  const record = recordOf(withValues({ 'SCHEMA VERSION': version, DOMAIN: null, 'PRECEDING RECORD': 'X' }));
  expect(record).toMatchObject({ verdict: 'rejected', extraction: null });
  expect(codesOf(record)).toEqual(['SCHEMA_MISMATCH']);
});

test('in a mixed file only the active schema is extracted', () => {
  const { records } = documentOf(withValues({ 'SCHEMA VERSION': '3.1' }, recordOfDay(1)) + SAMPLE);
  expect(records.map(({ verdict }) => verdict)).toEqual(['rejected', 'accepted']);
});

test('two versions in one record are a conflict', () => {
  expect(codesOf(recordOf(withValues({ 'SCHEMA VERSION': '3.1\nSCHEMA VERSION: 3.2' })))).toEqual(['ANCHOR_CONFLICT']);
});
