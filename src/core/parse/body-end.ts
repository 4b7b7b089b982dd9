// Where a record's last body ends, in every format. Nothing has to mark it off from the publisher's or the sender's words.
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import { endsSentence } from '../text/sentences.ts';
import type { Source } from '../text/source.ts';
import { isSignOff, mayBeNotice, mayBePersonal, opensClosingMatter } from './closing-words.ts';
import type { ParsedRecord, Slot } from './model.ts';
import { trimSpan, type Value } from './values.ts';

const PARAGRAPH_BREAK = /\n[^\S\n]*\n/g;
const LIST_ITEM = /^ {0,8}(?:[-*•–]|\d{1,2}[.)]) /m;
const LONGEST_SIGN_OFF = 40;

/** The paragraphs of a body but the first, which is the body's own whatever it says. */
function laterParagraphsOf(text: string, body: Value): Value[] {
  const starts = [...body.text.matchAll(PARAGRAPH_BREAK)].map(({ index }) => body.start + index);
  return starts
    .map((start, index) => trimSpan(text, start, starts[index + 1] ?? body.end))
    .filter((one) => one.text !== '');
}

/** A sign-off needs no blank line above it. But “best” may also be the last word of a sentence that has wrapped. */
function signOffIn(text: string, body: Value): number | undefined {
  for (let start = lineEndAt(text, body.start) + 1; start < body.end; start = lineEndAt(text, start) + 1) {
    const line = text.slice(start, lineEndAt(text, start)).trim();
    if (line === '--') return start;
    const mayBeOne = line !== '' && line.length <= LONGEST_SIGN_OFF && isSignOff(line);
    if (mayBeOne && endsSentence(trimSpan(text, body.start, start).text)) return start;
  }
  return undefined;
}

function endAt(record: ParsedRecord, body: Slot, source: Source, start: number): void {
  const divider = { kind: 'closing' as const, start, end: lineEndAt(source.text, start) };
  const later = record.gaps.findIndex((gap) => gap.start > start);
  record.gaps.splice(later < 0 ? record.gaps.length : later, 0, {
    divider,
    start: divider.end,
    end: Math.max(divider.end, body.end),
  });
  body.end = start;
  body.literals &&= body.literals.filter((literal) => literal.start < start);
  record.contentEnd = start;
  source.dividers.set(start, 'closing');
}

/**
 * Closing matter in a set form ends the body of a formatted document or a mail, and becomes a divider of its source. Plain
 * text is taken as typed, so there it is only noted as `doubtfulEnd`, as is whatever merely may be closing matter.
 */
export function endLastBody(record: ParsedRecord, source: Source): void {
  const slot = record.entries.at(-1)?.slots.at(-1);
  if (slot?.field.kind !== 'body') return;
  const { text, listed, isFormatted, isMail } = source;
  const body = trimSpan(text, slot.valueStart, slot.end);
  if (!body.text.includes('\n')) return;
  const paragraphs = laterParagraphsOf(text, body).filter(({ start }) => !listed.has(lineStartAt(text, start)));
  const opening = paragraphs.find((paragraph) => opensClosingMatter(paragraph.text));
  const signOff = signOffIn(text, body) ?? Infinity;
  const end = Math.min(opening ? lineStartAt(text, opening.start) : Infinity, listed.has(signOff) ? Infinity : signOff);
  if (end < Infinity && !isFormatted && !isMail) {
    record.doubtfulEnd = end;
    return;
  }
  if (end < Infinity) endAt(record, slot, source, end);

  const last = paragraphs.findLast(({ start }) => start < end);
  const words = last ? text.slice(last.start, Math.min(last.end, end)).trim() : '';
  if (
    last &&
    (mayBeNotice(words) || (isMail && (mayBePersonal(words) || !(endsSentence(words) || LIST_ITEM.test(words)))))
  )
    record.doubtfulEnd = last.start;
}
