import { expect, test, vi } from 'vitest';
import { checkFiles } from '../../../src/pipeline/check.ts';
import { checkFile } from '../../../src/pipeline/check-file.ts';
import { zipOf } from '../../generator/docx-file.js';
import { SAMPLE, codesOf, recordOfDay } from '../../support/records.js';

function file(name, content) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return { name, size: bytes.length, read: () => bytes };
}

test('documents come in the order given, whichever is read first', async () => {
  const finish = [];
  const check = (...job) => {
    const held = new Promise((resolve) => finish.unshift(resolve));
    if (finish.length === 3) for (const resolve of finish) resolve();
    return held.then(() => checkFile(...job));
  };
  const files = [1, 2, 3].map((day) => file(`${day}`, recordOfDay(day)));
  expect((await checkFiles(files, {}, { check, ahead: 3 })).map(({ name }) => name)).toEqual(['1', '2', '3']);
});

test('a file that is too large is never opened, and one that cannot be opened does not stop the batch', async () => {
  const huge = { name: 'huge', size: 50 * 1024 * 1024 + 1, read: vi.fn() };
  const gone = { name: 'gone', size: 1, read: () => Promise.reject(new Error('it was moved')) };
  const documents = await checkFiles([huge, gone, file('good', SAMPLE)], {});
  expect(documents.map(codesOf)).toEqual([['LIMIT_EXCEEDED'], ['FILE_DAMAGED'], []]);
  expect(huge.read).not.toHaveBeenCalled();
});

test('an archive’s files join the batch under its name, without the system’s own', async () => {
  const zip = zipOf({ 'b/2.txt': recordOfDay(2, 1), 'a.txt': recordOfDay(1), '__MACOSX/._a.txt': 'x' });
  const documents = await checkFiles([file('in.zip', zip), file('cut.zip', zip.subarray(0, 99))], {});
  expect(documents).toMatchObject([
    { name: 'in.zip/a.txt', records: [{ findings: [] }] },
    { name: 'in.zip/b/2.txt', records: [{ findings: [] }] },
    { name: 'cut.zip', findings: [{ code: 'FILE_DAMAGED' }] },
  ]);
});

test('a batch over the limit says how many files went unchecked', async () => {
  const check = async ({ name }) => [{ name, findings: [], records: [] }];
  const documents = await checkFiles(Array(10_003).fill(file('a', '')), {}, { check });
  expect(documents.slice(9_999)).toMatchObject([
    { findings: [] },
    { findings: [{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('3 files went unchecked') }] },
  ]);
});
