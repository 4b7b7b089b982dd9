// The one matcher, for the page and the MCP server. A term becomes a pattern, so that no index of words is needed.
import { entryFields, asText } from '../record/field-values.ts';
import type { Extraction } from '../report.ts';
import { folded, searchable } from './folding.ts';

/** Stands between two fields, so that no phrase runs on from one into the next. */
const FIELD_END = '\0';

// Scripts that have no spaces, such as Thai and Chinese, have no start of a word either.
const OF_A_WORD = String.raw`a-z0-9\u00f8-\u0dff\u1e00-\u1fff`;
const BETWEEN_WORDS = String.raw`[^${OF_A_WORD}\u0e00-\u1dff\u3040-\uffff\0]`;
/** As in “e-mail”, “U.S.” or “O’Neill”, and at a line's end. */
const WITHIN_WORD = String.raw`(?:[.'’]|[-\u2010](?:[ \t]*\n\s*)?)?`;
const THOUSANDS = ',?';

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const isDigit = (character = ''): boolean => /\d/.test(character);

function patternOfWord(word: string): string {
  return [...word]
    .map((character, index, all) => {
      if (index === 0) return character;
      if (!isDigit(character) && !isDigit(all[index - 1])) return WITHIN_WORD + character;
      const opensThousands = isDigit(all[index - 1]) && /^(?:\d{3})+$/.test(all.slice(index).join(''));
      return (opensThousands ? THOUSANDS : '') + character;
    })
    .join('');
}

const WORD = /[\p{L}\p{M}\p{N}]+/gu;

function patternOf(term: string, isWhole: boolean): RegExp {
  const text = folded(term.replace(/(?<=\d),(?=\d{3}(?!\d))/g, ''));
  const words = [...text.matchAll(WORD)];
  if (words.length === 0) return new RegExp(escaped(text.trim()), 'gi');
  const source = words.map(({ 0: word, index }, at) => {
    if (at === 0) return patternOfWord(word);
    // “e-mail” finds “email”, but “1.5” never “15”.
    const mayClose =
      /^\S[^\s\d]$/.test(text.slice(index - 2, index)) && !(isDigit(text[index - 2]) && isDigit(word[0]));
    return `${BETWEEN_WORDS}${mayClose ? '*' : '+'}${patternOfWord(word)}`;
  });
  const isOfWord = new RegExp(`^[${OF_A_WORD}]`);
  const [first = '', ...rest] = source.join('');
  // Looking back only after the first letter has matched is several times as fast.
  const start = isOfWord.test(first) ? `${first}(?<![${OF_A_WORD}].)` : first;
  return new RegExp(`${start}${rest.join('')}${isWhole ? `(?![${OF_A_WORD}])` : ''}`, 'gi');
}

const QUOTED_OR_WORD = /["“„]([^"“”„]*)["“”]|[^\s"“”„]+/g;

/** A word matches at the start of a word, and a phrase in quotes matches whole words. Punctuation counts only where it is all. */
export function termsOf(text: string): RegExp[] {
  const terms = [...text.matchAll(QUOTED_OR_WORD)].filter(([all, phrase = all]) => phrase.trim() !== '');
  const worded = terms.filter(([all]) => all.search(WORD) >= 0);
  return (worded.length > 0 ? worded : terms).map(([all, phrase]) => patternOf(phrase ?? all, phrase !== undefined));
}

export const hasAll = (searchableText: string, terms: readonly RegExp[]): boolean =>
  terms.every((term) => searchableText.search(term) >= 0);

/** All fields of an entry, for `hasAll`. */
export const searchableTextOf = ({ body, ...entry }: Extraction['entry'][number]): string =>
  searchable(
    [
      entry.id,
      entry.ingestion_uuid,
      ...entry.entity,
      entry.subject,
      entry.subject_class,
      entry.domain,
      ...entry.geography,
      ...entry.functional_domain,
      body.definition,
      body.structure,
      body.effect,
    ].join(FIELD_END),
  );

export interface Stretch {
  text: string;
  isMatch: boolean;
}

/** Where the terms match, as offsets into the text as it was written. */
function rangesIn(text: string, terms: readonly RegExp[]): [number, number][] {
  const offsets: number[] = [];
  let plain = '';
  for (const { 0: character, index } of text.matchAll(/[^]/gu)) {
    plain += searchable(character);
    while (offsets.length < plain.length) offsets.push(index);
  }
  const offsetOf = (index: number): number => offsets[index] ?? text.length;
  return terms
    .flatMap((term) => [...plain.matchAll(term)])
    .map(({ 0: found, index }): [number, number] => [offsetOf(index), offsetOf(index + found.length)])
    .sort(([a], [b]) => a - b);
}

const BEFORE_MATCH = 70;

/** Up to `length` characters of a text, around its first match, with all matches in them marked. */
export function excerptOf(text: string, terms: readonly RegExp[], length: number): Stretch[] {
  const ranges = terms.length > 0 ? rangesIn(text, terms) : [];
  const [firstStart = 0, firstEnd = 0] = ranges[0] ?? [];
  const earliest = firstEnd > length ? Math.max(0, firstStart - BEFORE_MATCH) : 0;
  let at = earliest > 0 ? Math.min(firstStart, Math.max(earliest, text.indexOf(' ', earliest) + 1)) : 0;
  const end = Math.min(text.length, at + length);
  const stretches: Stretch[] = at > 0 ? [{ text: '…', isMatch: false }] : [];
  for (const [from, to] of ranges.filter(([from]) => from < end)) {
    if (from > at) stretches.push({ text: text.slice(at, from), isMatch: false });
    if (to > at) stretches.push({ text: text.slice(Math.max(at, from), to), isMatch: true });
    at = Math.max(at, to);
  }
  const rest = text.slice(at, end) + (Math.max(at, end) < text.length ? '…' : '');
  return rest === '' ? stretches : [...stretches, { text: rest, isMatch: false }];
}

/** The fields of an entry that show why it matches: for each term the first body that has it, or else another field. */
export function matchingFields(
  entry: Extraction['entry'][number],
  terms: readonly RegExp[],
): { anchor: string; text: string }[] {
  const fields = entryFields(entry, 0)
    .toSorted((a, b) => Number(b.field.kind === 'body') - Number(a.field.kind === 'body'))
    .map(({ field, value }) => ({ anchor: field.anchor, text: asText(value) }));
  return [...new Set(terms.flatMap((term) => fields.find(({ text }) => hasAll(searchable(text), [term])) ?? []))];
}
