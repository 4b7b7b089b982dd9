import msgreader from '@kenjiuno/msgreader';
import { decodeWords } from 'postal-mime';
import { decoderFor } from '../html/encoding.ts';
import { UnreadableFile } from '../reader.ts';
import { decode } from '../text/decode.ts';
import { classesOfMessage, partNamer, type MailPart, type Message } from './message.ts';

// The package is CommonJS. Node hands over its exports, and a bundler its default.
const MsgReader = (msgreader as unknown as { default?: typeof msgreader }).default ?? msgreader;

const CODE_PAGES: Record<number, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  20866: 'koi8-r',
  50220: 'iso-2022-jp',
  65001: 'utf-8',
};

const encodingOf = (codePage = 1252): string =>
  CODE_PAGES[codePage] ??
  (codePage > 28590 && codePage < 28606 ? `iso-8859-${codePage - 28590}` : `windows-${codePage}`);

/** The headers that the message had on the internet. */
const headersIn = (block = ''): { key: string; value: string }[] =>
  block.split(/\r?\n(?![ \t])/).map((line) => ({ key: line.split(':', 1)[0] ?? '', value: decodeWords(line) }));

function open(bytes: Uint8Array): Message {
  // An older message has its texts in a code page, which it names somewhere among them.
  const { buffer } = new Uint8Array(bytes);
  const { messageCodepage, internetCodepage } = new MsgReader(buffer).getFileData();
  const reader = new MsgReader(buffer);
  reader.parserConfig = { ansiEncoding: encodingOf(messageCodepage ?? internetCodepage) };
  const message = reader.getFileData();
  if (message.error) throw new Error(message.error);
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
  const html = message.html && decode(message.html, decoderFor(encodingOf(message.internetCodepage))).text;
  const attachments = (message.attachments ?? []).map((attachment): MailPart => {
    const { fileName, content } = reader.getAttachment(attachment);
    return { name: nameFor(fileName || attachment.fileNameShort || 'part'), role: 'attachment', bytes: content };
  });
  const bodies = [...body('text', message.body), ...body('html', message.bodyHtml ?? html)];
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
