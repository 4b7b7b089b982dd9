import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { activeEntries, check, toJsonl } from '../../../src/index.ts';
import { SAMPLE, recordOf, recordOfDay, swap, withValues } from '../../support/records.js';

const reportOn = (texts, options) =>
  check(
    texts.map((content, index) => ({ name: `${index}.txt`, content })),
    options,
  );
const feedOf = async (texts, options) => activeEntries(await reportOn(texts, options));
const filesIn = async (texts, options) => (await feedOf(texts, options)).map(({ file }) => file);

const reworded = swap(SAMPLE, 'twelve', 'eleven');
const corrected = withValues({ VERSION: '1.1' }, reworded);
const superseded = withValues({ STATUS: 'SUPERSEDED' });
const restricted = withValues({ 'ACCESS CLASSIFICATION': 'RESTRICTED' }, corrected);

test('each entry is one line, with its record and its class', async () => {
  const text = swap(SAMPLE, 'twelve', 'twelve\u2028');
  const { record, entry } = recordOf(text).extraction;
  const sha256 = createHash('sha256').update(text).digest('hex');
  const lines = toJsonl(await reportOn([text])).split(/[\n\u2028]/);
  expect(lines.pop()).toBe('');
  expect(lines.map((line) => JSON.parse(line))).toEqual(
    entry.map((one) => ({
      id: one.id,
      later_issue: null,
      handled_as: 'EXECUTIVE',
      record,
      entry: one,
      file: '0.txt',
      sha256,
      warnings: [],
    })),
  );
});

test.each([
  ['a copy in another format adds nothing', [SAMPLE, `<pre>${SAMPLE}</pre>`], '0.txt'],
  ['the latest version counts', [SAMPLE, corrected], '1.txt'],
  ['whichever came first', [corrected, SAMPLE], '0.txt'],
  ['a correction of a superseded version is active', [superseded, corrected], '1.txt'],
  ['a draft replaces nothing', [SAMPLE, withValues({ STATUS: 'DRAFT' }, corrected)], '0.txt'],
  ['a superseded record is left out', [SAMPLE, superseded], undefined],
  ['even if that copy conflicts', [SAMPLE, withValues({ STATUS: 'SUPERSEDED' }, reworded)], undefined],
  ['so is a rejected one', [withValues({ ISSUED: null })], undefined],
])('%s', async (_, texts, file) => {
  const disable = ['DUPLICATE_RECORD', 'EARLIER_VERSION'];
  expect(await filesIn(texts, { disable })).toEqual(file ? [file, file] : []);
});

test('warnings go with the entries, those of a conflicting copy too', async () => {
  expect((await feedOf([SAMPLE, reworded]))[0]).toMatchObject({ file: '0.txt', warnings: ['RECORD_CONFLICT'] });
  expect((await feedOf([recordOfDay(2, 1)]))[0].warnings).toEqual(['CHAIN_BROKEN']);
});

test('the strictest class of any version covers the record', async () => {
  const latest = withValues({ VERSION: '1.2' });
  expect((await feedOf([restricted, latest]))[0]).toMatchObject({ file: '1.txt', handled_as: 'RESTRICTED' });
  expect(await feedOf([SAMPLE, restricted], { authorize: ['EXECUTIVE'] })).toEqual([]);
});

test('a fragment is never fed', async () => {
  expect(await feedOf([SAMPLE], { fragment: true })).toEqual([]);
});
