import { expect, test } from 'vitest';
import { isPlain } from '../../../src/core/text/normalize.ts';
import { SAMPLE, codesOf, recordOf, withValues } from '../../support/records.js';

test.each(['\r\n', '\r', '\f'])('lines may end in %j', (lineEnd) => {
  expect(recordOf(SAMPLE.replaceAll('\n', lineEnd))).toEqual(recordOf(SAMPLE));
});

test.each([
  ['MU\u0308RITZ', 'MÜRITZ', []],
  ['CO\u2011OP', 'CO-OP', []],
  ['A\u00a0B', 'A B', []],
  ['HAR\u00adBOUR\u200b', 'HARBOUR', ['INVISIBLE_CHARACTERS']],
  ['A\x07B', 'A\x07B', ['UNREADABLE_CHARACTERS']],
  ['\x1b[32mA', '\x1b[32mA', ['UNREADABLE_CHARACTERS']],
  ['A\x93B', 'A\x93B', ['UNREADABLE_CHARACTERS']],
])('%j reads as %j', (written, read, codes) => {
  const record = recordOf(withValues({ DOMAIN: written }));
  expect([record.extraction.entry[0].domain, codesOf(record)]).toEqual([read, codes]);
});

test('a body keeps its no-break spaces', () => {
  expect(recordOf(`${SAMPLE}20\u00a0km`).extraction.entry[1].body.effect).toContain('20\u00a0km');
});

test('no character that skips normalizing needs it', () => {
  const plain = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(isPlain);
  const needsWork = (character) =>
    `e${character}`.normalize('NFC') !== `e${character}` || /(?![ \t\r\n])[\p{M}\p{Cc}\p{Cf}\s\ufffd]/u.test(character);
  expect(plain).toContain('é');
  expect(plain.filter(needsWork)).toEqual([]);
});
