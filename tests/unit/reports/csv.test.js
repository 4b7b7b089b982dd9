import { expect, test } from 'vitest';
import { toReport } from '../../../src/core/check/to-report.ts';
import { toCsv } from '../../../src/reports/csv.ts';
import { SAMPLE, checkTexts, withValues } from '../../support/records.js';

const CELL = /(?:"((?:[^"]|"")*)")?(,|\r\n)/gy;

/** Rows by column name. It reads only what is strictly RFC 4180, with every cell quoted or empty. */
function rowsOf(report) {
  const rows = [[]];
  for (const [, cell = '', end] of toCsv(report).slice(1).matchAll(CELL)) {
    rows.at(-1).push(cell.replaceAll('""', '"'));
    if (end !== ',') rows.push([]);
  }
  const [columns, ...records] = rows.slice(0, -1);
  for (const cells of records) expect(cells).toHaveLength(columns.length);
  return records.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])));
}

const reportOf = (...texts) => toReport(checkTexts(texts));

test('Excel gets a byte-order mark, CRLF, and no ID in the first cell, which it takes for another format', () => {
  expect(toCsv(reportOf(SAMPLE))).toMatch(/^\ufeff"file",[^\r\n]+\r\n[^]+\r\n$/);
});

test('each entry is a row with its record’s classification', () => {
  const header = { file: '0.txt', record_id: 'AR-2026-02-09-V1', classification: 'INTERNAL', verdict: 'accepted' };
  expect(rowsOf(reportOf(withValues({ 'ACCESS CLASSIFICATION': 'INTERNAL' })))).toMatchObject([
    { ...header, entry_id: 'AR-2026-02-09-V1-E1', entry_geography: 'NETHERLANDS; BELGIUM' },
    { ...header, entry_id: 'AR-2026-02-09-V1-E2', entry_count: '2' },
  ]);
});

test('a record without an extraction, and a file without a record, get a row that says why', () => {
  expect(rowsOf(reportOf(withValues({ 'ACCESS CLASSIFICATION': null }), ''))).toMatchObject([
    { verdict: 'rejected', classification: 'RESTRICTED', findings: 'ANCHOR_NOT_FOUND', entry_subject: '' },
    { verdict: 'unreadable', findings: 'NO_RECORD' },
  ]);
});

test('quotes, commas, line ends and other scripts survive', () => {
  const subject = 'A "B", C;\nÉ 東京';
  expect(rowsOf(reportOf(withValues({ SUBJECT: subject })))[0].entry_subject).toBe(subject);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '＝1'])('%s cannot become a formula, in a value or a name', (formula) => {
  const report = reportOf(withValues({ SUBJECT: formula, ENTITY: formula }));
  report.documents[0].name = `\t ${formula}`;
  expect(rowsOf(report)[0]).toMatchObject({
    file: `'\t' ${formula}`,
    entry_subject: `'${formula}`,
    entry_entity: `'${formula}`,
  });
});

test('a value too long for Excel is cut, and says so', () => {
  const { entry_effect } = rowsOf(reportOf(SAMPLE + 'word '.repeat(10_000)))[1];
  expect(entry_effect.length).toBeLessThan(32_767);
  expect(entry_effect).toMatch(/\[cut to fit/);
});

test('a marking is on every row', () => {
  expect(rowsOf({ ...reportOf(SAMPLE), notice: 'Stays here.' }).map(({ notice }) => notice)).toEqual([
    'Stays here.',
    'Stays here.',
  ]);
});

test.each([';', '\t', ','])('a spreadsheet that splits at %j finds no formula', (separator) => {
  const subject = 'A;=1+1; +2;"@B\n-3\n  =4\t=5\n\n"=6';
  const csv = toCsv(reportOf(withValues({ SUBJECT: subject, ENTITY: 'A; =7' })));
  // To it, our quotes are text unless they open a cell.
  const cells =
    separator === ','
      ? Object.values(rowsOf(reportOf(withValues({ SUBJECT: subject })))[0])
      : csv.split(new RegExp(`[${separator}\n]`));
  expect(cells.join()).toContain('=1+1');
  expect(cells.filter((cell) => /^[\s"]*[=+@-]/.test(cell))).toEqual([]);
});

test('a record is classified as it is handled', () => {
  expect(rowsOf(reportOf(`INTERNAL\n\n${SAMPLE}`))[0]).toMatchObject({
    classification: 'INTERNAL',
    findings: 'CLASSIFICATION_MIXED',
  });
});
