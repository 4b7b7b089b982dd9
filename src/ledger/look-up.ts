import { nearestId } from '../core/chain/known.ts';
import type { Policy } from '../core/policy.ts';
import type { Reading } from './database.ts';
import { heldSchema, intact, type HeldRecord, type StoredVersion } from './format.ts';
import { successorsOf, versionsOf } from './rows.ts';
import { Surroundings } from './surroundings.ts';

const STEPS_SHOWN = 5;

export interface LookUp {
  id: string;
  standing: 'accepted' | 'superseded' | 'declared' | 'hidden' | 'unknown';
  nearest: string | undefined;
  /** Nearest first. */
  predecessors: { id: string; isKnown: boolean }[];
  successors: string[];
  /** Oldest first, and only those that this system may read. */
  versions: StoredVersion[];
  /** Versions that are stored but cannot be read. */
  damaged: number;
  /** Why other copies of it are outside the chain. */
  held: HeldRecord['reason'][];
}

/** All that the ledger has on one ID. */
export async function lookUp(transaction: Reading, typed: string, { authorize }: Policy): Promise<LookUp> {
  const mayRead = ({ accessClass }: Pick<StoredVersion, 'accessClass'>): boolean => authorize.includes(accessClass);
  const around = new Surroundings(transaction);
  const id = (await around.fetch(typed)) ? typed : typed.toUpperCase().replace(/[\u2010-\u2015]/g, '-');
  const isKnown = await around.fetch(id);
  const link = around.links.get(id);

  const predecessors: LookUp['predecessors'] = [];
  for (let at = link; at?.precedingId && mayRead(at) && predecessors.length < STEPS_SHOWN;) {
    const { precedingId } = at;
    if (predecessors.some((seen) => seen.id === precedingId)) break;
    predecessors.push({ id: precedingId, isKnown: await around.fetch(precedingId) });
    at = around.links.get(precedingId);
  }
  if (!isKnown) await around.fetchNeighbours(id);
  const held = intact(heldSchema, await transaction.objectStore('held').index('awaits').getAll(id));
  const { versions, damaged } = await versionsOf(transaction, id);
  const isHidden = link !== undefined && !mayRead(link);
  return {
    id,
    standing: isHidden ? 'hidden' : (link?.verdict ?? (isKnown ? 'declared' : 'unknown')),
    nearest: isKnown ? undefined : nearestId([...around.links.keys(), ...around.declared].sort(), id, () => true),
    predecessors,
    successors: (await successorsOf(transaction, id)).filter(mayRead).map((successor) => successor.id),
    versions: isHidden ? [] : versions.filter(mayRead),
    damaged,
    held: [...new Set(held.filter(mayRead).map(({ reason }) => reason))],
  };
}
