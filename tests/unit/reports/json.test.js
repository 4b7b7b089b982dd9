import { expect, test } from 'vitest';
import { toReport } from '../../../src/core/check/to-report.ts';
import { jsonPieces, toJson } from '../../../src/reports/json.ts';
import { checkTexts, recordOfDay, withValues } from '../../support/records.js';

const fileOf = (length) => Array.from({ length }, (_, day) => recordOfDay(day, null, { entries: 1 })).join('');

test.each([[[]], [[0]], [[1]], [[16]], [[17, 0, 32]], [[33]]])(
  'files of %j records are written as one JSON',
  (sizes) => {
    const report = { notice: 'A notice.', ...toReport(checkTexts(sizes.map(fileOf))) };
    expect(toJson(report)).toBe(`${JSON.stringify(report, null, 2)}\n`);
  },
);

test('no piece holds all of a large file', () => {
  const lengths = [...jsonPieces(toReport(checkTexts([fileOf(100)])))].map(({ length }) => length);
  expect(Math.max(...lengths)).toBeLessThan(lengths.reduce((sum, length) => sum + length) / 4);
});

test('controls that a terminal would act on are escaped, and read back as they were', () => {
  const json = toJson(toReport(checkTexts([withValues({ DOMAIN: 'A\x1b\x7f\x9bB' })])));
  expect(json.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(JSON.parse(json).documents[0].records[0].extraction.entry[0].domain).toBe('A\x1b\x7f\x9bB');
});

test('what only the editor needs stays out', () => {
  const json = toJson(toReport(checkTexts([withValues({ STATUS: 'draft' })])));
  expect(json).toContain('VALUE_CASE');
  expect(json).not.toMatch(/"(?:fix|length|source|links|wording)"|orrery/i);
});
