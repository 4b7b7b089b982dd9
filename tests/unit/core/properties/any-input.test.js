import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACCESS_CLASSES } from '../../../../src/core/access/classes.ts';
import { allFindings, toReport } from '../../../../src/core/check/to-report.ts';
import { check, reportSchema, toCsv, toJson, toSarif, toText } from '../../../../src/index.ts';
import { checkTexts } from '../../../support/records.js';
import { anyText, runs } from './arbitraries.js';

const options = fc.record({
  fragment: fc.boolean(),
  authorize: fc.oneof(fc.constant(ACCESS_CLASSES), fc.subarray([...ACCESS_CLASSES])),
});

test('any text gives a valid report that every format can write, with findings on lines that exist', () => {
  const property = fc.property(anyText, options, (text, chosen) => {
    const [document] = checkTexts([text], chosen);
    const report = toReport([document]);
    expect(reportSchema.safeParse(report).error).toBeUndefined();
    expect(document.records.length + document.findings.length).toBeGreaterThan(0);
    const lines = document.source.text.split('\n').length;
    expect(allFindings([document]).filter(({ line }) => line > lines)).toEqual([]);
    expect(JSON.parse(toJson(report))).toEqual(report);
    for (const write of [toCsv, toSarif, toText]) expect(write(report)).not.toBe('');
  });
  fc.assert(property, runs(500));
});

test('any bytes give a record or an error', async () => {
  const property = fc.asyncProperty(fc.uint8Array({ maxLength: 300 }), async (content) => {
    const [{ findings, records }] = (await check([{ name: 'a', content }])).documents;
    expect(records.length > 0 || findings.some(({ severity }) => severity === 'error')).toBe(true);
  });
  await fc.assert(property, runs(200));
});

test('only errors reject or deny, and a rejected, withheld or denied record has no extraction', () => {
  const seen = new Set();
  const property = fc.property(anyText, options, (text, chosen) => {
    for (const { verdict, extraction, findings } of checkTexts([text], chosen)[0].records) {
      seen.add(verdict);
      expect(extraction === null).toBe(['rejected', 'withheld', 'denied'].includes(verdict));
      expect(findings.some(({ severity }) => severity === 'error')).toBe(['rejected', 'denied'].includes(verdict));
    }
  });
  fc.assert(property, runs(1000));
  expect([...seen]).toEqual(expect.arrayContaining(['accepted', 'fragment', 'rejected', 'withheld', 'denied']));
});
