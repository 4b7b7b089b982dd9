import { Inflate } from 'fflate';
import { LIMITS } from '../../core/limits.ts';
import { UnreadableFile, tooLarge } from '../reader.ts';
import { damagedZip, type ZipEntry } from './directory.ts';

const STORED = 0;
const DEFLATED = 8;
/** Deflate expands at most about a thousandfold, so a step this small cannot overshoot the limit by much. */
const STEP_BYTES = 16 * 1024;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++)
    crc = (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Inflates the entries of one archive, within one budget for them all. */
export class Inflater {
  #budget = LIMITS.inflatedBytes;

  constructor(entries: readonly ZipEntry[]) {
    if (entries.reduce((total, { size }) => total + size, 0) > this.#budget) throw tooLarge();
  }

  read(entry: ZipEntry): Uint8Array {
    if (entry.encrypted)
      throw new UnreadableFile('FILE_ENCRYPTED', 'The zip archive needs a password. Unpack it first.');
    if (entry.method !== STORED && entry.method !== DEFLATED) {
      throw new UnreadableFile(
        'FILE_UNSUPPORTED',
        'The zip archive uses a compression method other than Deflate. Unpack it first.',
      );
    }
    // A stored entry counts too: it may be asked for many times over.
    if (entry.method === STORED && (this.#budget -= entry.compressed.length) < 0) throw tooLarge();
    const content = entry.method === STORED ? new Uint8Array(entry.compressed) : this.#inflate(entry);
    if (content.length !== entry.size || crc32(content) !== entry.crc) throw damagedZip();
    return content;
  }

  #inflate({ compressed, size }: ZipEntry): Uint8Array {
    const content = new Uint8Array(size);
    let length = 0;
    const stream = new Inflate((chunk) => {
      // Bytes beyond the claimed size are counted but not kept, to tell a bomb from mere damage.
      if (length + chunk.length <= size) content.set(chunk, length);
      length += chunk.length;
      if ((this.#budget -= chunk.length) < 0) throw tooLarge();
    });
    try {
      for (let at = 0; at < compressed.length; at += STEP_BYTES) {
        stream.push(compressed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= compressed.length);
      }
    } catch (error) {
      throw error instanceof UnreadableFile ? error : damagedZip();
    }
    if (length !== size) throw damagedZip();
    return content;
  }
}
