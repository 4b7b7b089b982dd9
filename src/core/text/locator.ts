/** The part of a source that positions depend on. */
interface Paged {
  text: string;
  pages: readonly { offset: number; page: number }[];
  lineStarts?: readonly number[];
}

export interface Place {
  line: number;
  column: number;
  page: number | null;
}

/** The index of the last item whose position is at or before `position`, or -1. Items are in ascending order. */
export function lastAtOrBefore<T>(items: ArrayLike<T>, position: number, positionOf: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positionOf(items[middle] as T) <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function lineEndAt(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

export const lineStartAt = (text: string, offset: number): number =>
  offset <= 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

/** Turns offsets into lines, columns and pages. */
export class Locator {
  readonly #source: Paged;
  readonly #lineStarts: readonly number[];

  constructor(source: Paged) {
    this.#source = source;
    this.#lineStarts = source.lineStarts ?? lineStartsOf(source.text);
  }

  lineOf(offset: number): number {
    return lastAtOrBefore(this.#lineStarts, offset, (start) => start) + 1;
  }

  startOf(line: number): number {
    return this.#lineStarts[line - 1] ?? this.#source.text.length;
  }

  textOf(line: number): string {
    const start = this.startOf(line);
    return this.#source.text.slice(start, lineEndAt(this.#source.text, start));
  }

  placeOf(offset: number): Place {
    const { pages } = this.#source;
    const line = this.lineOf(offset);
    const page = pages.length === 0 ? null : pages[lastAtOrBefore(pages, offset, (start) => start.offset)]?.page;
    return { line, column: offset - this.startOf(line) + 1, page: page ?? null };
  }
}
