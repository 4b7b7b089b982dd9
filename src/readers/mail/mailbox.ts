// Several mails in one file, as many mail programs export a folder.
import { asCharacters } from '../text/decode.ts';
import type { MailPart } from './message.ts';

/** Thunderbird writes “From ” and nothing more. With no blank line above it, only a line with a whole date counts. */
const SEPARATOR =
  /(?:(?<=^(?:\xef\xbb\xbf)?[\r\n]{0,9}|\n\r?\n)From .{0,300}|(?<=\n)From \S{1,200} +\w{3} \w{3} +\d\d? [\d:]{5,8} .{4,20})\r?\n(?=[\w-]+:)/g;
/** A line of a mail's text that starts with “From ” is given one more “>”, so that it is no separator. */
const ESCAPE = /(?<=\n)>(?=>{0,20}From )/g;

function unescaped(bytes: Uint8Array, text: string): Uint8Array {
  const escapes = new Set([...text.matchAll(ESCAPE)].map(({ index }) => index));
  return escapes.size === 0 ? bytes : bytes.filter((_, index) => !escapes.has(index));
}

export function mailsIn(bytes: Uint8Array): MailPart[] {
  const text = asCharacters(bytes);
  const separators = [...text.matchAll(SEPARATOR)];
  return separators.map(({ index, 0: line }, at) => {
    const start = index + line.length;
    const end = separators[at + 1]?.index;
    const mail = unescaped(bytes.subarray(start, end), text.slice(start, end));
    return { name: `mail ${at + 1}.eml`, bytes: mail, role: 'attachment', isMail: true };
  });
}
