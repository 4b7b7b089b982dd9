// A job that is green when all is well.
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, failingFindings, toJsonl } from '../../../src/index.ts';
import { idOfDay } from '../../generator/records.js';
import { recordOfDay, withValues } from '../../support/records.js';
import { COMMAND, aurigent, folderWith } from './command.js';

const WHOLE = {
  'records/1.txt': withValues({ STATUS: 'SUPERSEDED' }, recordOfDay(1)),
  'records/2.txt': recordOfDay(2, 1),
};
const GAP = { ...WHOLE, 'records/4.txt': recordOfDay(4, 3) };
const rejected = (text) => withValues({ DOMAIN: null }, text);

const run = (cwd, ...args) => aurigent(['check', 'records', ...args], { cwd });
const lastLineOf = ({ stdout }) => stdout.trimEnd().split('\n').at(-1);

test.each([
  [WHOLE, 'CHAIN_BROKEN', 0],
  [GAP, 'chain_broken, chain_fork', 1],
  [GAP, 'error', 0],
  [{ 'records/1.txt': rejected(recordOfDay(1)) }, 'CHAIN_BROKEN', 1],
  [{ 'records/1.txt': rejected(recordOfDay(1)) }, 'none,CHAIN_BROKEN', 0],
])('--fail-on takes finding codes, case %#', (files, failOn, status) => {
  expect(run(folderWith(files), '--fail-on', failOn).status).toBe(status);
});

test('of two levels, the last holds', () => {
  expect(run(folderWith(WHOLE), '--fail-on', 'warning', '--fail-on', 'error').status).toBe(0);
});

test('a baseline’s findings are counted and fail no more, wherever their files and lines have moved', () => {
  const cwd = folderWith({ ...GAP, 'records/junk.txt': 'No record.' });
  const gate = ['--fail-on', 'warning', '--baseline', 'baseline.json'];
  expect(run(cwd, '--format', 'json', '--output', 'baseline.json')).toMatchObject({ status: 1, stdout: '' });
  renameSync(`${cwd}/records/junk.txt`, `${cwd}/records/moved.txt`);
  writeFileSync(`${cwd}/records/4.txt`, `A title\n\n${recordOfDay(4, 3)}`);
  expect(run(cwd, ...gate)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('3 findings are in the baseline'),
  });

  writeFileSync(`${cwd}/records/6.txt`, recordOfDay(6, 5));
  const { status, stdout } = run(cwd, ...gate, '--quiet');
  expect(status).toBe(1);
  expect(stdout.match(/^records.*/gm)).toEqual(['records/6.txt (text)']);
});

test('a baseline may be as Windows PowerShell has redirected it', () => {
  const cwd = folderWith(GAP);
  writeFileSync(`${cwd}/old.json`, Buffer.from(`\ufeff${run(cwd, '--format', 'json').stdout}`, 'utf16le'));
  expect(run(cwd, '--fail-on', 'warning', '--baseline', 'old.json').status).toBe(0);
});

test.each([
  [WHOLE, `The chain is whole: 2 records, up to ${idOfDay(2)}.`],
  [GAP, `The chain is not whole: 1 break. Missing: ${idOfDay(3)}.`],
  [
    { ...GAP, 'records/3.txt': rejected(recordOfDay(3, 2)) },
    `The chain is not whole: 1 break. Missing: ${idOfDay(3)} (here, but rejected).`,
  ],
  [{ 'records/1.txt': 'No record.' }, 'There is no chain: no record was accepted.'],
])('--quiet ends with the chain, case %#', (files, line) => {
  expect(lastLineOf(run(folderWith(files), '--quiet'))).toBe(line);
});

test('--quiet passes over a superseded record, unless that fails the run', () => {
  const cwd = folderWith(WHOLE);
  expect(run(cwd, '--quiet').stdout).not.toContain('STATUS_INELIGIBLE');
  expect(run(cwd, '--quiet', '--fail-on', 'warning').stdout).toContain('STATUS_INELIGIBLE');
});

test('--output may lie in the folder that is checked, night after night', () => {
  const cwd = folderWith(WHOLE);
  for (const night of [1, 2]) expect(run(cwd, '--format', 'json', '--output', 'records/r.json').status, night).toBe(0);
  expect(JSON.parse(readFileSync(`${cwd}/records/r.json`, 'utf8')).documents).toHaveLength(2);
  expect(readdirSync(`${cwd}/records`)).toEqual(['1.txt', '2.txt', 'r.json']);
});

