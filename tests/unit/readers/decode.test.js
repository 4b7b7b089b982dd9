import { expect, test } from 'vitest';
import { declaredDecoder } from '../../../src/readers/html/encoding.ts';
import { decode } from '../../../src/readers/text/decode.ts';
import { codesOf, textOf } from './support/read.js';

const declared = (label) => declaredDecoder(Buffer.from(`<meta charset=${label}>`));
const TEXT = 'ENTITY: KÖHLBRAND OPTIK; CÔTE D’IVOIRE';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

test.each([
  ['UTF-8', Buffer.from(TEXT), []],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`), []],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`), []],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16(), []],
  ['UTF-32LE', utf32(`\ufeff${TEXT}`), []],
  ['UTF-16LE with no mark', utf16(TEXT), ['ENCODING_GUESSED']],
  ['UTF-16BE with no mark', utf16(TEXT).swap16(), ['ENCODING_GUESSED']],
  ['Windows-1252', Buffer.from(TEXT.replace('’', '\x92'), 'latin1'), ['ENCODING_GUESSED']],
])('%s is decoded', (_, bytes, codes) => {
  const decoded = decode(bytes);
  expect([decoded.text, codesOf(decoded)]).toEqual([TEXT, codes]);
});

const MOSCOW = Buffer.from('cceef1eae2e0', 'hex');

test('a declared code page is used, unless the bytes are valid UTF-8', () => {
  expect(decode(MOSCOW, declared('windows-1251')).text).toBe('Москва');
  expect(decode(Buffer.from('Москва'), declared('windows-1251')).text).toBe('Москва');
});

test('another code page, undeclared or unknown, gets a warning', () => {
  for (const label of [undefined, 'no-such-encoding'])
    expect(codesOf(decode(MOSCOW, declared(label)))).toEqual(['UNREADABLE_CHARACTERS']);
});

test('one bad byte does not turn UTF-8 into Windows-1252', () => {
  expect(decode(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xff)])).text).toBe(`${TEXT}\ufffd`);
});

test('line ends become LF, and a closing Ctrl-Z goes', async () => {
  expect(await textOf('a.txt', 'a\r\nb\rc\fd\x1a')).toBe('a\nb\nc\nd');
});
