import { asCharacters } from '../../text/decode.ts';

/** Takes each stretch of unpacked bytes, and may throw to stop the rest. */
export type Sink = (chunk: Uint8Array) => void;

export function fromAscii85(bytes: Uint8Array): Uint8Array {
  const digits = asCharacters(bytes)
    .replace(/~>[^]*|\s+/g, '')
    .replaceAll('z', '!!!!!');
  const view = new DataView(new ArrayBuffer(Math.ceil(digits.length / 5) * 4));
  for (let at = 0; at < digits.length; at += 5) {
    let value = 0;
    for (let digit = at; digit < at + 5; digit++)
      value = value * 85 + (digit < digits.length ? digits.charCodeAt(digit) - 33 : 84);
    view.setUint32((at / 5) * 4, value);
  }
  return new Uint8Array(view.buffer, 0, Math.floor((digits.length * 4) / 5));
}

export function fromHex(bytes: Uint8Array): Uint8Array {
  const digits = asCharacters(bytes).replace(/>[^]*|\s+/g, '');
  return new Uint8Array(Math.ceil(digits.length / 2)).map((_, at) =>
    parseInt(digits.slice(2 * at, 2 * at + 2).padEnd(2, '0'), 16),
  );
}

const CHUNK_BYTES = 64 * 1024;
const END_OF_RUNS = 128;

export function fromRunLength(bytes: Uint8Array, sink: Sink): void {
  const chunk = new Uint8Array(CHUNK_BYTES + END_OF_RUNS);
  let length = 0;
  for (let at = 0, code = bytes[0]; code !== undefined && code !== END_OF_RUNS; code = bytes[at]) {
    if (code < END_OF_RUNS) chunk.set(bytes.subarray(at + 1, at + code + 2), length);
    else chunk.fill(bytes[at + 1] ?? 0, length, length + 257 - code);
    length += code < END_OF_RUNS ? code + 1 : 257 - code;
    at += code < END_OF_RUNS ? code + 2 : 2;
    if (length < CHUNK_BYTES) continue;
    sink(chunk.slice(0, length));
    length = 0;
  }
  sink(chunk.slice(0, length));
}

const CLEAR_TABLE = 256;
const END_OF_CODES = 257;
const FIRST_CODE = 258;
const MOST_CODES = 4096;

/** How many bytes an LZW stream unpacks to. Nothing that uses so old a filter states an ActualText. */
export function lengthOfLzw(bytes: Uint8Array): number {
  const lengths = new Uint16Array(MOST_CODES).fill(1);
  let total = 0;
  let previous = 0;
  let next = FIRST_CODE;
  let bits = 0;
  let held = 0;
  for (const byte of bytes) {
    bits = ((bits << 8) | byte) & 0xffffff;
    held += 8;
    const width = Math.min(12, 32 - Math.clz32(next + 1));
    if (held < width) continue;
    held -= width;
    const code = (bits >> held) & ((1 << width) - 1);
    if (code === END_OF_CODES) break;
    if (code === CLEAR_TABLE) {
      previous = 0;
      next = FIRST_CODE;
    } else {
      if (previous > 0 && next < MOST_CODES) lengths[next++] = previous + 1;
      total += previous = lengths[code] ?? 1;
    }
  }
  return total;
}
