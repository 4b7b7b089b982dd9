// Rule 08 and ACCESS_VIOLATION.
import { expect, test } from 'vitest';
import { SAMPLE, codesOf, documentOf, recordOf, recordOfDay, swap, withValues } from '../../../support/records.js';

const CLASSES = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'];
const classified = (name, values = {}) => withValues({ 'ACCESS CLASSIFICATION': name, ...values });

test.each(CLASSES)('authorization for %s opens that classification and no other', (allowed) => {
  for (const name of CLASSES) {
    const { verdict, accessClass } = recordOf(classified(name), { authorize: [allowed] });
    expect([verdict, accessClass]).toEqual([name === allowed ? 'accepted' : 'denied', name]);
  }
});

test.each(['PUBLIC', 'EXECUTIVE | INTERNAL', ''])('no system is authorized for %j', (name) => {
  expect(recordOf(classified(name))).toMatchObject({
    verdict: 'denied',
    classes: expect.arrayContaining(['RESTRICTED']),
  });
});

test('a denial stands alone, and leaves only the ID and the classification', () => {
  const text = classified('INTERNAL', { 'SCHEMA VERSION': '9', STATUS: 'DRAFT', DOMAIN: null });
  const document = documentOf(text, { authorize: ['EXECUTIVE'] });
  expect(document.records).toMatchObject([{ id: 'AR-2026-02-09-V1', accessClass: 'INTERNAL', extraction: null }]);
  expect(codesOf(document.records[0])).toEqual(['ACCESS_VIOLATION']);
  expect(JSON.stringify(document)).not.toMatch(/[Oo]rrery|ORRERY|6f1d2c84|DRAFT/);
});

test('a record that names two classifications needs both, and is handled as the stricter', () => {
  const text = classified('EXECUTIVE\nACCESS CLASSIFICATION: INTERNAL');
  expect(recordOf(text, { authorize: ['EXECUTIVE'] }).verdict).toBe('denied');
  expect(recordOf(text)).toMatchObject({ verdict: 'rejected', classes: ['INTERNAL', 'EXECUTIVE'] });
});

test('a record that names none is handled as RESTRICTED', () => {
  const document = documentOf(classified(null), { authorize: ['EXECUTIVE', 'INTERNAL'] });
  expect(document.records).toMatchObject([{ verdict: 'denied', classes: ['RESTRICTED'] }]);
  expect(JSON.stringify(document)).not.toMatch(/orrery/i);
});

test('quoted text that names a refused classification is neither shown nor offered as a fix', () => {
  const document = documentOf(classified('INTERNAL').replace(/^/gm, '> '), { authorize: ['EXECUTIVE'] });
  expect(codesOf(document)).toEqual(['NO_RECORD']);
  expect(JSON.stringify(document)).not.toMatch(/orrery/i);
});

test('the record after a denied one keeps its line numbers', () => {
  const text = recordOfDay(1, null, { accessClass: 'INTERNAL' }) + swap(SAMPLE, 'VERSION: 1.0', 'VERSION: one');
  const { records, source } = documentOf(text, { authorize: ['EXECUTIVE'] });
  expect(source.text.split('\n')[records[1].findings[0].line - 1]).toBe('VERSION: one');
});
