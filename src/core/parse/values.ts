import { lineEndAt } from '../text/locator.ts';
import { collapseWhitespace, withPlainSpaces } from '../text/normalize.ts';
import type { Source } from '../text/source.ts';
import type { Slot } from './model.ts';
import type { Span } from './scan.ts';

export interface Value extends Span {
  text: string;
}

const WHITESPACE = /\s/;

function isWhitespace(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === 0x20 || code === 0x0a || ((code < 0x20 || code > 0x7e) && WHITESPACE.test(text.charAt(index)));
}

/** The text of a span without the whitespace at its ends. */
export function trimSpan(text: string, from: number, to: number): Value {
  let start = from;
  let end = to;
  while (end > start && isWhitespace(text, end - 1)) end--;
  while (start < end && isWhitespace(text, start)) start++;
  return { start, end, text: text.slice(start, end) };
}

/** A slot's value as written. A one-line field's is the first line that has text. */
export function readValue({ text, plain }: Pick<Source, 'text' | 'plain'>, slot: Slot): Value {
  let value = trimSpan(text, slot.valueStart, slot.end);
  if (slot.field.kind === 'body') return value;
  if (slot.field.kind === 'line') {
    const lineEnd = lineEndAt(text, value.start);
    if (lineEnd < value.end) value = trimSpan(text, value.start, lineEnd);
  }
  if (!plain) value.text = withPlainSpaces(value.text);
  return value;
}

export function splitList(text: string): string[] {
  const tidy = /[^\S ]| {2}/.test(text) ? collapseWhitespace(text) : text;
  const items: string[] = [];
  for (let start = 0, end: number; start < tidy.length; start = end + 1) {
    end = tidy.indexOf(';', start);
    if (end < 0) end = tidy.length;
    const item = trimSpan(tidy, start, end).text;
    if (item !== '') items.push(item);
  }
  // An array that has grown keeps room for 16 more items, and a report holds several such lists for each entry.
  return items.slice();
}

const NO_PREDECESSOR = /^(?:|NONE|N\/A|NULL|GENESIS|[-‐-―−]{1,3})$/i;

/** What a value extracts as. Undefined for an ENTRY COUNT that is no number. */
export function interpret({ field }: Pick<Slot, 'field'>, text: string): string | string[] | number | null | undefined {
  if (field.kind === 'list') return splitList(text);
  switch (field.anchor) {
    case 'STATUS':
    case 'ACCESS CLASSIFICATION':
      return text.toUpperCase();
    case 'PRECEDING RECORD':
      return NO_PREDECESSOR.test(text) ? null : text;
    case 'ENTRY COUNT':
      return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
    default:
      return text;
  }
}
