import { anchorAt } from '../../core/record/anchors.ts';
import { asLatin1, isCompoundFile, streamNamesOf } from '../detect.ts';
import { asCharacters, decode, wideEncodingOf } from '../text/decode.ts';

export type MailKind = 'mime' | 'mailbox' | 'outlook';

/** Exchange writes tens of kilobytes of headers. */
const HEADERS_WITHIN = 256 * 1024;
const OPENING = /^(?:\xef\xbb\xbf)?(?:\r?\n)*(From .*\r?\n)?(?=[\w-]+:)/;
const HEADER_LINE = /^(?:[!-9;-~]+:|[ \t])/;

/** A MIME header, an encoded subject, or a label that only the mail reader understands. */
const NEEDS_DECODING = /^(?:MIME-Version:|Content-Type:|Subject:.*=\?|(?:X-|msip_)[\w-]*(?:classif|marking|label))/im;

const UUENCODED = /^begin [0-7]{3,4} .+\r?\nM/m;

/** Windows tools may save a mail as UTF-16. */
export const asOneByteText = (bytes: Uint8Array): Uint8Array =>
  wideEncodingOf(bytes) ? new TextEncoder().encode(decode(bytes).text) : bytes;

/** A single mail with no MIME header is plain text, and is read as that. */
export function mailKindOf(file: Uint8Array): MailKind | undefined {
  if (isCompoundFile(file)) return streamNamesOf(file).includes('__substg1.0_') ? 'outlook' : undefined;
  const bytes = asOneByteText(file.subarray(0, HEADERS_WITHIN));
  const start = asLatin1(bytes.subarray(0, 512));
  const opening = OPENING.exec(start);
  if (!opening || anchorAt(start, opening[0].length)?.field.scope === 'record') return undefined;
  const text = asCharacters(bytes.subarray(opening[0].length));
  const [headers = ''] = text.split(/\r?\n\r?\n/, 1);
  if (
    !headers
      .trimEnd()
      .split('\n')
      .every((line) => HEADER_LINE.test(line))
  )
    return undefined;
  return opening[1] ? 'mailbox' : NEEDS_DECODING.test(headers) || UUENCODED.test(text) ? 'mime' : undefined;
}
