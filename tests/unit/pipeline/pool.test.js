import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkFiles } from '../../../src/pipeline/check.ts';
import { checkFile } from '../../../src/pipeline/check-file.ts';
import { ReaderPool } from '../../../src/pipeline/pool.ts';
import { SAMPLE, codesOf } from '../../support/records.js';

const OPTIONS = { authorize: ['EXECUTIVE'], fragment: false };
const bytes = new TextEncoder().encode(SAMPLE);

/** A pool whose threads do what a file's name says. */
function poolOf(size, { failingStarts = 0 } = {}) {
  const threads = [];
  const pool = new ReaderPool(({ done, died }) => {
    if (failingStarts-- > 0) throw new Error('No more threads');
    const post = ({ file, options }) => {
      if (file.name === 'refuses') throw new Error('Cannot post');
      if (file.name === 'dies' || file.name === 'swells') queueMicrotask(() => died(file.name === 'swells'));
      else if (file.name !== 'hangs') void checkFile(file, options).then(done);
    };
    threads.push({ post, terminate: vi.fn(), done });
    return threads.at(-1);
  }, size);
  return { pool, threads, check: (name) => pool.check({ name, bytes }, OPTIONS).then(([document]) => document) };
}

const outcomeOf = (document) => [document.name, document.records[0]?.verdict ?? codesOf(document).join()];

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

test('a thread that hangs is stopped after a minute, and the next file is checked', async () => {
  const { threads, check } = poolOf(1);
  const [hung, next] = [check('hangs'), check('next')];
  vi.advanceTimersByTime(59_999);
  expect(threads[0].terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(threads[0].terminate).toHaveBeenCalledOnce();
  // A late answer is not taken for the next file's.
  threads[0].done([{ name: 'late', records: [], findings: [] }]);
  expect(outcomeOf(await hung)).toEqual(['hangs', 'LIMIT_EXCEEDED']);
  expect(outcomeOf(await next)).toEqual(['next', 'accepted']);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['dies', 'VALIDATOR_FAILED'],
  ['swells', 'LIMIT_EXCEEDED'],
  ['refuses', 'LIMIT_EXCEEDED'],
])('a thread that %s costs its own file only', async (name, code) => {
  const files = ['before', name, 'after'].map((one) => ({ name: one, size: bytes.length, read: () => bytes }));
  const documents = await checkFiles(files, {}, { check: poolOf(1).pool.check, ahead: 3 });
  expect(documents.map(outcomeOf)).toEqual([
    ['before', 'accepted'],
    [name, code],
    ['after', 'accepted'],
  ]);
});

test('so does one that cannot start', async () => {
  const { check } = poolOf(1, { failingStarts: 1 });
  expect((await Promise.all([check('a'), check('b')])).map(outcomeOf)).toEqual([
    ['a', 'LIMIT_EXCEEDED'],
    ['b', 'accepted'],
  ]);
});

test('threads start on demand, up to the pool’s size, and are used again', async () => {
  const { threads, check } = poolOf(2);
  expect(threads).toHaveLength(0);
  await check('a');
  await check('b');
  expect(threads).toHaveLength(1);
  await Promise.all(['c', 'd', 'e'].map(check));
  expect(threads).toHaveLength(2);
});

test('closing answers for the files in hand, those waiting and those that come later', async () => {
  const { pool, threads, check } = poolOf(1);
  const pending = [check('hangs'), check('waits')];
  pool.close();
  const documents = await Promise.all([...pending, check('late')]);
  expect(documents.map(codesOf)).toEqual([['FILE_DAMAGED'], ['FILE_DAMAGED'], ['FILE_DAMAGED']]);
  expect(threads.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1]);
});

test('an urgent job goes before those that wait', async () => {
  const { pool, check } = poolOf(1);
  const order = [];
  const urgent = () =>
    pool.run({ file: { name: 'urgent', bytes }, options: OPTIONS }, { isUrgent: true }).then(([one]) => one);
  await Promise.all(
    [check('a'), check('b'), urgent()].map((checking) => checking.then(({ name }) => order.push(name))),
  );
  expect(order).toEqual(['a', 'urgent', 'b']);
});
