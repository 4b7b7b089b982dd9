import { lineEndAt, lineStartAt } from '../text/locator.ts';

const SENDER = /^(?:From|Von|De|Van|Da|Fra|Från) ?:/;
const SUBJECT_OR_TIME = /^(?:Subject|Sent|Betreff|Gesendet|Objet|Envoyé|Asunto|Enviado|Onderwerp|Oggetto|Emne|Ämne) ?:/;
const OTHER_HEADER = /^(?:To|Cc|Bcc|Date|Reply-To|Importance|Attachments|An|Datum|À|Para|Aan|A|Til|Till) ?:/;
const FORWARDING = /^(?:-{2,} ?\p{L}[\p{L} '’]{5,40}\p{L} ?-{2,}|Begin forwarded message:)$/u;
const MOST_HEADER_LINES = 10;

const isHeader = (line: string): boolean => SENDER.test(line) || SUBJECT_OR_TIME.test(line) || OTHER_HEADER.test(line);

/** The lines from one line on, upwards or downwards, for as long as they could be part of a mail's header block. */
function headerLines(text: string, from: number, step: (start: number) => number): { start: number; line: string }[] {
  const lines = [];
  for (let start = from, tried = 0; start >= 0 && start < text.length && tried < MOST_HEADER_LINES; tried++) {
    const line = text.slice(start, lineEndAt(text, start)).trim();
    if (isHeader(line) || FORWARDING.test(line)) lines.push({ start, line });
    else if (line !== '') break;
    start = step(start);
  }
  return lines;
}

/** Whether the line could name a mail's sender. Every line of prose is tried, so this is kept cheap. */
export const mayNameSender = (text: string, start: number): boolean =>
  'FVD'.includes(text.charAt(start)) && text.slice(start + 2, start + 6).includes(':');

/** Where a mail's header block starts, if the line at `start` names its sender. "From: Oslo\nTo: Bergen" is no mail. */
export function mailHeaderAround(text: string, start: number): number | undefined {
  const sender = text.slice(start, lineEndAt(text, start));
  if (!SENDER.test(sender)) return undefined;
  const above = headerLines(text, start, (at) => (at === 0 ? -1 : lineStartAt(text, at - 1)));
  const block = [...above, ...headerLines(text, start, (at) => lineEndAt(text, at) + 1).slice(1)];
  const isMail =
    block.some(({ line }) => SUBJECT_OR_TIME.test(line) || FORWARDING.test(line)) ||
    (block.length > 1 && sender.includes('@'));
  return isMail ? above.at(-1)?.start : undefined;
}

/** `-- ` above a signature. Editors strip its space, so `--` counts too where it opens a paragraph. */
export function isSignatureSeparator(text: string, start: number, end: number): boolean {
  if (end - start === 3) return /^--[ \u00a0]/.test(text.slice(start, end));
  return end - start === 2 && /^\n\n--\n./.test(text.slice(Math.max(0, start - 2), end + 2));
}
