import { fieldOf } from '../labels.ts';
import type { PrintedLine } from '../model.ts';

const NUMBER = /^\(?(?:(\d{1,2})|([a-z]))[.)] /;
const BEFORE_A = 'a'.charCodeAt(0) - 1;

function numberOf({ text }: PrintedLine): number | undefined {
  const [, digits, letter] = NUMBER.exec(text) ?? [];
  return letter ? letter.charCodeAt(0) - BEFORE_A : digits ? Number(digits) : undefined;
}

/** A number with only a space after it may have wrapped there. Lines that count up from one, one under another, are a list. */
export function markNumberedItems(lines: readonly PrintedLine[]): void {
  let items: PrintedLine[] = [];
  for (const line of lines) {
    const number = numberOf(line);
    if (fieldOf(line) || number === 1) items = [];
    if (number !== items.length + 1) continue;
    items.push(line);
    if (items.length > 1) for (const item of items.slice(-2)) item.listItem = true;
  }
}
