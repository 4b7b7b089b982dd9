import * as z from 'zod';
import { isAccessClass, shownClass, shownId } from '../../core/access/classes.ts';
import type { ReadTransaction, WriteTransaction } from '../storage/database.ts';
import {
  eventSchema,
  headSchema,
  intact,
  trailSchema,
  type AuditEvent,
  type DeferredEvent,
  type NewEvent,
  type Trail,
  type TrailHead,
} from '../storage/format.ts';
import { NO_EVENTS, faultInTrail, hashOf, type TrailFault } from './hash-chain.ts';

/** Even the ID of an EXECUTIVE record may be prose. */
const LONGEST_NAME = 64;
const clipped = (name: string | null = null): string | null => name && name.slice(0, LONGEST_NAME);

/**
 * An event as it may be shown or exported. Release 1.0 logged whatever stood on the line of a RECORD ID or a
 * classification, which could be protected text. Stored events are never rewritten, so it is taken out here.
 */
export function redacted(event: AuditEvent): AuditEvent {
  const { type, recordId, accessClass } = event;
  const isOpen = accessClass === 'EXECUTIVE' || (accessClass === null && type !== 'denied');
  const shown = {
    recordId: isOpen ? recordId : recordId && shownId(recordId),
    accessClass: accessClass?.split(', ').every(isAccessClass) ? accessClass : accessClass && shownClass(accessClass),
  };
  return shown.recordId === recordId && shown.accessClass === accessClass
    ? event
    : { ...event, ...shown, redacted: true };
}

export const redactedTrail = ({ head, events }: Trail): Trail => ({ head, events: events.map(redacted) });

const MOST_KEYS_REMEMBERED = 1000;

async function headOf(transaction: ReadTransaction): Promise<TrailHead> {
  return headSchema.safeParse(await transaction.objectStore('meta').get('head')).data ?? NO_EVENTS;
}

/** Adds events in the transaction of the change that they tell of, so that neither can exist without the other. */
export async function log(transaction: WriteTransaction, events: readonly NewEvent[]): Promise<void> {
  if (events.length === 0) return;
  const store = transaction.objectStore('events');
  const [head, newest] = await Promise.all([headOf(transaction), store.openKeyCursor(null, 'prev')]);
  // The two differ only after tampering, which must not stop the ledger from working.
  let last = { number: Math.max(head.number, Math.floor(Number(newest?.key)) || 0), hash: head.hash };
  const now = new Date().toISOString();
  const writes = events.map(async ({ type, detail, recordId, accessClass, time = now }) => {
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

/** Logs events that had to wait for room. Two tabs may both hold one, so the keys of the latest are remembered. */
export async function logDeferred(transaction: WriteTransaction, events: readonly DeferredEvent[]): Promise<void> {
  if (events.length === 0) return;
  const meta = transaction.objectStore('meta');
  const logged = z.array(z.string()).safeParse(await meta.get('loggedLate')).data ?? [];
  const fresh = events.filter(({ key }) => !logged.includes(key));
  await log(
    transaction,
    fresh.map((event) => ({ ...event, detail: `${event.detail}. Logged late: storage was full` })),
  );
  await meta.put([...logged, ...fresh.map(({ key }) => key)].slice(-MOST_KEYS_REMEMBERED), 'loggedLate');
}

export async function readTrail(transaction: ReadTransaction): Promise<Trail> {
  const [head, rows] = await Promise.all([headOf(transaction), transaction.objectStore('events').getAll()]);
  return { head, events: intact(eventSchema, rows) };
}

export const readOtherTrails = async (transaction: ReadTransaction): Promise<Trail[]> =>
  intact(trailSchema, await transaction.objectStore('otherTrails').getAll());

/** Trail 0 is this ledger's own. The others came with backups. */
export async function trailAt(transaction: ReadTransaction, index: number): Promise<Trail> {
  if (index === 0) return readTrail(transaction);
  return (await readOtherTrails(transaction))[index - 1] ?? { head: NO_EVENTS, events: [] };
}

/** Part of a trail, newest first. Of this ledger's own, which grows without end, only that part is read. */
export async function partOfTrail(
  transaction: ReadTransaction,
  index: number,
  from: number,
  size: number,
): Promise<Trail & { total: number }> {
  if (index !== 0) {
    const { head, events } = await trailAt(transaction, index);
    return {
      head,
      events: events
        .reverse()
        .slice(from, from + size)
        .map(redacted),
      total: events.length,
    };
  }
  const store = transaction.objectStore('events');
  const rows: unknown[] = [];
  let cursor = await store.openCursor(null, 'prev');
  if (cursor && from > 0) cursor = await cursor.advance(from);
  for (; cursor && rows.length < size; cursor = await cursor.continue()) rows.push(cursor.value);
  return {
    head: await headOf(transaction),
    events: intact(eventSchema, rows).map(redacted),
    total: await store.count(),
  };
}

export interface Verification {
  head: TrailHead;
  fault: TrailFault | undefined;
  /** Events that came redacted in a backup. Only their place in the chain can be verified. */
  redacted: number;
}

export async function verifyTrail(transaction: ReadTransaction, index: number): Promise<Verification> {
  const rows = index === 0 ? await transaction.objectStore('events').getAllKeys() : [];
  const trail = await trailAt(transaction, index);
  const whole = new Set(trail.events.map(({ number }) => number));
  const damaged = rows.filter((number) => !whole.has(number));
  return {
    head: trail.head,
    fault: faultInTrail(trail, damaged),
    redacted: trail.events.filter((event) => event.redacted).length,
  };
}
