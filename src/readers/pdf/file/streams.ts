import { Inflate } from 'fflate';
import { LIMITS } from '../../../core/limits.ts';
import { UnreadableFile, tooLarge, type Deadline } from '../../reading.ts';
import { actualTextsIn } from './actual-text.ts';

export interface Inspection {
  /** A stream inflates, but not to the bytes that were packed. */
  hasWrongChecksum: boolean;
  /** For each stream that has any, in the file's order. */
  actualTexts: (string | undefined)[][];
}

const DICTIONARY_WITHIN = 4096;
/** Deflate expands at most about a thousandfold, so a step this small cannot overshoot the limit by much. */
const STEP_BYTES = 16 * 1024;
const ZLIB_HEADER_BYTES = 2;

export const damagedPdf = (cause: string): UnreadableFile =>
  new UnreadableFile('FILE_DAMAGED', `The PDF is damaged: ${cause}. Ask for it to be sent again.`);

/** One character for each byte, so that offsets agree. */
const asCharacters = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

function fromAscii85(bytes: Uint8Array): Uint8Array {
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

class Unpacker {
  hasWrongChecksum = false;
  #budget = LIMITS.inflatedBytes;

  /** Undefined where a filter is one that only pictures use, or that is long obsolete. */
  unpack(data: Uint8Array, dictionary: string): Uint8Array[] | undefined {
    let chunks = [data];
    for (const [, filter] of dictionary.matchAll(/\/(\w+)Decode\b/g)) {
      const packed = joined(chunks);
      if (filter === 'Flate') chunks = this.#inflate(packed);
      else if (filter === 'ASCII85') chunks = [fromAscii85(packed)];
      else return undefined;
    }
    return chunks;
  }

  #inflate(packed: Uint8Array): Uint8Array[] {
    const chunks: Uint8Array[] = [];
    let [low, high] = [1, 0];
    const stream = new Inflate((chunk) => {
      if ((this.#budget -= chunk.length) < 0) throw tooLarge();
      chunks.push(chunk);
      for (let start = 0; start < chunk.length; start += 2048) {
        for (let index = start, end = Math.min(chunk.length, start + 2048); index < end; index++)
          high += low += chunk[index] ?? 0;
        [low, high] = [low % 65521, high % 65521];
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
    const dictionary = before.slice(Math.max(0, before.lastIndexOf('obj')));
    const start = opening.lastIndex;
    const stated = start + Number(/\/Length\s+(\d+)\b(?!\s+\d+\s+R)/.exec(dictionary)?.[1]);
    const end = /^\s*endstream/.test(file.slice(stated, stated + 16)) ? stated : file.indexOf('endstream', start);
    if (end < 0) throw damagedPdf('it is cut short');
    opening.lastIndex = end;
    yield { dictionary, start, end };
  }
}

/** Looks for what pdf.js would pass over: it inflates without limit, and reads what it can of a damaged file in silence. */
export function inspect(bytes: Uint8Array, deadline: Deadline): Inspection {
  const file = asCharacters(bytes);
  // An update that was cut off leaves the earlier version whole, with objects after its end.
  if (!file.includes('%%EOF') || /\d obj\b/.test(file.slice(file.lastIndexOf('%%EOF'))))
    throw damagedPdf('it is cut short');
  const unpacker = new Unpacker();
  const actualTexts: Inspection['actualTexts'] = [];
  for (const { dictionary, start, end } of /\/Encrypt\s*(?:\d+\s+\d+\s+R|<<)/.test(file) ? [] : streamsOf(file)) {
    deadline();
    if (/\/Subtype\s*\/Image\b|\/Type\s*\/EmbeddedFile\b/.test(dictionary)) continue;
    const chunks = unpacker.unpack(bytes.subarray(start, end), dictionary);
    const mayBeContent = chunks && !/\/(?:Length1|N|Type\s*\/XRef)\b/.test(dictionary);
    const texts = mayBeContent ? actualTextsIn(asCharacters(joined(chunks))) : [];
    if (texts.length > 0) actualTexts.push(texts);
  }
  return { hasWrongChecksum: unpacker.hasWrongChecksum, actualTexts };
}
