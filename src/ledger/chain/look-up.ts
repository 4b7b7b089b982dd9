import { withIdsAsMeant } from '../../core/chain/id-list.ts';
import { isAuthorized } from '../../core/access/classes.ts';
import type { Policy } from '../../core/access/policy.ts';
import { nearestId } from '../../core/chain/known.ts';
import { rankOfVersion } from '../records/fingerprint.ts';
import { inForce, type RankedVersion } from '../records/stored-record.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { heldSchema, intact, type HeldCopy, type StoredVersion } from '../storage/format.ts';
import { idClassesOf, laterIssueOf, successorsOf, versionsOf } from '../storage/rows.ts';
import { NearbyLinks } from './nearby-links.ts';
import type { SuppliedIds } from './supplied.ts';

const STEPS_SHOWN = 5;

export interface LookUp {
  id: string;
  standing: 'accepted' | 'superseded' | 'declared' | 'supplied' | 'denied' | 'hidden' | 'unknown';
  nearest: string | undefined;
  /** Nearest first. */
  predecessors: { id: string; isKnown: boolean }[];
  successors: string[];
  /** A stored record of the same date with a higher issue number. */
  laterIssue: string | undefined;
  /** Those in force, earliest first. Empty if this system may not read the record. */
  versions: RankedVersion[];
  /** Those that were replaced or withdrawn, in the order of arrival. */
  retired: RankedVersion[];
  /** Versions that are stored but cannot be read. */
  damaged: number;
  /** Its copies outside the chain. */
  held: HeldCopy[];
}

/** All that the ledger has on one ID. */
export async function lookUp(
  transaction: ReadTransaction,
  typed: string,
  { authorize }: Policy,
  supplied: SuppliedIds,
): Promise<LookUp> {
  const mayRead = ({ classes }: Pick<StoredVersion, 'classes'>): boolean => isAuthorized(classes, authorize);
  const around = new NearbyLinks(transaction);
  const id = (await around.fetch(typed)) || supplied.has(typed) ? typed : withIdsAsMeant(typed).toUpperCase();
  const isKnown = await around.fetch(id);
  const link = around.links.get(id);

  const predecessors: LookUp['predecessors'] = [];
  for (let at = link; at?.precedingId && mayRead(at) && predecessors.length < STEPS_SHOWN;) {
    const { precedingId } = at;
    if (predecessors.some((seen) => seen.id === precedingId)) break;
    predecessors.push({ id: precedingId, isKnown: (await around.fetch(precedingId)) || supplied.has(precedingId) });
    at = around.links.get(precedingId);
  }
  if (!isKnown) await around.fetchNeighbours(id);
  const held = intact(heldSchema, await transaction.objectStore('held').index('awaits').getAll(id));
  const { versions, damaged } = await versionsOf(transaction, id);
  const isHidden = link !== undefined && !mayRead(link);
  const wasDenied = (await idClassesOf(transaction, id))?.deniedId === id;
  const otherwise = isKnown ? 'declared' : supplied.has(id) ? 'supplied' : 'unknown';
  const unreadStanding = wasDenied ? 'denied' : isHidden ? 'hidden' : otherwise;
  const shown = isHidden ? [] : versions.filter(mayRead);
  return {
    id,
    standing: (!isHidden && link?.verdict) || unreadStanding,
    nearest:
      isKnown || supplied.has(id)
        ? undefined
        : nearestId([...around.links.keys(), ...around.declared, ...supplied.around(id)].sort(), id, () => true),
    predecessors,
    successors: (await successorsOf(transaction, id)).filter(mayRead).map((successor) => successor.id),
    laterIssue: await laterIssueOf(transaction, id),
    versions: inForce(shown),
    retired: shown.filter((version) => version.retired).map((version) => ({ version, rank: rankOfVersion(version) })),
    damaged,
    held: held.filter(mayRead),
  };
}
