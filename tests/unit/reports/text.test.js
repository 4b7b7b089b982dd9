import { expect, test } from 'vitest';
import { toReport } from '../../../src/core/check/to-report.ts';
import { toText } from '../../../src/reports/text.ts';
import { SAMPLE, checkTexts, recordOfDay, withValues } from '../../support/records.js';

function textOf(texts, options) {
  const documents = checkTexts(texts);
  return toText(toReport(documents), { sources: documents.map(({ source }) => source.text), ...options });
}

test('a finding stands over its line, with a caret at the place', () => {
  expect(textOf([withValues({ VERSION: 'one' })]).split('\n')).toEqual([
    '0.txt (text)',
    '  accepted  AR-2026-02-09-V1  EXECUTIVE  2 entries',
    '    warning VERSION_FORMAT at line 5, column 10',
    '      VERSION “one” should be two numbers and a point, such as 1.0.',
    '       5 | VERSION: one',
    '         |          ^',
    '',
    '1 file: 1 accepted. 0 errors, 1 warning, 0 notes.',
    '',
  ]);
});

test('the summary counts every outcome', () => {
  expect(textOf([SAMPLE + withValues({ STATUS: 'DRAFT' }, recordOfDay(1)), ''])).toContain(
    '2 files: 1 accepted, 1 withheld, 1 unreadable. 1 error, 1 warning, 0 notes.',
  );
});

test('a long line is cut round the place', () => {
  const lines = textOf([withValues({ DOMAIN: `${'A '.repeat(500)}TODO${' B'.repeat(500)}` })]).split('\n');
  const caret = lines.findIndex((line) => line.endsWith('^'));
  expect(lines[caret - 1].slice(lines[caret].length - 1)).toMatch(/^TODO.{1,60}…$/);
});

test('control characters and marks that reorder text are escaped everywhere', () => {
  const text = textOf([withValues({ 'RECORD ID': 'A\x1b[2J\x9b\u202eB' })]);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).toContain('RECORD ID: A\\u001b[2J\\u009bB');
  // A record's text loses such marks as it is read, but a file's name keeps them.
  const named = checkTexts([SAMPLE]).map((document) => ({ ...document, name: 'a\u202eb' }));
  expect(toText(toReport(named))).toContain('a\\u202eb');
});

test('colour is used only on request', () => {
  expect(textOf([SAMPLE])).not.toContain('\x1b');
  expect(textOf([SAMPLE], { colour: true })).toContain('\x1b[32maccepted');
});

test('even given the whole source, it shows no line of a record that may not be read', () => {
  const secret = withValues({ 'ACCESS CLASSIFICATION': 'INTERNAL', VERSION: 'ZQ' }, recordOfDay(1));
  for (const text of [`${SAMPLE}ZQ BRIEFING\n=====\nOn zq\n${secret}`, secret]) {
    const report = toReport(checkTexts([text], { authorize: ['EXECUTIVE'] }));
    expect(toText(report, { sources: [text] })).not.toMatch(/zq/i);
  }
});
