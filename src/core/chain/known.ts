import type { Classes } from '../access/classes.ts';
import { dateOfId } from '../record/ids.ts';
import { editDistance } from '../text/edit-distance.ts';
import { lastAtOrBefore } from '../text/locator.ts';
import type { Content } from './content.ts';

/** An accepted or superseded record, as far as other records are concerned. */
export interface KnownRecord {
  id: string;
  precedingId: string | null;
  date: string | undefined;
  uuids: readonly string[];
}

export interface KnownVersion {
  content: Content;
  /** A text in the batch is an edit of it, and would correct it. They are therefore no conflict. */
  isBeingEdited?: boolean;
}

export interface RejectedCopy {
  id: string | null;
  version: string;
}

/** What is known before a batch arrives. It need hold only what bears on that batch. */
export interface Known {
  /** IDs that count as known, though nothing else is known of them: declared ones, and those of denied records. */
  ids: Iterable<string>;
  records: readonly KnownRecord[];
  /** By record ID, those that are in force. */
  versions: ReadonlyMap<string, readonly KnownVersion[]>;
  /** By `classKeyOf` the record ID. */
  classes: ReadonlyMap<string, Classes>;
  /** Rejected copies that wait for review. */
  rejected?: readonly RejectedCopy[];
  /** By record ID, the copies that were replaced, withdrawn or not chosen. */
  overruled?: ReadonlyMap<string, readonly Content[]>;
}

export const declaredOnly = (ids: Iterable<string>): Known => ({
  ids,
  records: [],
  versions: new Map(),
  classes: new Map(),
});

/** How many IDs on each side of an unknown one are weighed as what it might have meant. */
export const NEIGHBOURS = 4;
const LONGEST_COMPARED = 40;

const dayOf = (id: string): number => Date.parse(dateOfId(id) ?? '');

/** The known ID nearest to `id`: by date where both have one, else by spelling. `sorted` is in code-unit order. */
export function nearestId(
  sorted: readonly string[],
  id: string,
  isCandidate: (known: string) => boolean,
): string | undefined {
  const wanted = id.toUpperCase().slice(0, LONGEST_COMPARED);
  const above = lastAtOrBefore(sorted, 0, (known) => (known <= wanted ? 0 : 1)) + 1;
  const distance = (known: string): number => {
    const days = Math.abs(dayOf(known) - dayOf(wanted));
    return (Number.isNaN(days) ? 0 : days) + editDistance(known.slice(0, LONGEST_COMPARED), wanted);
  };
  const candidates = sorted.slice(Math.max(0, above - NEIGHBOURS), above + NEIGHBOURS).filter(isCandidate);
  return candidates.map((known) => ({ known, far: distance(known) })).sort((a, b) => a.far - b.far)[0]?.known;
}
