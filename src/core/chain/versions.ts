import { isHigherVersion, isVersion } from '../record/ids.ts';
import type { Extraction } from '../report.ts';
import { lastAtOrBefore } from '../text/locator.ts';
import { count } from '../wording.ts';
import type { Relation } from './compare.ts';

/** What puts the versions of one record in order. It holds no record text. */
export interface Rank {
  /** Null if VERSION is not of the issuer's form. */
  version: string | null;
  isSuperseded: boolean;
  entries: number;
}

export const rankOf = ({ record, entry }: Extraction): Rank => ({
  version: isVersion(record.version) ? record.version : null,
  isSuperseded: record.status === 'SUPERSEDED',
  entries: entry.length,
});

export function compareRanks(a: Rank, b: Rank): number {
  const isAbove = (one: Rank, other: Rank): number => Number(isHigherVersion(one.version ?? '', other.version ?? ''));
  return isAbove(a, b) - isAbove(b, a) || Number(a.isSuperseded) - Number(b.isSuperseded) || a.entries - b.entries;
}

export const versionName = ({ version }: Rank): string =>
  version === null ? 'an irregular VERSION' : `VERSION ${version}`;

/** Such as "VERSION 1.1 (superseded, 3 entries)". */
export const describeRank = (rank: Rank): string =>
  `${versionName(rank)} (${rank.isSuperseded ? 'superseded, ' : ''}${count(rank.entries, 'entry', 'entries')})`;

export type Placement<Version> =
  | { kind: 'same'; version: Version }
  | { kind: 'conflict'; version: Version; fields: string[] }
  | { kind: 'new'; index: number };

/**
 * Where a copy belongs among a record's versions, which are in order. Each of those may follow the one before, so a
 * copy that fits between its two neighbours fits with all of them.
 */
export function placeAmong<Version extends { rank: Rank }>(
  versions: readonly Version[],
  rank: Rank,
  relationTo: (version: Version) => Relation,
): Placement<Version> {
  const index = lastAtOrBefore(versions, 0, (version) => compareRanks(version.rank, rank)) + 1;
  for (const version of versions.slice(Math.max(0, index - 1), index + 1)) {
    const relation = relationTo(version);
    if (relation.kind === 'same') return { kind: 'same', version };
    if (relation.kind === 'conflict') return { ...relation, version };
  }
  return { kind: 'new', index };
}

/** For each of a record's versions, in order: the earlier one with the most entries, if that has more than it. */
export function fullerPredecessors(ranks: readonly Rank[]): (Rank | undefined)[] {
  let fullest: Rank | undefined;
  return ranks.map((rank) => {
    if (fullest && fullest.entries > rank.entries) return fullest;
    fullest = rank;
    return undefined;
  });
}

export function describeLostEntries(later: Rank, fuller: Rank): string {
  const from = later.entries + 1;
  const to = fuller.entries;
  const lost = from === to ? `entry ${to}` : `entries ${from} ${to - from > 1 ? 'to' : 'and'} ${to}`;
  return `The later ${versionName(later)} lacks ${lost} of ${versionName(fuller)}. Check that its number is right, and that nothing was cut off.`;
}
