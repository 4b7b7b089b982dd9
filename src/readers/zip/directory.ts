import { UnreadableFile } from '../reader.ts';

export interface ZipEntry {
  name: string;
  encrypted: boolean;
  method: number;
  crc: number;
  /** The size that the archive claims for the inflated content. */
  size: number;
  compressed: Uint8Array;
}

const END_SIGNATURE = 0x06054b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ENTRY_SIGNATURE = 0x02014b50;
const END_RECORD_BYTES = 22;
const IN_ZIP64_FIELD = 0xffffffff;

export const damagedZip = (): UnreadableFile =>
  new UnreadableFile(
    'FILE_DAMAGED',
    'The file is cut short or corrupt: its zip structure cannot be read. Ask for it to be sent again.',
  );

/** The upper half of code page 437, which the zip format prescribes for names that are not UTF-8. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

/** Many tools write UTF-8 without setting its flag, so the bytes decide. */
function nameOf(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  return name.includes('\ufffd')
    ? Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('')
    : name;
}

function locateDirectory(view: DataView): { offset: number; entries: number } {
  const earliest = Math.max(0, view.byteLength - END_RECORD_BYTES - 0xffff);
  let end = view.byteLength - END_RECORD_BYTES;
  while (end >= earliest && view.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < earliest) throw damagedZip();
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR_SIGNATURE) {
    return { offset: view.getUint32(end + 16, true), entries: view.getUint16(end + 10, true) };
  }
  const end64 = Number(view.getBigUint64(end - 12, true));
  return { offset: Number(view.getBigUint64(end64 + 48, true)), entries: Number(view.getBigUint64(end64 + 32, true)) };
}

/** Size, compressed size and offset, each taken from the Zip64 field if it has overflowed. */
function extents(view: DataView, at: number, extraStart: number, extraEnd: number): number[] {
  let field = extraStart;
  while (field < extraEnd && view.getUint16(field, true) !== 1) field += 4 + view.getUint16(field + 2, true);
  let next = field - 4;
  return [24, 20, 42].map((offset) => {
    const value = view.getUint32(at + offset, true);
    return value === IN_ZIP64_FIELD && field < extraEnd ? Number(view.getBigUint64((next += 8), true)) : value;
  });
}

/**
 * Lists an archive without inflating any of it. fflate's own unzip trusts the sizes that an archive claims and skips
 * its checksums, so it would neither stop a bomb nor notice damage.
 */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries: ZipEntry[] = [];
  try {
    const directory = locateDirectory(view);
    for (let at = directory.offset; entries.length < directory.entries;) {
      if (view.getUint32(at, true) !== ENTRY_SIGNATURE) throw damagedZip();
      const extraStart = at + 46 + view.getUint16(at + 28, true);
      const extraEnd = extraStart + view.getUint16(at + 30, true);
      const [size = 0, compressedSize = 0, header = 0] = extents(view, at, extraStart, extraEnd);
      const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
      entries.push({
        name: nameOf(bytes.subarray(at + 46, extraStart)).replaceAll('\\', '/'),
        encrypted: (view.getUint16(at + 8, true) & 1) === 1,
        method: view.getUint16(at + 10, true),
        crc: view.getUint32(at + 16, true),
        size,
        compressed: bytes.subarray(start, start + compressedSize),
      });
      at = extraEnd + view.getUint16(at + 32, true);
    }
  } catch {
    throw damagedZip();
  }
  return entries;
}
