import type { ReaderFinding } from '../../core/text/source.ts';

export interface Decoded {
  text: string;
  findings: ReaderFinding[];
}

export type Decoder = Pick<TextDecoder, 'encoding' | 'decode'>;

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const BYTE_ORDER_MARKS: [number[], WideEncoding][] = [
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];
const SAMPLE_BYTES = 4096;
// Some Node 20 releases decode Windows-1252 as Latin-1, which differs in these 32 places.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
// What other code pages look like when read as Windows-1252: runs of accents, or symbols and capitals inside words.
const NOT_WESTERN =
  /[¡-ÿ]{4}|[‚ƒ„†‡ˆ‰‹˜›\x81\x8d\x8f\x90\x9d][^\w\s]|[‘’“”•–—]{3}|[a-z][€‚ƒ„†‡ˆ‰Š‹ŒŽ˜›Ÿ¡-¬¯-³¶¸-Þ][a-z]|[A-Z][€‚ƒ„†‡ˆ‰‹˜š›œžà-ÿ][A-Z]/;

const startsWithBytes = (bytes: Uint8Array, prefix: readonly number[]): boolean =>
  prefix.every((byte, index) => bytes[index] === byte);

/** UTF-16 and UTF-32 show by their mark, or by the zero bytes of mostly Latin text. */
export function wideEncodingOf(bytes: Uint8Array): { encoding: WideEncoding; marked: boolean } | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => startsWithBytes(bytes, mark));
  if (marked) return { encoding: marked[1], marked: true };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let even = 0;
  let odd = 0;
  for (let index = sample.indexOf(0); index >= 0; index = sample.indexOf(0, index + 1)) {
    if (index % 2 === 0) even++;
    else odd++;
  }
  const many = sample.length / 4;
  const few = sample.length / 40;
  if (odd > many && even < few) return { encoding: 'utf-16le', marked: false };
  return even > many && odd < few ? { encoding: 'utf-16be', marked: false } : undefined;
}

function decodeWide(bytes: Uint8Array, encoding: WideEncoding): string {
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return new TextDecoder(encoding).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const point = view.getUint32(offset, encoding === 'utf-32le');
    text += point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point);
  }
  return text;
}

/** UTF-8 with a few bad bytes still has more sound characters beyond ASCII than broken ones. */
function isMostlySound(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

function guessWestern(bytes: Uint8Array): Decoded {
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH.charAt(control.charCodeAt(0) - 0x80));
  const finding: ReaderFinding = NOT_WESTERN.test(text)
    ? {
        code: 'UNREADABLE_CHARACTERS',
        message:
          'The file is not UTF-8, and does not look like Windows-1252 either. Accented and non-Latin letters are probably wrong: save it as UTF-8.',
      }
    : {
        code: 'ENCODING_GUESSED',
        message: 'The file is not UTF-8, so it was read as Windows-1252. Check its accented letters.',
      };
  return { text, findings: [finding] };
}

/** Bytes to text. Valid UTF-8 beats a declared encoding, which editors leave unchanged when they save. */
export function decode(bytes: Uint8Array, named?: Decoder): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide) {
    const finding: ReaderFinding = {
      code: 'ENCODING_GUESSED',
      message: 'The file has no byte-order mark, and was read as UTF-16.',
    };
    return { text: decodeWide(bytes, wide.encoding), findings: wide.marked ? [] : [finding] };
  }
  const text = new TextDecoder().decode(bytes);
  // ISO-2022 is seven-bit, and so always passes for UTF-8.
  if (!text.includes('\ufffd') && named?.encoding !== 'iso-2022-jp') return { text, findings: [] };
  if (startsWithBytes(bytes, [0xef, 0xbb, 0xbf])) return { text, findings: [] };
  if (named) return { text: named.decode(bytes), findings: [] };
  return hasReplacementBytes(bytes) || isMostlySound(text) ? { text, findings: [] } : guessWestern(bytes);
}

/** Whether the file itself holds U+FFFD, which only UTF-8 would write this way. */
function hasReplacementBytes(bytes: Uint8Array): boolean {
  for (let index = bytes.indexOf(0xef); index >= 0; index = bytes.indexOf(0xef, index + 1)) {
    if (bytes[index + 1] === 0xbf && bytes[index + 2] === 0xbd) return true;
  }
  return false;
}

/** One character for each byte, so that offsets agree. */
export const asCharacters = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);
