import { allFields, asText } from '../record/field-values.ts';
import { isHigherVersion } from '../record/ids.ts';
import type { Extraction } from '../report.ts';

/** A field as text. A ledger that may keep no text compares digests in its place. */
export interface Part {
  path: string;
  label: string;
  text: string;
}

export interface Difference {
  path: string;
  label: string;
  /** Undefined where that side lacks the field. */
  before: string | undefined;
  after: string | undefined;
}

export const partsOf = (extraction: Extraction): Part[] =>
  allFields(extraction).map(({ path, field, value }) => ({ path, label: field.anchor, text: asText(value) }));

/** A value as it is compared. */
export const withoutWhitespace = (text: string): string => text.replace(/\s+/g, '');

/** `normalize` says what does not count as a difference. */
export function differences(
  before: readonly Part[],
  after: readonly Part[],
  normalize = withoutWhitespace,
): Difference[] {
  const remaining = new Map(before.map((part) => [part.path, part]));
  const found: Difference[] = [];
  for (const { path, label, text } of after) {
    const earlier = remaining.get(path)?.text;
    remaining.delete(path);
    if (earlier === text || (earlier !== undefined && normalize(earlier) === normalize(text))) continue;
    found.push({ path, label, before: earlier, after: text });
  }
  for (const { path, label, text } of remaining.values()) found.push({ path, label, before: text, after: undefined });
  return found;
}

/** How a copy stands to another copy of the same record. */
export type Relation = { kind: 'same' | 'earlier' | 'later' } | { kind: 'conflict'; fields: string[] };

/** The differences that a later version may not have. */
function forbidden(found: readonly Difference[]): Difference[] {
  const version = found.find(({ path }) => path === 'record.version');
  if (isHigherVersion(version?.after ?? '', version?.before ?? '')) return [];
  const gainsEntries = found.some(({ before }) => before === undefined);
  return found.filter(({ path, before, after }) => {
    if (path === 'record.status') return after !== 'SUPERSEDED';
    if (path === 'record.entry_count') return !gainsEntries;
    return before !== undefined;
  });
}

/** Such as "EFFECT of entry 2". */
export function placeOfPart({ path, label }: Pick<Part, 'path' | 'label'>): string {
  const index = /^entry\[(\d+)\]/.exec(path)?.[1];
  return index === undefined ? label : `${label} of entry ${Number(index) + 1}`;
}

const nameOf = (difference: Difference): string =>
  difference.after === undefined
    ? `${placeOfPart(difference).replace(/.* of /, '')} (missing)`
    : placeOfPart(difference);

/** ENTRY COUNT is optional, so one edition having it and another not is no difference. */
export const significant = (found: readonly Difference[]): Difference[] =>
  found.filter(
    ({ path, before, after }) => path !== 'record.entry_count' || (before !== undefined && after !== undefined),
  );

/** It follows from VERSION, STATUS and the entries alone, never from which of the two came first. */
export function relationOf(copy: readonly Part[], other: readonly Part[]): Relation {
  const found = significant(differences(other, copy));
  if (found.length === 0) return { kind: 'same' };
  const conflicts = forbidden(found);
  if (conflicts.length === 0) return { kind: 'later' };
  const reversed = found.map((difference) => ({ ...difference, before: difference.after, after: difference.before }));
  return forbidden(reversed).length === 0
    ? { kind: 'earlier' }
    : { kind: 'conflict', fields: [...new Set(conflicts.map(nameOf))] };
}
