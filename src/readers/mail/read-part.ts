import { endsSentence } from '../../core/text/sentences.ts';
import { detectFormat, type ReadableFormat } from '../detect.ts';
import { readHtml } from '../html/index.ts';
import { READERS } from '../index.ts';
import type { Deadline, ReadResult } from '../reader.ts';
import { decode } from '../text/decode.ts';
import { unquoted } from './unquote.ts';
import type { MailPart } from './message.ts';

/** The byte-order mark outweighs whatever encoding the markup claims. */
const asUtf8 = (text: string): Uint8Array => new TextEncoder().encode(`\ufeff${text.replace(/^\ufeff/, '')}`);

function contentOf({ bytes, text, format }: MailPart): Uint8Array {
  const written = text ?? (format === 'text' ? decode(bytes).text : '');
  const read = format === 'text' ? unquoted(written) : written;
  return text === undefined && read === written ? bytes : asUtf8(read);
}

export const formatOfPart = (part: MailPart): ReadableFormat => part.format ?? detectFormat(part.name, contentOf(part));

/** A whole text ends with a line end or a sentence, and a whole page with a tag. */
const breaksOff = (read: string, written: string, format: ReadableFormat): boolean =>
  read.trim() !== '' &&
  !endsSentence(read.trimEnd()) &&
  !(format === 'html' ? written.trimEnd().endsWith('>') : written.endsWith('\n'));

export async function readPart(part: MailPart, format: ReadableFormat, deadline: Deadline): Promise<ReadResult> {
  const content = contentOf(part);
  const result = format === 'html' ? readHtml(content, deadline, part.saved) : await READERS[format](content, deadline);
  result.source.isMail = part.role === 'body' && !part.isSavedPage;
  if (result.source.isMail && breaksOff(result.source.text, decode(content).text, format)) {
    const message = 'The mail stops here in the middle of a line, so it may have been cut short.';
    result.source.findings.push({ code: 'LAYOUT_UNCERTAIN', message, offset: result.source.text.trimEnd().length - 1 });
  }
  if (part.hasUnknownEncoding) {
    const message =
      'The mail names an encoding that is not known here, so letters beyond ASCII may be wrong. Ask for it in UTF-8.';
    result.source.findings.push({ code: 'UNREADABLE_CHARACTERS', message });
  }
  return result;
}
