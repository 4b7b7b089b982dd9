import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compare } from '../../../src/index.ts';
import { typewritten } from '../../generator/pdf-file.js';
import { asPlainText } from '../../generator/records.js';
import { lineOf, recordOfDay, swap, withValues } from '../../support/records.js';
import { asciiRecord } from '../readers/support/read.js';
import { aurigent, folderWith } from './command.js';

const { extraction, text: TEXT } = asciiRecord(2, 3);
const asPage = (text) => `<!doctype html><pre>${text}</pre>`;
const without = (index) => asPlainText({ ...extraction, entry: extraction.entry.toSpliced(index, 1) });
const ELSEWHERE = withValues({ GEOGRAPHY: 'ATLANTIS' }, TEXT);

const compared = (files, options) =>
  compare(
    Object.entries(files).map(([name, content]) => ({ name, content })),
    options,
  );
const differencesOf = async (files) => (await compared(files)).records[0].differences;

test('three formats of one record agree', async () => {
  const files = { 'a.txt': TEXT, 'a.html': asPage(TEXT), 'a.pdf': typewritten(TEXT) };
  expect(await compared(files)).toMatchObject({
    records: [{ id: extraction.record.id, agree: true, differences: [] }],
  });
  expect(aurigent(['compare', folderWith(files)])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('agree'),
  });
});

test.each([0, 1, 2])('the odd file is named with its value and place, as file %i', async (place) => {
  const entries = [
    ['a.txt', TEXT],
    ['a.pdf', typewritten(TEXT)],
  ].toSpliced(place, 0, ['a.html', asPage(ELSEWHERE)]);
  const [difference, ...others] = await differencesOf(Object.fromEntries(entries));
  expect(others).toEqual([]);
  expect(difference).toMatchObject({ path: 'entry[0].geography', odd: ['a.html'] });
  expect(difference.values[place]).toEqual(['ATLANTIS']);
  expect(difference.places[place]).toEqual({ line: lineOf(TEXT, 'GEOGRAPHY:'), page: null });
  expect(difference.places.filter(({ page }) => page === 1)).toHaveLength(1);
});

test('of two files, neither is blamed', async () => {
  expect(await differencesOf({ a: TEXT, b: ELSEWHERE })).toMatchObject([{ odd: [] }]);
});

test.each([1, 2])('a missing entry %i is a difference, and shifts no other', async (index) => {
  const files = { a: TEXT, b: without(index), c: TEXT };
  const differences = (await differencesOf(files)).filter(({ path }) => path !== 'record.entry_count');
  expect(differences).toHaveLength(11);
  for (const { path, values, places, odd } of differences)
    expect([path.slice(0, 8), values[1], places[1], odd]).toEqual([`entry[${index}]`, null, null, ['b']]);
  expect(aurigent(['compare', '.'], { cwd: folderWith(files) })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`b lacks entry ${index + 1}`),
  });
});

test.each([
  ['another VERSION', withValues({ VERSION: '9.9' }, TEXT), { path: 'record.version' }],
  [
    'another order',
    TEXT.replace(/(VERSION: .*\n)(STATUS: .*\n)/, '$2$1'),
    { path: 'record.status', out_of_order: true },
  ],
  ['an anchor given twice', swap(TEXT, 'ISSUED:', 'VERSION: 9.9\nISSUED:'), { path: 'record.version' }],
])('%s is a difference', async (_, other, wanted) => {
  expect(await differencesOf({ a: TEXT, b: other })).toContainEqual(expect.objectContaining(wanted));
});

test.each([
  ['a draft', (text) => withValues({ STATUS: 'DRAFT' }, text)],
  ['a rejected record', (text) => withValues({ DOMAIN: null }, text)],
])('%s is compared by path and place alone', async (_, change) => {
  const files = { a: change(TEXT), b: change(ELSEWHERE) };
  expect(await differencesOf(files)).toEqual([{ path: 'entry[0].geography', places: expect.any(Array), odd: [] }]);
  expect(aurigent(['compare', '.'], { cwd: folderWith(files) }).stdout).not.toContain('ATLANTIS');
});

test('a record that one of its files gets denied is not compared, and that is logged', () => {
  const open = withValues({ 'ACCESS CLASSIFICATION': 'EXECUTIVE' }, ELSEWHERE);
  const cwd = folderWith({
    'in/a': open,
    'in/b': open,
    'in/c': withValues({ 'ACCESS CLASSIFICATION': 'RESTRICTED' }, TEXT),
  });
  const args = ['compare', 'in', '--format', 'json', '--authorize', 'EXECUTIVE', '--audit-log', 'log'];
  const { status, stdout } = aurigent(args, { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ records: [], not_compared: Array(3).fill({ reason: 'denied' }) });
  expect(readFileSync(`${cwd}/log`, 'utf8').trim().split('\n')).toHaveLength(3);
});

test.each([
  ['nothing to compare', { a: TEXT, b: recordOfDay(400) }, 1],
  ['a file that cannot be read', { a: TEXT, b: TEXT, c: '%PDF-1.7 cut' }, 1],
  ['another record beside files that agree', { a: TEXT, b: TEXT, c: recordOfDay(400) }, 0],
])('the exit code with %s', (_, files, status) => {
  expect(aurigent(['compare', '.'], { cwd: folderWith(files) })).toMatchObject({
    status,
    stdout: expect.stringContaining('Not compared'),
  });
});

test.each([[[]], [['--format', 'csv', '.']], [['--fragment', '.']], [['missing.txt']]])('%j is bad usage', (args) => {
  expect(aurigent(['compare', ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(/^aurigent: /) });
});
