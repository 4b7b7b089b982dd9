import type { Reading, Writing } from './database.ts';
import { eventSchema, headSchema, intact, trailSchema, type AuditEvent, type Trail, type TrailHead } from './format.ts';
import { NO_EVENTS, faultInTrail, hashOf, type TrailFault } from './hash-chain.ts';

export type Happening = Pick<AuditEvent, 'type' | 'detail'> & Partial<Pick<AuditEvent, 'recordId' | 'accessClass'>>;

/** A line that is no ID or classification at all may be prose. */
const LONGEST_NAME = 64;
const clipped = (name: string | null = null): string | null => name && name.slice(0, LONGEST_NAME);

async function headOf(transaction: Reading): Promise<TrailHead> {
  return headSchema.safeParse(await transaction.objectStore('meta').get('head')).data ?? NO_EVENTS;
}

/** Adds events in the transaction of the change that they tell of, so that neither can exist without the other. */
export async function log(transaction: Writing, happenings: readonly Happening[]): Promise<void> {
  if (happenings.length === 0) return;
  const store = transaction.objectStore('events');
  const [head, newest] = await Promise.all([headOf(transaction), store.openKeyCursor(null, 'prev')]);
  // The two differ only after tampering, which must not stop the ledger from working.
  let last = { number: Math.max(head.number, Math.floor(Number(newest?.key)) || 0), hash: head.hash };
  const time = new Date().toISOString();
  const writes = happenings.map(async ({ type, detail, recordId, accessClass }) => {
    const event = {
      number: last.number + 1,
      time,
      type,
      recordId: clipped(recordId),
      accessClass: clipped(accessClass),
      detail,
      previous: last.hash,
    };
    last = { number: event.number, hash: hashOf(event) };
    return store.add({ ...event, hash: last.hash });
  });
  await Promise.all(writes);
  await transaction.objectStore('meta').put(last, 'head');
}

export async function readTrail(transaction: Reading): Promise<Trail> {
  const [head, rows] = await Promise.all([headOf(transaction), transaction.objectStore('events').getAll()]);
  return { head, events: intact(eventSchema, rows) };
}

export const readOtherTrails = async (transaction: Reading): Promise<Trail[]> =>
  intact(trailSchema, await transaction.objectStore('otherTrails').getAll());

/** Trail 0 is this ledger's own. The others came with backups. */
export async function trailAt(transaction: Reading, index: number): Promise<Trail> {
  if (index === 0) return readTrail(transaction);
  return (await readOtherTrails(transaction))[index - 1] ?? { head: NO_EVENTS, events: [] };
}

/** Part of a trail, newest first. Of this ledger's own, which grows without end, only that part is read. */
export async function partOfTrail(
  transaction: Reading,
  index: number,
  from: number,
  size: number,
): Promise<Trail & { total: number }> {
  if (index !== 0) {
    const { head, events } = await trailAt(transaction, index);
    return { head, events: events.reverse().slice(from, from + size), total: events.length };
  }
  const store = transaction.objectStore('events');
  const rows: unknown[] = [];
  let cursor = await store.openCursor(null, 'prev');
  if (cursor && from > 0) cursor = await cursor.advance(from);
  for (; cursor && rows.length < size; cursor = await cursor.continue()) rows.push(cursor.value);
  return { head: await headOf(transaction), events: intact(eventSchema, rows), total: await store.count() };
}

export interface Verification {
  head: TrailHead;
  fault: TrailFault | undefined;
}

export async function verifyTrail(transaction: Reading, index: number): Promise<Verification> {
  const rows = index === 0 ? await transaction.objectStore('events').getAllKeys() : [];
  const trail = await trailAt(transaction, index);
  const whole = new Set(trail.events.map(({ number }) => number));
  const damaged = rows.filter((number) => !whole.has(number));
  return { head: trail.head, fault: faultInTrail(trail, damaged) };
}
