import { allFields, asText, type ExtractedField } from '../field-values.ts';
import { isHigherVersion } from '../ids.ts';
import type { Extraction } from '../report.ts';

export interface Difference {
  path: string;
  anchor: string;
  /** Undefined where that side lacks the field. */
  before: string | undefined;
  after: string | undefined;
}

/** A value as it is compared: whitespace aside. */
export const comparable = ({ value }: ExtractedField): string => asText(value).replace(/\s+/g, '');

export function differences(before: Extraction, after: Extraction): Difference[] {
  const remaining = new Map(allFields(before).map((field) => [field.path, field]));
  const found: Difference[] = [];
  for (const later of allFields(after)) {
    const earlier = remaining.get(later.path);
    remaining.delete(later.path);
    if (earlier && (earlier.value === later.value || comparable(earlier) === comparable(later))) continue;
    found.push({
      path: later.path,
      anchor: later.field.anchor,
      before: earlier && asText(earlier.value),
      after: asText(later.value),
    });
  }
  for (const { path, field, value } of remaining.values())
    found.push({ path, anchor: field.anchor, before: asText(value), after: undefined });
  return found;
}

export type Change = { kind: 'same' | 'permitted' } | { kind: 'conflict'; fields: string[]; looksEarlier: boolean };

function forbidden(before: Extraction, after: Extraction, found: readonly Difference[]): Difference[] {
  if (isHigherVersion(after.record.version, before.record.version)) return [];
  const gainsEntries = after.entry.length > before.entry.length;
  return found.filter((difference) => {
    if (difference.path === 'record.status') return difference.after !== 'SUPERSEDED';
    if (difference.path === 'record.entry_count') return !gainsEntries;
    return difference.before !== undefined;
  });
}

function nameOf({ path, anchor, after }: Difference): string {
  const index = /^entry\[(\d+)\]/.exec(path)?.[1];
  if (index === undefined) return anchor;
  return after === undefined ? `entry ${Number(index) + 1} (missing)` : `${anchor} of entry ${Number(index) + 1}`;
}

/** How a later copy of a record stands to an earlier one. */
export function changeBetween(before: Extraction, after: Extraction): Change {
  // ENTRY COUNT is optional, so one edition having it and another not is no difference.
  const counts = ({ path, before, after }: Difference): boolean =>
    path !== 'record.entry_count' || (before !== undefined && after !== undefined);
  const found = differences(before, after).filter(counts);
  if (found.length === 0) return { kind: 'same' };
  const conflicts = forbidden(before, after, found);
  if (conflicts.length === 0) return { kind: 'permitted' };
  const looksEarlier = forbidden(after, before, differences(after, before).filter(counts)).length === 0;
  return { kind: 'conflict', fields: [...new Set(conflicts.map(nameOf))], looksEarlier };
}
