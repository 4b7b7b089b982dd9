import msgreader from '@kenjiuno/msgreader';
import { decodeWords } from 'postal-mime';
import { decoderFor } from '../html/encoding.ts';
import { UnreadableFile } from '../reader.ts';
import { decode } from '../text/decode.ts';
import { codePageOf, encodingOf } from './code-pages.ts';
import { boundedReader } from './compound-file.ts';
import { htmlInRtf } from './html-in-rtf.ts';
import { classesOfMessage, partNamer, type MailPart, type Message } from './message.ts';

// The package is CommonJS. Node hands over its exports, and a bundler its default.
const MsgReader = (msgreader as unknown as { default?: typeof msgreader }).default ?? msgreader;

/** The headers that the message had on the internet. */
const headersIn = (block = ''): { key: string; value: string }[] =>
  block.split(/\r?\n(?![ \t])/).map((line) => ({ key: line.split(':', 1)[0] ?? '', value: decodeWords(line) }));

function open(bytes: Uint8Array): Message {
  // An older message has its texts in a code page, which it names somewhere among them.
  const { buffer } = new Uint8Array(bytes);
  const readerOf = (): InstanceType<typeof MsgReader> =>
    Object.assign(new MsgReader(buffer), { reader: boundedReader(buffer) }) as never;
  const reader = readerOf();
  reader.parserConfig = { ansiEncoding: encodingOf(codePageOf(readerOf().getFileData())) };
  const message = reader.getFileData();
  if (message.error) throw new Error(message.error);
  // A subject that cannot be read may have held a marking.
  if ([message.subject, message.headers, message.body].some((text) => text !== undefined && typeof text !== 'string'))
    throw new Error('A text is of another type.');
  if (message.messageClass?.toUpperCase() === 'IPM.NOTE.SMIME')
    throw new UnreadableFile(
      'FILE_ENCRYPTED',
      'The mail is encrypted or sealed. Open it in Outlook, and save its record.',
    );
  const nameFor = partNamer();
  const alternative = {};
  const body = (format: 'text' | 'html', text: string | undefined): MailPart[] =>
    text
      ? [
          {
            name: nameFor(format === 'html' ? 'message.html' : 'message.txt'),
            role: 'body',
            bytes: new TextEncoder().encode(text),
            text,
            format,
            alternative,
          },
        ]
      : [];
  const html =
    message.bodyHtml ??
    (message.html && decode(message.html, decoderFor(encodingOf(message.internetCodepage))).text) ??
    (message.compressedRtf && htmlInRtf(message.compressedRtf));
  const attachments = (message.attachments ?? []).map((attachment): MailPart => {
    const name = nameFor(
      attachment.fileName ||
        attachment.fileNameShort ||
        (attachment.innerMsgContent ? `${attachment.name}.msg` : 'part'),
    );
    // A file in the cloud is attached by its address alone.
    const isLink = attachment.dataId === undefined && !attachment.innerMsgContent;
    const isPicture = /^image\/(?!svg)/.test(attachment.attachMimeTag ?? '') || /\.(?:[ew]m[fz]|mso|thmx)$/i.test(name);
    if (isLink || isPicture) return { name, role: 'accessory', bytes: new Uint8Array() };
    return { name, role: 'attachment', bytes: reader.getAttachment(attachment).content };
  });
  const bodies = [...body('text', message.body), ...body('html', html)];
  if (bodies.length + attachments.length === 0 && message.compressedRtf)
    throw new UnreadableFile(
      'FILE_UNSUPPORTED',
      'This Outlook message has its text only as Rich Text. Save it as HTML or text.',
    );
  const classes = classesOfMessage(message.subject ?? '', headersIn(message.headers));
  return { parts: [...bodies, ...attachments], classes };
}

export function openOutlook(bytes: Uint8Array): Message {
  try {
    return open(bytes);
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile('FILE_DAMAGED', 'This Outlook message is damaged. Save it again, or save its attachment.');
  }
}
