import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { parseIdList, type IdList } from '../core/chain/id-list.ts';
import { checkSource, type SourceOptions } from '../core/check/check-source.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { describeFailure } from '../core/failure.ts';
import { createFinding } from '../core/findings/finding.ts';
import { sourceFromText } from '../core/text/source.ts';
import { isCompoundFile, isZip } from '../readers/detect.ts';
import { UnreadableFile } from '../readers/reader.ts';
import { decode } from '../readers/text/decode.ts';
import { firstSheetOf } from '../readers/workbook.ts';

export interface FileBytes {
  name: string;
  bytes: Uint8Array;
}

/**
 * Reads and checks one file, which gives one document unless it is a mail. It never rejects: a file that cannot be read
 * becomes a document that says why.
 */
export type FileChecker = (file: FileBytes, options: SourceOptions) => Promise<CheckedDocument[]>;

export type DocumentKey = Pick<CheckedDocument, 'name' | 'sha256'>;

/** Whether a document of this name could have come out of the file. */
export const mayHold = (file: { name: string }, { name }: DocumentKey): boolean =>
  name === file.name || name.startsWith(`${file.name}/`);

/** Below this, handing the bytes to another thread takes longer than hashing them here. */
const LEAST_HANDED_OVER = 16 * 1024;

export async function digestOf(bytes: Uint8Array): Promise<string> {
  // Plain http has no `crypto.subtle`.
  const subtle = bytes.length >= LEAST_HANDED_OVER && (globalThis.crypto.subtle as SubtleCrypto | undefined);
  return bytesToHex(subtle ? new Uint8Array(await subtle.digest('SHA-256', bytes as BufferSource)) : sha256(bytes));
}

/** Readers name every fault of a file that they know of. Any other error is a bug of ours. */
export function unreadable(name: string, error: unknown, known: Partial<CheckedDocument> = {}): CheckedDocument {
  const { code, message, pdfa } =
    error instanceof UnreadableFile ? error : new UnreadableFile('VALIDATOR_FAILED', describeFailure(error));
  return {
    name,
    format: 'unknown',
    sha256: null,
    pdfa,
    findings: [createFinding(code, message)],
    records: [],
    source: null,
    ...known,
  };
}

/** Text that is already decoded, as in an editor. The result is that of the same text in a UTF-8 file. */
export async function checkText(name: string, text: string, options: SourceOptions): Promise<CheckedDocument> {
  const known = { format: 'text', sha256: await digestOf(new TextEncoder().encode(text)) } as const;
  try {
    return { name, ...known, pdfa: null, ...checkSource(sourceFromText(text), options) };
  } catch (error) {
    return unreadable(name, error, known);
  }
}

/** The text of a file, in whichever encoding it was saved. */
export const textOfFile = (bytes: Uint8Array): string => decode(bytes).text.replace(/^\ufeff/, '');

/** The IDs of a text in any encoding, or of a workbook. For any other file it throws, and names what that is. */
export function readIdList(bytes: Uint8Array): IdList {
  if (isZip(bytes)) return parseIdList(firstSheetOf(bytes));
  const text = textOfFile(bytes);
  if (!text.includes('\0') && !text.startsWith('%PDF-')) return parseIdList(text);
  const kind = isCompoundFile(bytes) ? 'an Office 97–2003 file' : 'no text';
  throw new UnreadableFile('FILE_UNSUPPORTED', `This is ${kind}. Save the list as .xlsx, CSV or text.`);
}
