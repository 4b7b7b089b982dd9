import { asLatin1, isCompoundFile, streamNamesOf } from '../detect.ts';
import { asCharacters } from '../text/decode.ts';

export type MailKind = 'mime' | 'mailbox' | 'outlook';

/** Exchange writes tens of kilobytes of headers. */
const HEADERS_WITHIN = 256 * 1024;
const OPENING = /^(?:\xef\xbb\xbf)?(?:\r?\n)*(From \S.*\r?\n)?(?=[\w-]+:)/;
const HEADER_LINE = /^(?:[!-9;-~]+:|[ \t])/;

/** A MIME header, an encoded subject, or a label that only the mail reader understands. */
const NEEDS_DECODING = /^(?:MIME-Version:|Content-Type:|Subject:.*=\?|(?:X-|msip_)[\w-]*(?:classif|marking|label))/im;

/** A mail with no MIME header is plain text, and is read as that. */
export function mailKindOf(bytes: Uint8Array): MailKind | undefined {
  if (isCompoundFile(bytes)) return streamNamesOf(bytes).includes('__substg1.0_') ? 'outlook' : undefined;
  const start = asLatin1(bytes.subarray(0, 256));
  const opening = OPENING.exec(start);
  if (!opening || start.startsWith('TYPE:', opening[0].length)) return undefined;
  const [headers = ''] = asCharacters(bytes.subarray(opening[0].length, HEADERS_WITHIN)).split(/\r?\n\r?\n/, 1);
  const isMime = NEEDS_DECODING.test(headers) && headers.split('\n').every((line) => HEADER_LINE.test(line));
  return !isMime ? undefined : opening[1] ? 'mailbox' : 'mime';
}
