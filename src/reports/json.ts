import type { Report } from '../core/report.ts';
import { toSafeJson } from './escape.ts';

const INDENT = '  ';
/** The records of a document stand this deep. */
const DEPTH_OF_RECORDS = 4;
/** V8 takes fresh memory from the system for each string beyond 128 kB, which is slow. This leaves room for a long record. */
const CHARACTERS_A_PIECE = 16_000;

// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const NEEDS_NO_ESCAPES = /^[^"\\\0-\t\v-\x1f\x7f-\x9f\ud800-\udfff]*$/;

/** Most of a report is prose with nothing to escape but its line ends, and JSON.stringify is slow to find that out. */
const stringOf = (text: string): string =>
  NEEDS_NO_ESCAPES.test(text) ? `"${text.includes('\n') ? text.replaceAll('\n', '\\n') : text}"` : toSafeJson(text);

/** V8 keeps a sum of strings as its parts, and walks through them each time it is written. A joined one is whole. */
const whole = (...parts: string[]): string => parts.join('');

/** The punctuation around the items of an array or an object at one depth. It is made once. */
class Punctuation {
  readonly beforeItem: string;
  readonly beforeEnd: string;
  readonly #beforeValues = new Map<string, string>();
  #inner: Punctuation | undefined;

  constructor(readonly depth: number) {
    this.beforeEnd = whole('\n', INDENT.repeat(depth));
    this.beforeItem = whole(this.beforeEnd, INDENT);
  }

  get inner(): Punctuation {
    return (this.#inner ??= new Punctuation(this.depth + 1));
  }

  beforeValueOf(name: string): string {
    let before = this.#beforeValues.get(name);
    if (before === undefined) this.#beforeValues.set(name, (before = whole(this.beforeItem, stringOf(name), ': ')));
    return before;
  }
}

/** As `toSafeJson(value, 2)` would write it at that depth. */
function jsonOf(value: unknown, punctuation: Punctuation): string {
  if (typeof value === 'string') return stringOf(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const { beforeItem, beforeEnd, inner } = punctuation;
  let items = '';
  if (Array.isArray(value)) {
    for (const item of value) items += (items === '' ? '[' : ',') + beforeItem + jsonOf(item, inner);
    return items === '' ? '[]' : `${items}${beforeEnd}]`;
  }
  for (const name in value) {
    const item = (value as Record<string, unknown>)[name];
    if (item !== undefined) items += (items === '' ? '{' : ',') + punctuation.beforeValueOf(name) + jsonOf(item, inner);
  }
  return items === '' ? '{}' : `${items}${beforeEnd}}`;
}

/** The same, a record at a time. */
function* piecesOf(value: unknown, punctuation: Punctuation): Generator<string> {
  const isContainer = typeof value === 'object' && value !== null && punctuation.depth < DEPTH_OF_RECORDS;
  const items = isContainer ? Object.entries(value).filter(([, item]) => item !== undefined) : [];
  if (items.length === 0) return yield jsonOf(value, punctuation);
  const isArray = Array.isArray(value);
  for (const [index, [name, item]] of items.entries()) {
    yield index > 0 ? ',' : isArray ? '[' : '{';
    yield isArray ? punctuation.beforeItem : punctuation.beforeValueOf(name);
    yield* piecesOf(item, punctuation.inner);
  }
  yield punctuation.beforeEnd + (isArray ? ']' : '}');
}

/** The report a few records at a time: a large archive's is longer than a string can be, and short strings are faster. */
export function* jsonPieces(report: Report): Generator<string> {
  let pending = '';
  for (const piece of piecesOf(report, new Punctuation(0))) {
    pending += piece;
    if (pending.length < CHARACTERS_A_PIECE) continue;
    yield pending;
    pending = '';
  }
  yield `${pending}\n`;
}

export const toJson = (report: Report): string => [...jsonPieces(report)].join('');
