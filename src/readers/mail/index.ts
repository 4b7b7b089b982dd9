import { asCharacters } from '../text/decode.ts';
import type { MailKind } from './kind.ts';
import type { Message } from './message.ts';

const SEPARATOR = /(?<=^|\n\r?\n)From \S.*\r?\n(?=[\w-]+:)/g;

/** Several mails in one file, as many mail programs export a folder. Each becomes an attachment. */
async function openMailbox(bytes: Uint8Array): Promise<Message> {
  const separators = [...asCharacters(bytes).matchAll(SEPARATOR)];
  const mails = separators.map(({ index, 0: line }, at) =>
    bytes.subarray(index + line.length, separators[at + 1]?.index),
  );
  if (mails.length < 2) return openMail('mime', mails[0] ?? bytes);
  const parts = mails.map((mail, at) => ({ name: `mail ${at + 1}.eml`, bytes: mail, role: 'attachment' }) as const);
  return { parts, classes: [] };
}

/** Only decodes. Nothing that a mail refers to is loaded. */
export async function openMail(kind: MailKind, bytes: Uint8Array): Promise<Message> {
  if (kind === 'mailbox') return openMailbox(bytes);
  return kind === 'mime'
    ? (await import('./mime.ts')).openMime(bytes)
    : (await import('./outlook.ts')).openOutlook(bytes);
}
