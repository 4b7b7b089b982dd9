import { isBackup } from '../core/backup-kind.ts';
import { findAnchor } from '../core/record/anchors.ts';
import type { Format } from '../core/verdicts.ts';
import { UnreadableFile } from './reader.ts';
import { asCharacters, decode, wideEncodingOf } from './text/decode.ts';

export type ReadableFormat = Exclude<Format, 'unknown'>;

const HEAD_BYTES = 8192;
const PDF_HEADER_WITHIN = 1024;
const SAVE_AS = 'Save the record as PDF, HTML, text or .docx.';
const PICTURE = 'Text in pictures is not read: use the record as it was issued.';
const UNPACK = 'Unpack it, or pack the files as .zip.';

/* eslint-disable no-control-regex -- file signatures are made of control characters */
const FOREIGN: [RegExp, string][] = [
  [/^\{\\rtf/, 'This is a Rich Text (.rtf) file. Save it as .docx or PDF.'],
  [/^%!PS/, 'This is a PostScript file. Save it as PDF.'],
  [/^\x89PNG/, `This is a PNG picture. ${PICTURE}`],
  [/^\xff\xd8\xff/, `This is a JPEG picture. ${PICTURE}`],
  [/^GIF8[79]a/, `This is a GIF picture. ${PICTURE}`],
  [/^(?:II\*\0|MM\0\*)/, `This is a TIFF picture. ${PICTURE}`],
  [/^RIFF[^]{4}WEBP/, `This is a WebP picture. ${PICTURE}`],
  [/^\x1f\x8b/, `This is a gzip archive. ${UNPACK}`],
  [/^7z\xbc\xaf/, `This is a 7-Zip archive. ${UNPACK}`],
  [/^Rar!\x1a/, `This is a RAR archive. ${UNPACK}`],
  [/^\x78\x9f\x3e\x22/, 'This is an Outlook attachment (winmail.dat). Open the mail in Outlook, and save it as .msg.'],
  [/^bplist00/, `This is a Safari web archive or another property list. ${SAVE_AS}`],
];
const CONTROL_BYTES = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

const HTML_TAGS =
  'html|head|body|meta|title|style|link|script|div|p|h[1-6]|table|dl|ul|ol|pre|section|article|main|header|nav|span|b|strong|br|font|center';
const OPENS_AS_HTML = new RegExp(`^<(?:!doctype\\s+html|!--|(?:${HTML_TAGS})[\\s/>])`, 'i');
const MIME_HEADER = /^(?:MIME-Version|Content-Type):/im;
const MIME_ENCODED = /^Content-Transfer-Encoding:\s*(?:quoted-printable|base64)|^Content-Type:\s*multipart/im;

// Spreading would walk an iterator, which is many times slower.
export const asLatin1 = (bytes: Uint8Array): string => Reflect.apply(String.fromCharCode, undefined, bytes) as string;

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);

const unsupported = (message: string): UnreadableFile => new UnreadableFile('FILE_UNSUPPORTED', message);

/** Older Office files, password-protected newer ones and Outlook's messages share a container. */
export const isCompoundFile = (bytes: Uint8Array): boolean => asLatin1(bytes.subarray(0, 4)) === '\xd0\xcf\x11\xe0';

/** A text in which the names of a compound file's streams can be found. They tell its kinds apart. */
export const streamNamesOf = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(bytes);

export function isPicture(bytes: Uint8Array): boolean {
  const signature = asLatin1(bytes.subarray(0, 16));
  return FOREIGN.some(([pattern, message]) => message.endsWith(PICTURE) && pattern.test(signature));
}

function compoundFileFault(bytes: Uint8Array): UnreadableFile {
  const names = streamNamesOf(bytes);
  if (names.includes('EncryptedPackage')) {
    return new UnreadableFile('FILE_ENCRYPTED', 'This Office document needs a password. Save a copy without one.');
  }
  if (names.includes('WordDocument'))
    return unsupported('This is a Word 97–2003 (.doc) file. Save it as .docx or PDF.');
  return unsupported(`This is an Office 97–2003 file. ${SAVE_AS}`);
}

/** Whether there are anchors both with one byte to a letter and with two. */
function mixesEncodings(bytes: Uint8Array): boolean {
  if (!bytes.includes(0)) return false;
  const text = asCharacters(bytes);
  return /[A-Z]\0[A-Z]\0:\0/.test(text) && findAnchor(text) !== undefined;
}

function looksLikeHtml(head: string): boolean {
  const opening = head.replace(/^\s*(?:<\?xml[^>]*>\s*)?/, '');
  if (OPENS_AS_HTML.test(opening)) return true;
  const anchor = findAnchor(opening);
  // Markup before the first anchor, or at the end of its line, is no part of a value.
  const lead = anchor
    ? opening.slice(0, anchor.valueStart) + (/^.*/.exec(opening.slice(anchor.valueStart))?.[0] ?? '')
    : opening;
  return /<(?:html|body|br\s*\/?>|\/(?:p|div|td|th|dt|h[1-6]|b|strong)>)/i.test(lead);
}

/** The format, from the content. Only Markdown, which any text could be, needs its extension. */
export function detectFormat(name: string, bytes: Uint8Array): ReadableFormat {
  const headBytes = bytes.subarray(0, HEAD_BYTES);
  const signature = asLatin1(bytes.subarray(0, PDF_HEADER_WITHIN));
  if (isZip(bytes)) return 'docx';
  const pdfHeader = signature.search(/%PDF-\d/);
  if (pdfHeader >= 0 && !findAnchor(signature.slice(0, pdfHeader))) return 'pdf';
  if (isCompoundFile(bytes)) throw compoundFileFault(bytes);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw unsupported(foreign[1]);

  if (isBackup(signature))
    throw unsupported('This is a backup of a ledger, and no record. Restore it in the page, under Ledger, Backup.');
  if (mixesEncodings(bytes))
    throw unsupported(
      'This text mixes two encodings, UTF-8 and UTF-16, as “>>” in PowerShell can leave it. Make the file again, all in UTF-8.',
    );
  const head = wideEncodingOf(headBytes) ? decode(headBytes).text : new TextDecoder().decode(headBytes);
  if ((head.match(CONTROL_BYTES)?.length ?? 0) > 1 + head.length / 50) {
    throw unsupported(`This is a binary file of an unknown kind. ${SAVE_AS}`);
  }
  if (/^\s*<\?xml[^]{0,400}?(?:progid="Word\.Document"|<pkg:package|<w:wordDocument)/.test(head))
    throw unsupported('This is a Word XML document (.xml). Open it in Word, and save it as .docx or PDF.');
  const beforeRecord = head.slice(0, findAnchor(head)?.start);
  if (MIME_HEADER.test(beforeRecord) && MIME_ENCODED.test(beforeRecord)) {
    throw unsupported(
      'This is the encoded text of a mail or a saved web page, but it does not start with their headers. Save it again as .eml or .mhtml.',
    );
  }
  if (/\.(?:md|markdown|mdown|mkd)$/i.test(name) && !/^\s*<(?:!doctype|html)/i.test(head)) return 'markdown';
  return looksLikeHtml(head) ? 'html' : 'text';
}
