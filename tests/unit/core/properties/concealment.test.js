import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toReport } from '../../../../src/core/check/to-report.ts';
import { toSarif } from '../../../../src/reports/sarif.ts';
import { toText } from '../../../../src/reports/text.ts';
import { asPlainText } from '../../../generator/records.js';
import { checkTexts, recordOfDay } from '../../../support/records.js';
import { invented, runs } from './arbitraries.js';

const SECRET = /zq|\bfacade00/i;
const SHOWN = /^(?:RECORD ID|ACCESS CLASSIFICATION|SCHEMA VERSION|STATUS):/;

/** The lines of a record with a mark in every value that may not be shown. */
const marked = (extraction) =>
  asPlainText(extraction)
    .replace(/\b[\da-f]{8}(?=-)/g, 'facade00')
    .split('\n')
    .map((line) => (line === '' || line.endsWith(':') || SHOWN.test(line) || SECRET.test(line) ? line : `${line} ZQ`));

const SLIPS = [
  (line) => line,
  () => '',
  (line) => line.replace(/^[A-Z ]+:/, (label) => label.toLowerCase()),
  (line) => `    ${line}`,
  (line) => `${line}\n${line}`,
];

const secret = fc
  .record({
    extraction: fc.constantFrom('RESTRICTED', 'INTERNAL').chain((accessClass) => invented({ accessClass })),
    title: fc.constantFrom('', 'ZQ BRIEFING\n=====\n', '\n-----\nAbout zq\n\n', 'END OF RECORD\nzq\n', '01 / ZQ\n'),
    closing: fc.constantFrom('', '-----\n\n'),
    slip: fc.constantFrom(...SLIPS),
    at: fc.noBias(fc.nat(24)),
  })
  .map(({ extraction, title, closing, slip, at }) => {
    const lines = marked(extraction).map((line, index) => (index === at ? slip(line) : line));
    return title + lines.join('\n') + closing;
  });

const file = fc
  .tuple(fc.constantFrom('', recordOfDay(1)), secret, fc.constantFrom('', recordOfDay(2, 1)))
  .map(([before, text, after]) => ({ text: before + text + after, allowed: [before, after].filter(Boolean).length }));

test('nothing of a record that this system may not read is in the checked document, alone or among others', () => {
  const property = fc.property(file, fc.boolean(), ({ text, allowed }, fragment) => {
    const documents = checkTexts([text], { authorize: ['EXECUTIVE'], fragment });
    expect(JSON.stringify(documents)).not.toMatch(SECRET);
    expect(toText(toReport(documents), { sources: [documents[0].source.text] })).not.toMatch(SECRET);
    expect(documents[0].records.filter(({ extraction }) => extraction)).toHaveLength(allowed);
  });
  fc.assert(property, runs(500));
});

test('SARIF quotes nothing of a RESTRICTED or INTERNAL record that this system did read', () => {
  const property = fc.property(file, ({ text }) => {
    const report = toReport(checkTexts([text]));
    expect(toText(report)).toMatch(SECRET);
    expect(toSarif(report)).not.toMatch(SECRET);
  });
  fc.assert(property, runs(200));
});
