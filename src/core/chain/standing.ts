// The one place that decides, from all copies of a RECORD ID, its classes, its versions, its conflicts and what is active.
import { isAuthorized, unionOf, type AccessClass, type Classes } from '../access/classes.ts';
import { rankOfContent, relationBetween, type Content } from './content.ts';
import { compareRanks, placeAmong, type Rank } from './versions.ts';

/** A record as it came in one file, or as it is stored. */
export interface Copy {
  /** All that this copy is handled as. */
  classes: Classes;
  /** Those that pass to the other copies. A guess does not, and nor does a draft's class. */
  classesOfId: Classes;
  /** Null unless it conforms and may be read. */
  content: Content | null;
  /** It is known to conflict, and stays out until the user chooses it. */
  isHeld?: boolean;
}

export interface Version<One> {
  rank: Rank;
  /** Those that say the same, in the order of arrival. The first stands for them all. */
  copies: [One, ...One[]];
}

export interface Standing<One> {
  /** What every copy is handled as, besides its own classes. */
  classes: AccessClass[];
  /** Earliest first. */
  versions: Version<One>[];
  /** The copies that cannot stand beside one that came before them, with that rival and the fields that differ. */
  conflicts: { copy: One; rival: One; fields: string[] }[];
  /** The latest version, if it is in the active set. */
  active: One | undefined;
}

type Readable<One> = One & { content: Content };

/** Takes the copies in the order of arrival, which matters only where two conflict: the first then stays. */
export function standingOf<One extends Copy>(copies: readonly One[], authorize: Classes): Standing<One> {
  const versions: Version<Readable<One>>[] = [];
  const conflicts: Standing<Readable<One>>['conflicts'] = [];
  for (const copy of copies.filter((one): one is Readable<One> => one.content !== null)) {
    const rank = rankOfContent(copy.content);
    const place = placeAmong(versions, rank, ({ copies: [first] }) => relationBetween(copy.content, first.content));
    if (place.kind === 'same') place.version.copies.push(copy);
    else if (place.kind === 'conflict') conflicts.push({ copy, rival: place.version.copies[0], fields: place.fields });
    else if (!copy.isHeld) versions.splice(place.index, 0, { rank, copies: [copy] });
  }
  const classes = unionOf(copies.flatMap(({ classesOfId }) => classesOfId));
  const latest = versions.at(-1);
  if (!latest) return { classes, versions, conflicts, active: undefined };

  // To go on indexing what the issuer has withdrawn is the greater harm, so even a conflicting copy is believed in that.
  const isSuperseded = [latest.rank, ...conflicts.map(({ copy }) => rankOfContent(copy.content))].some(
    (rank) => rank.isSuperseded && compareRanks(rank, latest.rank) >= 0,
  );
  const [first] = latest.copies;
  const isActive = !isSuperseded && isAuthorized(unionOf(classes, first.classes), authorize);
  return { classes, versions, conflicts, active: isActive ? first : undefined };
}
