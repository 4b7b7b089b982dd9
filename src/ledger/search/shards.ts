import type { ReadTransaction, WriteTransaction } from '../storage/database.ts';
import { randomKey } from '../storage/random-key.ts';
import { buildSegment } from './segment.ts';

// The stored index. Each ID belongs to one of a fixed number of shards, and a shard is a segment in two rows. A change
// only lists its ID under `unindexed`, and a search reads those few records themselves. Shards catch up later.

const SHARDS = 32;
/** With more records than this outside the index, it is worth bringing up to date. */
const MOST_UNINDEXED = 32;
/** How long an update keeps the ledger before it lets others in. */
const TURN_MS = 100;

export type Part = 'catalogue' | 'words';

export function shardOf(id: string): number {
  let hash = 0;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return (hash >>> 8) % SHARDS;
}

/** A stamp is new with every write, so that a tab can tell whether what it has in memory is current. */
export const keyOf = (shard: number, stamp: string, part: Part): string => `${shard} ${stamp} ${part}`;
const rowsOf = (shard: number): IDBKeyRange => IDBKeyRange.bound(`${shard} `, `${shard} ~`);

export async function markUnindexed(transaction: WriteTransaction, id: string): Promise<void> {
  await transaction.objectStore('unindexed').put(randomKey(), id);
}

/** A removed record's words must go at once. Deleting its whole shard does that, and needs no room. */
export async function dropFromIndex(transaction: WriteTransaction, id: string): Promise<void> {
  await transaction.objectStore('searchIndex').delete(rowsOf(shardOf(id)));
  await transaction.objectStore('unindexed').delete(id);
}

export interface IndexState {
  /** By shard, for those that are stored. */
  stamps: Map<number, string>;
  /** The IDs that no stored shard is right about, with a stamp where they have one. */
  unindexed: Map<string, string | undefined>;
}

export async function readIndexState(transaction: ReadTransaction): Promise<IndexState> {
  const changes = transaction.objectStore('unindexed');
  const [keys, ids, changeStamps] = await Promise.all([
    transaction.objectStore('searchIndex').getAllKeys(),
    changes.getAllKeys(),
    changes.getAll(),
  ]);
  const stamps = new Map(keys.map((key) => key.split(' ')).map(([shard, stamp = '']) => [Number(shard), stamp]));
  const unindexed = new Map<string, string | undefined>();
  if (stamps.size < SHARDS)
    for (const id of await transaction.objectStore('links').getAllKeys())
      if (!stamps.has(shardOf(id))) unindexed.set(id, undefined);
  ids.forEach((id, index) => unindexed.set(id, String(changeStamps[index])));
  return { stamps, unindexed };
}

/** The shards to write again. None, while the index is nearly up to date. */
export function staleShards({ stamps, unindexed }: IndexState): number[] {
  if (unindexed.size <= MOST_UNINDEXED) return [];
  const changed = new Set([...unindexed.keys()].map(shardOf));
  return Array.from({ length: SHARDS }, (_, shard) => shard).filter(
    (shard) => changed.has(shard) || !stamps.has(shard),
  );
}

/** Writes as many of the shards as fit in one turn, and returns the others. */
export async function writeShards(transaction: WriteTransaction, shards: readonly number[]): Promise<number[]> {
  const end = performance.now() + TURN_MS;
  const store = transaction.objectStore('searchIndex');
  const allIds = await transaction.objectStore('links').getAllKeys();
  for (const [index, shard] of shards.entries()) {
    if (index > 0 && performance.now() > end) return shards.slice(index);
    const ids = allIds.filter((id) => shardOf(id) === shard);
    const segment = await buildSegment(transaction, ids);
    const stamp = randomKey();
    await store.delete(rowsOf(shard));
    for (const part of ['catalogue', 'words'] as const) await store.put(segment[part], keyOf(shard, stamp, part));
    await Promise.all(ids.map((id) => transaction.objectStore('unindexed').delete(id)));
  }
  return [];
}
