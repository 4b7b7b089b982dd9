import { Inflate } from 'fflate';
import { LIMITS } from '../../../core/limits.ts';
import { UnreadableFile, tooLarge, type Deadline } from '../../reader.ts';
import { actualTextsIn, type SpanTexts } from './actual-text.ts';
import { asCharacters, fromAscii85, fromHex, fromRunLength, lengthOfLzw } from './filters.ts';

export interface Inspection {
  /** A stream inflates, but not to the bytes that were packed. */
  hasWrongChecksum: boolean;
  /** For each stream that has spans, in the file's order. Empty if none states a text. */
  actualTexts: SpanTexts[];
}

const DICTIONARY_WITHIN = 4096;
/** Deflate expands at most about a thousandfold, so a step this small cannot overshoot the limit by much. */
const STEP_BYTES = 16 * 1024;
const ZLIB_HEADER_BYTES = 2;

export const damagedPdf = (cause: string): UnreadableFile =>
  new UnreadableFile('FILE_DAMAGED', `The PDF is damaged: ${cause}. Ask for it to be sent again.`);

const FILTER = /\/(?:(\w+)Decode|(Fl|A85|AHx|RL|LZW))\b/g;

class Unpacker {
  hasWrongChecksum = false;
  #budget = LIMITS.inflatedBytes;

  /** Undefined where a filter is one that is only measured, or that only pictures use. */
  unpack(data: Uint8Array, dictionary: string): Uint8Array[] | undefined {
    let chunks = [data];
    for (const [, name, abbreviation] of dictionary.matchAll(FILTER)) {
      const [filter, packed] = [name ?? abbreviation, joined(chunks)];
      if (filter === 'Flate' || filter === 'Fl') chunks = this.#inflate(packed);
      else if (filter === 'ASCII85' || filter === 'A85') chunks = [fromAscii85(packed)];
      else if (filter === 'ASCIIHex' || filter === 'AHx') chunks = [fromHex(packed)];
      else if (filter === 'RunLength' || filter === 'RL') chunks = this.#expand(packed);
      else {
        if (filter === 'LZW') this.#spend(lengthOfLzw(packed));
        return undefined;
      }
    }
    return chunks;
  }

  #spend(bytes: number): void {
    if ((this.#budget -= bytes) < 0) throw tooLarge();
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
    let [low, high] = [1, 0];
    const stream = new Inflate((chunk) => {
      this.#spend(chunk.length);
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
  const statesAny = actualTexts.some((texts) => texts.some((text) => text !== undefined));
  return { hasWrongChecksum: unpacker.hasWrongChecksum, actualTexts: statesAny ? actualTexts : [] };
}
