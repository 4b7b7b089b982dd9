// In a mail, the sender's words follow the record with nothing to mark them off. What is surely theirs ends the last
// body, and what may be theirs gets a warning.
import { endsSentence } from '../../core/text/sentences.ts';
import { parseRecords } from '../../core/parse/assemble.ts';
import type { Source } from '../../core/text/source.ts';
import { isSignOff } from '../document/closing-words.ts';

const QUOTE_MARK = /^> ?/;
const ENTRY_ANCHOR = /^ {0,2}ENTRY[ _]ID:/m;
const DEEPEST_QUOTE = 5;

/** A postscript, a disclaimer, or what a mail program adds. */
const AFTERWORD =
  /^(?:P\.?S\.?:|Get Outlook for |Please consider the environment|(?:This|The information (?:contained )?in this) (?:e-?mail|message)\b)/;
/** Such as “On Monday at 09:00, Bob wrote:”. “The regulator wrote:” has neither a time nor an address. */
const INTRODUCES_A_QUOTATION =
  /^(?=[^]{0,200}(?:@|\d:\d\d))[^]{0,200}\b(?:wrote|schrieb|a écrit|skrev|schreef|escribió)\b[^\n]{0,99}:(?:\n|$)/;
/** A record speaks of companies, and not to its reader. */
const PERSONAL = /\b(?:I|[Mm]e|[Mm]y|[Ww]e|[Oo]urs?|[Yy]our?|[Pp]lease|[Tt]hanks?|addressee|recipient)\b|\?$|\S@\S|^>/;

/**
 * A record that is only in a quotation, as some programs forward one, loses its quote marks. A rule stands for each edge
 * of the quotation.
 */
export function unquoted(text: string): string {
  let lines = text.split(/\r\n?|\n/);
  for (let depth = 0; depth <= DEEPEST_QUOTE; depth++) {
    if (ENTRY_ANCHOR.test(lines.join('\n'))) return depth === 0 ? text : lines.join('\n');
    let wasQuoted = false;
    lines = lines.flatMap((line) => {
      const isQuoted = line.trim() === '' ? wasQuoted : QUOTE_MARK.test(line);
      const edge = isQuoted === wasQuoted ? [] : ['', '-----'];
      wasQuoted = isQuoted;
      return [...edge, line.replace(QUOTE_MARK, '')];
    });
  }
  return text;
}

function markEndOfBody(source: Source, start: number, end: number): void {
  const paragraphs = [...source.text.slice(start, end).matchAll(/.*\S.*(?:\n.*\S.*)*/g)].map(({ index, 0: text }) => ({
    offset: start + index,
    text,
  }));
  const lines = [...source.text.slice(start, end).matchAll(/.*\S.*/g)];
  // “best” may also be the last word of a sentence that has wrapped.
  const closingLine = lines.find(
    ({ 0: line }, at) =>
      at > 0 && (/^--\s*$/.test(line) || (isSignOff(line.trim()) && endsSentence(lines[at - 1]?.[0] ?? ''))),
  );
  const closingParagraph = paragraphs
    .slice(1)
    .find(({ text }) => AFTERWORD.test(text) || INTRODUCES_A_QUOTATION.test(text));
  const cut = Math.min(closingLine ? start + closingLine.index : end, closingParagraph?.offset ?? end);
  if (cut < end) source.dividers.set(cut, 'closing');
  const last = paragraphs.slice(1).findLast(({ offset }) => offset < cut);
  const text = last?.text.slice(0, cut - last.offset).trim() ?? '';
  if (last && (PERSONAL.test(text) || !endsSentence(text))) {
    const message = 'This paragraph was read as the end of the body, but may be the sender’s own words.';
    source.findings.push({ code: 'LAYOUT_UNCERTAIN', message, offset: last.offset });
  }
}

export function markCorrespondence(source: Source): void {
  for (const { entries } of [...parseRecords(source, true)]) {
    const last = entries.at(-1)?.slots.at(-1);
    if (last?.field.kind === 'body') markEndOfBody(source, last.valueStart, last.end);
  }
}
