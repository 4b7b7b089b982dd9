import type { BrotliDecode } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { Inflate } from 'fflate';
import { LIMITS } from '../../../core/limits.ts';
import { UnreadableFile, tooLarge, type Deadline } from '../../reader.ts';
import { asCharacters } from '../../text/decode.ts';
import { fromAscii85, fromHex, fromRunLength, lengthOfLzw } from './filters.ts';
import { damagedPdf, pdfLibrary } from './open.ts';

const DICTIONARY_WITHIN = 4096;
const OBJECT_NUMBER_WITHIN = 12;
/** Deflate expands at most about a thousandfold, so a step this small cannot overshoot the limit by much. */
const STEP_BYTES = 16 * 1024;
const ZLIB_HEADER_BYTES = 2;

const FILTER = /\/(?:(\w+)Decode|(Fl|A85|AHx|RL|LZW))\b/g;

class Unpacker {
  hasWrongChecksum = false;
  inflatedBytes = 0;

  constructor(private readonly decodeBrotli: typeof BrotliDecode) {}

  /** Stops at a filter that is only measured, or that only pictures use. */
  unpack(data: Uint8Array, dictionary: string): void {
    let chunks = [data];
    for (const [, name, abbreviation] of dictionary.matchAll(FILTER)) {
      const filter = name ?? abbreviation;
      const packed = joined(chunks);
      if (filter === 'Flate' || filter === 'Fl') chunks = this.#inflate(packed);
      else if (filter === 'ASCII85' || filter === 'A85') chunks = [fromAscii85(packed)];
      else if (filter === 'ASCIIHex' || filter === 'AHx') chunks = [fromHex(packed)];
      else if (filter === 'RunLength' || filter === 'RL') chunks = this.#expand(packed);
      else if (filter === 'Brotli') chunks = [this.#fromBrotli(packed)];
      else {
        if (filter === 'LZW') this.#spend(lengthOfLzw(packed));
        return;
      }
    }
  }

  #spend(bytes: number): void {
    if ((this.inflatedBytes += bytes) > LIMITS.inflatedBytes) throw tooLarge();
  }

  #fromBrotli(packed: Uint8Array): Uint8Array {
    try {
      const unpacked = this.decodeBrotli(new Int8Array(packed), { onOutput: (bytes) => this.#spend(bytes) });
      return new Uint8Array(unpacked.buffer);
    } catch (error) {
      throw error instanceof UnreadableFile ? error : damagedPdf('part of its content is corrupt');
    }
  }

  #expand(packed: Uint8Array): Uint8Array[] {
    const chunks: Uint8Array[] = [];
    fromRunLength(packed, (chunk) => {
      this.#spend(chunk.length);
      chunks.push(chunk);
    });
    return chunks;
  }

  #inflate(packed: Uint8Array): Uint8Array[] {
    const chunks: Uint8Array[] = [];
    let low = 1;
    let high = 0;
    const stream = new Inflate((chunk) => {
      this.#spend(chunk.length);
      chunks.push(chunk);
      for (let start = 0; start < chunk.length; start += 2048) {
        for (let index = start, end = Math.min(chunk.length, start + 2048); index < end; index++)
          high += low += chunk[index] ?? 0;
        low = low % 65521;
        high = high % 65521;
      }
    });
    try {
      for (let at = ZLIB_HEADER_BYTES; at < packed.length; at += STEP_BYTES)
        stream.push(packed.subarray(at, at + STEP_BYTES));
    } catch (error) {
      throw error instanceof UnreadableFile ? error : damagedPdf('part of its content is corrupt');
    }
    const checksum = [high >> 8, high & 0xff, low >> 8, low & 0xff];
    // Line ends may follow it.
    const endsWithChecksum = [4, 5, 6, 7].some((back) =>
      checksum.every((byte, index) => packed[packed.length - back + index] === byte),
    );
    this.hasWrongChecksum ||= !endsWithChecksum && chunks.some(({ length }) => length > 0);
    return chunks;
  }
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((total, { length }) => total + length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

function* streamsOf(file: string): Generator<{ dictionary: string; start: number; end: number }> {
  const opening = />>\s*stream(?:\r\n|[\r\n])/g;
  for (let match = opening.exec(file); match; match = opening.exec(file)) {
    const before = file.slice(Math.max(0, match.index - DICTIONARY_WITHIN), match.index);
    const dictionary = before.slice(Math.max(0, before.lastIndexOf('obj') - OBJECT_NUMBER_WITHIN));
    const start = opening.lastIndex;
    const stated = start + Number(/\/Length\s+(\d+)\b(?!\s+\d+\s+R)/.exec(dictionary)?.[1]);
    const end = /^\s*endstream/.test(file.slice(stated, stated + 16)) ? stated : file.indexOf('endstream', start);
    if (end < 0) throw damagedPdf('it is cut short');
    opening.lastIndex = end;
    yield { dictionary, start, end };
  }
}

/** Whether nothing refers to a stream. Where objects are packed into streams, references cannot be seen from here. */
function isUnused(file: string, dictionary: string): boolean {
  const number = /(\d+)\s+\d+\s+obj/.exec(dictionary)?.[1];
  return number !== undefined && !/\/ObjStm|\/XRef/.test(file) && !new RegExp(`\\b${number}\\s+\\d+\\s+R`).test(file);
}

/**
 * Looks for what pdf.js would pass over: it inflates without limit, and reads what it can of a damaged file in silence.
 * `hasWrongChecksum`: a stream inflates, but not to the bytes that were packed.
 */
export async function inspect(
  bytes: Uint8Array,
  deadline: Deadline,
): Promise<{ hasWrongChecksum: boolean; hasByteRange: boolean; hasAttachments: boolean; inflatedBytes: number }> {
  const file = asCharacters(bytes);
  // An update that was cut off leaves the earlier version whole, with objects after its end.
  if (!file.includes('%%EOF') || /\d obj\b/.test(file.slice(file.lastIndexOf('%%EOF'))))
    throw damagedPdf('it is cut short');
  const [, { BrotliDecode }] = await pdfLibrary();
  const unpacker = new Unpacker(BrotliDecode);
  for (const { dictionary, start, end } of /\/Encrypt\s*(?:\d+\s+\d+\s+R|<<)/.test(file) ? [] : streamsOf(file)) {
    deadline();
    if (/\/Subtype\s*\/Image\b|\/Type\s*\/EmbeddedFile\b/.test(dictionary)) continue;
    try {
      unpacker.unpack(bytes.subarray(start, end), dictionary);
    } catch (error) {
      if (!(error instanceof UnreadableFile && error.code === 'FILE_DAMAGED' && isUnused(file, dictionary)))
        throw error;
    }
  }
  const { hasWrongChecksum, inflatedBytes } = unpacker;
  return {
    hasWrongChecksum,
    inflatedBytes,
    hasByteRange: file.includes('/ByteRange'),
    hasAttachments: file.includes('/EmbeddedFile'),
  };
}
