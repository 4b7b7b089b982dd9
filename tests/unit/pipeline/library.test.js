import { createHash } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { check } from '../../../src/index.ts';
import { idOfDay } from '../../generator/records.js';
import { SAMPLE, codesOf, recordOfDay, withValues } from '../../support/records.js';

const checkOne = async (content, options) => (await check([{ name: 'a', content }], options)).documents[0];

afterEach(() => vi.unstubAllGlobals());

test('a string, bytes and a buffer give the same document, and the bytes are left as they were', async () => {
  const bytes = new TextEncoder().encode(SAMPLE);
  const document = await checkOne(SAMPLE);
  for (const content of [bytes, bytes.buffer, Buffer.from(`xx${SAMPLE}`).subarray(2), new DataView(bytes.buffer)])
    expect(await checkOne(content)).toEqual(document);
  expect(new TextDecoder().decode(bytes)).toBe(SAMPLE);
});

test.each([1, 20])('the digest of %i records is the file’s SHA-256, with or without crypto.subtle', async (times) => {
  const text = SAMPLE.repeat(times);
  const digest = createHash('sha256').update(text).digest('hex');
  expect((await checkOne(text)).sha256).toBe(digest);
  vi.stubGlobal('crypto', {});
  expect((await checkOne(text)).sha256).toBe(digest);
});

test('each option takes effect', async () => {
  const text = withValues({ DOMAIN: 'TBD' }, recordOfDay(2, 1));
  const recordWith = async (options) => (await checkOne(text, options)).records[0];
  expect(codesOf(await recordWith({ known: undefined }))).toEqual(['CHAIN_BROKEN', 'PLACEHOLDER']);
  expect(codesOf(await recordWith({ known: [idOfDay(1)], disable: ['PLACEHOLDER'] }))).toEqual([]);
  expect((await recordWith({ fragment: true })).verdict).toBe('fragment');
  expect((await recordWith({ authorize: [] })).verdict).toBe('denied');
});

test.each([
  [{ authorise: ['EXECUTIVE'] }, '“authorise” is not an option'],
  [{ authorize: 'EXECUTIVE' }, 'array of strings'],
  [{ known: idOfDay(1) }, 'array of strings'],
  [{ fragment: 'false' }, 'true or false'],
  [{ authorize: ['SECRET'] }, 'not a classification'],
  [{ disable: ['NOTHING'] }, 'not a finding code'],
  [{ disable: ['CHAIN_BROKEN'] }, 'cannot be disabled'],
])('the options %j are refused', async (options, message) => {
  await expect(check([], options)).rejects.toThrow(message);
});

test.each([[SAMPLE], [[SAMPLE]], [[{ name: 'a' }]], [[null]]])('inputs of another shape are refused (%#)', (inputs) =>
  expect(check(inputs)).rejects.toThrow('takes an array of { name, content }'),
);
