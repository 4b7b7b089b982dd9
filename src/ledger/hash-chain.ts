import { digest } from './digest.ts';
import type { AuditEvent, Trail, TrailHead } from './format.ts';

export const NO_EVENTS: TrailHead = { number: 0, hash: '0'.repeat(64) };

/** The number is not hashed. `previous` fixes the order, and an event that was only moved can then be told from an edited one. */
export const hashOf = ({ time, type, recordId, accessClass, detail, previous }: Omit<AuditEvent, 'hash'>): string =>
  digest(JSON.stringify([time, type, recordId, accessClass, detail, previous]));

export interface TrailFault {
  kind: 'edited' | 'removed' | 'reordered';
  number: number;
}

/** The first place where a trail is not as it was written. `rows` are the numbers in use, damaged rows included. */
export function faultInTrail({ head, events }: Trail, rows: readonly number[] = []): TrailFault | undefined {
  let last = NO_EVENTS;
  const missing = (): TrailFault => ({
    kind: rows.includes(last.number + 1) ? 'edited' : 'removed',
    number: last.number + 1,
  });
  for (const event of events) {
    const isIntact = hashOf(event) === event.hash;
    const isNext = event.number === last.number + 1;
    if (isIntact && isNext && event.previous === last.hash) {
      last = event;
      continue;
    }
    if (isNext && !isIntact) return { kind: 'edited', number: event.number };
    const { hash } = last;
    if (events.some(({ previous }) => previous === hash)) return { kind: 'reordered', number: last.number + 1 };
    // Either the event before was given a new hash, or events were taken out and the rest renumbered.
    const wasRenumbered = (events.at(-1)?.number ?? 0) < head.number;
    return isNext && !wasRenumbered && last.number > 0 ? { kind: 'edited', number: last.number } : missing();
  }
  if (last.number < head.number) return missing();
  return last.hash === head.hash ? undefined : { kind: 'edited', number: Math.min(last.number, head.number + 1) };
}

/** Whether a trail begins with all the events that led to `head`. */
export const passesThrough = ({ events }: Trail, head: TrailHead): boolean =>
  head.number === 0 || events.some(({ hash }) => hash === head.hash);
