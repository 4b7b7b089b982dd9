import { asOneByteText, type MailKind } from './kind.ts';
import { mailsIn } from './mailbox.ts';
import type { Message } from './message.ts';

/** Only decodes. Nothing that a mail refers to is loaded. Each mail of a mailbox becomes an attachment. */
export async function openMail(kind: MailKind, bytes: Uint8Array): Promise<Message> {
  if (kind === 'outlook') return (await import('./outlook.ts')).openOutlook(bytes);
  const text = asOneByteText(bytes);
  const mails = kind === 'mailbox' ? mailsIn(text) : [];
  if (mails.length > 1) return { parts: mails, classes: [] };
  return (await import('./mime.ts')).openMime(mails[0]?.bytes ?? text);
}
