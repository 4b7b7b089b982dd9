import { lastAtOrBefore } from '../../core/text/locator.ts';

/**
 * A list of strings for each entry, in a form that is quick to load and to scan: every distinct string once, and the
 * lists as numbers. The entries ["a", "b"] and ["b"] have the strings "\na\nb\n", the codes 0, 1, 1 and the ends 2, 3.
 */
export interface CodedLists {
  strings: string;
  /** Where each string starts. */
  starts: Uint32Array;
  codes: Uint16Array | Uint32Array;
  /** Where each entry's codes end. */
  ends: Uint32Array;
}

export class ListCoder {
  readonly #codeOf = new Map<string, number>();
  readonly #codes: number[] = [];
  readonly #ends: number[] = [];

  add(item: string): void {
    let code = this.#codeOf.get(item);
    if (code === undefined) this.#codeOf.set(item, (code = this.#codeOf.size));
    this.#codes.push(code);
  }

  endEntry(): void {
    this.#ends.push(this.#codes.length);
  }

  /** `spell` is applied once to each distinct string, and must leave no line break in it. */
  finish(spell: (item: string) => string): CodedLists {
    const items = [...this.#codeOf.keys()].map(spell);
    let next = 1;
    return {
      strings: `\n${items.join('\n')}\n`,
      starts: Uint32Array.from(items, ({ length }) => (next += length + 1) - length - 1),
      codes: items.length <= 2 ** 16 ? new Uint16Array(this.#codes) : new Uint32Array(this.#codes),
      ends: new Uint32Array(this.#ends),
    };
  }
}

export const stringAt = ({ strings, starts }: CodedLists, code: number): string =>
  strings.slice(starts[code], (starts[code + 1] ?? strings.length) - 1);

/** By code, whether the string holds the pattern. A line break in the pattern stands for a string's start or end. */
function codesMatching({ strings, starts }: CodedLists, pattern: string): Uint8Array | undefined {
  let matches: Uint8Array | undefined;
  const lead = pattern.startsWith('\n') ? 1 : 0;
  for (let at = strings.indexOf(pattern); at >= 0;) {
    const code = lastAtOrBefore(starts, at + lead, (start) => start);
    (matches ??= new Uint8Array(starts.length))[code] = 1;
    at = strings.indexOf(pattern, (starts[code + 1] ?? strings.length) - lead);
  }
  return matches;
}

/** Clears `wanted` for each entry that does not have strings matching these patterns, one after another. */
export function keepMatching(lists: CodedLists, patterns: readonly string[], wanted: Uint8Array): void {
  const [first, ...rest] = patterns.map((pattern) => codesMatching(lists, pattern));
  if (!first || rest.includes(undefined)) return void wanted.fill(0);
  const { codes, ends } = lists;
  const continuesAt = (at: number): boolean => rest.every((matches, step) => matches?.[codes[at + step + 1] as number]);
  for (let entry = 0; entry < wanted.length; entry++) {
    if (!wanted[entry]) continue;
    const last = (ends[entry] as number) - patterns.length;
    let at = ends[entry - 1] ?? 0;
    while (at <= last && !(first[codes[at] as number] === 1 && continuesAt(at))) at++;
    if (at > last) wanted[entry] = 0;
  }
}

/** Adds the strings of the wanted entries to a set. */
export function collectStrings(lists: CodedLists, wanted: Uint8Array, into: Set<string>): void {
  const { codes, ends } = lists;
  const seen = new Uint8Array(lists.starts.length);
  for (let entry = 0, at = 0; entry < wanted.length; at = ends[entry++] as number)
    if (wanted[entry]) for (; at < (ends[entry] as number); at++) seen[codes[at] as number] = 1;
  for (let code = 0; code < seen.length; code++) if (seen[code]) into.add(stringAt(lists, code));
}