test.runIf(process.platform === 'linux')('--output that cannot be written whole leaves the old file', () => {
  const cwd = folderWith({ ...WHOLE, 'r.json': 'old' });
  const command = `trap '' XFSZ; ulimit -f 1; "${process.execPath}" "${COMMAND}" check records --format json --output r.json`;
  expect(spawnSync('sh', ['-c', command], { cwd }).status).toBe(2);
  expect([readFileSync(`${cwd}/r.json`, 'utf8'), readdirSync(cwd)]).toEqual(['old', ['r.json', 'records']]);
});

test.each([
  [['--fail-on', 'CHAIN_BROKE'], /not “CHAIN_BROKE”/],
  [['--fail-on', ''], /--fail-on takes/],
  [['--fail-on', 'CHAIN_FORK', '--disable', 'CHAIN_FORK'], /which --disable leaves out/],
  [['--baseline', 'none.json'], /Cannot read the baseline none.json: no such file/],
  [['--baseline', 'records/2.txt'], /is no baseline: it is not JSON/],
  [['--baseline', 'list.json'], /is no baseline: it is not a report/],
  [['--output', 'records'], /it is a folder/],
  [['--output', 'none/r.json'], /no such file or folder/],
  [['--output', 'records/2.txt'], /holds a record/],
])('%j is refused with its cause', (args, cause) => {
  const cwd = folderWith({ ...WHOLE, 'list.json': '[]' });
  expect(run(cwd, ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect(readFileSync(`${cwd}/records/2.txt`, 'utf8')).toBe(WHOLE['records/2.txt']);
});

test.runIf(process.platform !== 'win32')('the documented recipe is green until something new is wrong', () => {
  const manual = readFileSync(new URL('../../../docs/command-and-library.md', import.meta.url), 'utf8');
  const [once, nightly] = /## A nightly job[^]*?```sh\n([^]*?)```/.exec(manual)[1].split(/^# Each night.*$/m);
  const cwd = folderWith(GAP);
  const sh = (script) =>
    spawnSync('sh', ['-c', `aurigent() { "${process.execPath}" "${COMMAND}" "$@"; }\n${script}`], {
      cwd,
      encoding: 'utf8',
    });
  sh(once);
  expect(sh(nightly).status).toBe(0);
  writeFileSync(`${cwd}/records/6.txt`, recordOfDay(6, 5));
  const night = sh(nightly);
  expect([night.status, lastLineOf(night)]).toEqual([1, expect.stringContaining(idOfDay(5))]);
  expect(readFileSync(`${cwd}/feed.jsonl`, 'utf8')).toContain(`${idOfDay(6)}-E1`);
});

const reportOf = (...texts) => check(texts.map((content, index) => ({ name: `${index}`, content })));
const feedOf = (report, options) => toJsonl(report, options).trim().split('\n').map(JSON.parse);
const issue = (number) => idOfDay(1).replace('V1', `V${number}`);

test('the feed tells of a later issue, also one that is only declared', async () => {
  const report = await reportOf(recordOfDay(1), recordOfDay(1).replaceAll(idOfDay(1), issue(2)));
  expect(feedOf(report).map((line) => line.later_issue)).toEqual([issue(2), issue(2), null, null]);
  expect(feedOf(report, { known: [issue(10)] }).map((line) => line.later_issue)).toEqual(Array(4).fill(issue(10)));
});

test.each([
  [{ VERSION: '1.1' }, ['CORRECTION_REJECTED']],
  [{ VERSION: '1.0' }, []],
  [{ VERSION: '1.1', STATUS: 'DRAFT' }, []],
])('the feed’s warnings beside a rejected copy with %j are %j', async (values, warnings) => {
  const report = await reportOf(
    rejected(withValues(values, recordOfDay(1))),
    withValues({ VERSION: '1.0' }, recordOfDay(1)),
  );
  expect(feedOf(report)[0].warnings).toEqual(warnings);
});

test('the library has the same gate', async () => {
  const report = await reportOf(recordOfDay(4, 3));
  expect(failingFindings(report)).toEqual([]);
  expect(failingFindings(report, { failOn: ['CHAIN_BROKEN'] })).toMatchObject([{ code: 'CHAIN_BROKEN' }]);
  expect(failingFindings(report, { failOn: ['warning'], baseline: report })).toEqual([]);
});
