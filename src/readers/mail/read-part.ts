import type { Source } from '../../core/text/source.ts';
import { detectFormat, type ReadableFormat } from '../detect.ts';
import { isSignOff } from '../document/closing-words.ts';
import { readHtml } from '../html/index.ts';
import { READERS } from '../index.ts';
import type { Deadline, ReadResult } from '../reader.ts';
import type { MailPart } from './message.ts';

/** The byte-order mark outweighs whatever encoding the markup claims. */
const contentOf = ({ bytes, text }: MailPart): Uint8Array =>
  text === undefined ? bytes : new TextEncoder().encode(`\ufeff${text.replace(/^\ufeff/, '')}`);

export const formatOfPart = (part: MailPart): ReadableFormat => part.format ?? detectFormat(part.name, contentOf(part));

/** In a mail, a paragraph that opens with “Kind regards,” is the sender's, and no part of the last body. */
function markSignOffs({ text, dividers }: Source): void {
  for (const { index, 0: line } of text.matchAll(/(?<=\n\n).{4,30}$/gm))
    if (isSignOff(line.trim())) dividers.set(index, 'closing');
}

export async function readPart(part: MailPart, format: ReadableFormat, deadline: Deadline): Promise<ReadResult> {
  if (format === 'html') return readHtml(contentOf(part), deadline, part.styleAt);
  const result = await READERS[format](contentOf(part), deadline);
  if (part.role === 'body') markSignOffs(result.source);
  return result;
}
