import { lastAtOrBefore } from './locator.ts';
import { normalizeText } from './normalize.ts';

/** Left, top, right and bottom, in points from the top left of the page as it is shown. */
export type PageBox = [number, number, number, number];

export interface PageArea {
  page: number;
  box: PageBox;
}

/** A stretch of one line of print. A label and the value beside it are two. */
export interface Printed extends PageArea {
  text: string;
}

/** The same, by its offsets in the source. */
export interface PrintedSpan extends PageArea {
  start: number;
  end: number;
}

export const areaOf = ({ page, box }: PageArea): PageArea => ({ page, box });

function afterSpaces(line: string, from: number): number {
  let at = from;
  while (at < line.length && /\s/.test(line.charAt(at))) at++;
  return at;
}

/** Where a stretch ends that has lost some characters on the way, such as a bullet, an added hyphen or a footnote's mark. */
function endOfRemains(text: string, line: string, start: number): number {
  let end = start;
  for (const character of normalizeText(text.replaceAll('\u00ad', '-'))) {
    const next = afterSpaces(line, end);
    if (line.startsWith(character, next)) end = next + character.length;
  }
  return end;
}

/** Finds each stretch of print in the line that it became. `offset` is where the line starts in the source. */
export function placeInLine(printed: readonly Printed[], line: string, offset: number): PrintedSpan[] {
  const spans: PrintedSpan[] = [];
  let end = 0;
  for (const { text, page, box } of printed) {
    const start = afterSpaces(line, end);
    end = line.startsWith(text, start) ? start + text.length : endOfRemains(text, line, start);
    if (end > start) spans.push({ page, box, start: offset + start, end: offset + end });
  }
  return spans;
}

/** The spans that hold any of the text from `start` up to `end`. */
export function spansBetween(spans: readonly PrintedSpan[], start: number, end: number): PrintedSpan[] {
  const upTo = (offset: number, edge: 'start' | 'end'): number =>
    lastAtOrBefore(spans, offset, (span) => span[edge]) + 1;
  return end > start ? spans.slice(upTo(start, 'end'), upTo(end - 1, 'start')) : [];
}
