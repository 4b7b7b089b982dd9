import type { Report } from '../core/report.ts';
import { toSafeJson } from './escape.ts';

const INDENT = '  ';
/** The records of a document stand this deep. */
const DEPTH_OF_RECORDS = 4;
const CHARACTERS_A_PIECE = 60_000;

// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const NEEDS_ESCAPES = /["\\\0-\t\v-\x1f\x7f-\x9f\ud800-\udfff]/;

/** Most of a report is prose with nothing to escape but its line ends, and JSON.stringify is slow to find that out. */
const stringOf = (text: string): string =>
  NEEDS_ESCAPES.test(text) ? toSafeJson(text) : `"${text.includes('\n') ? text.replaceAll('\n', '\\n') : text}"`;

const keys = new Map<string, string>();
const MOST_KEYS_KEPT = 200;

function keyOf(name: string): string {
  const key = keys.get(name) ?? `${stringOf(name)}: `;
  if (keys.size < MOST_KEYS_KEPT) keys.set(name, key);
  return key;
}

/** As `toSafeJson(value, 2)` would write it after `lead`, which is a line break and an indent. */
function jsonOf(value: unknown, lead: string): string {
  if (typeof value === 'string') return stringOf(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = lead + INDENT;
  let items = '';
  if (Array.isArray(value)) {
    for (const item of value) items += (items === '' ? inner : `,${inner}`) + jsonOf(item, inner);
    return items === '' ? '[]' : `[${items}${lead}]`;
  }
  for (const name in value) {
    const item = (value as Record<string, unknown>)[name];
    if (item !== undefined) items += (items === '' ? inner : `,${inner}`) + keyOf(name) + jsonOf(item, inner);
  }
  return items === '' ? '{}' : `{${items}${lead}}`;
}

/** The same, a record at a time. */
function* piecesOf(value: unknown, depth: number): Generator<string> {
  const lead = `\n${INDENT.repeat(depth)}`;
  const isContainer = typeof value === 'object' && value !== null && depth < DEPTH_OF_RECORDS;
  const items = isContainer ? Object.entries(value).filter(([, item]) => item !== undefined) : [];
  if (items.length === 0) return yield jsonOf(value, lead);
  const isArray = Array.isArray(value);
  for (const [index, [name, item]] of items.entries()) {
    yield `${index > 0 ? ',' : isArray ? '[' : '{'}${lead}${INDENT}${isArray ? '' : keyOf(name)}`;
    yield* piecesOf(item, depth + 1);
  }
  yield lead + (isArray ? ']' : '}');
}

/** The report a few records at a time: a large archive's is longer than a string can be, and short strings are faster. */
export function* jsonPieces(report: Report): Generator<string> {
  let pending = '';
  for (const piece of piecesOf(report, 0)) {
    pending += piece;
    if (pending.length < CHARACTERS_A_PIECE) continue;
    yield pending;
    pending = '';
  }
  yield `${pending}\n`;
}

export const toJson = (report: Report): string => [...jsonPieces(report)].join('');
