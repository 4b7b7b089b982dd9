import { digest } from '../storage/digest.ts';
import type { AuditEvent, Trail, TrailHead } from '../storage/format.ts';

export const NO_EVENTS: TrailHead = { number: 0, hash: '0'.repeat(64) };

/**
 * The number is not hashed. `previous` fixes the order, and an event that was only moved can then be told from an
 * edited one.
 */
export const hashOf = ({ time, type, recordId, accessClass, detail, previous }: Omit<AuditEvent, 'hash'>): string =>
  digest(JSON.stringify([time, type, recordId, accessClass, detail, previous]));

export interface TrailFault {
  kind: 'edited' | 'removed' | 'reordered' | 'beyond the head';
  number: number;
}

/** The first place where a trail is not as it was written. `damaged` are the numbers of rows that are no events. */
export function faultInTrail({ head, events }: Trail, damaged: readonly number[] = []): TrailFault | undefined {
  let last = NO_EVENTS;
  const missing = (): TrailFault => ({
    kind: damaged.includes(last.number + 1) ? 'edited' : 'removed',
    number: last.number + 1,
  });
  for (const event of events) {
    const isIntact = event.redacted === true || hashOf(event) === event.hash;
    const isNext = event.number === last.number + 1;
    if (isIntact && isNext && event.previous === last.hash) {
      last = event;
      continue;
    }
    if (isNext && !isIntact) return { kind: 'edited', number: event.number };
    const { hash } = last;
    if (events.some(({ previous }) => previous === hash)) return { kind: 'reordered', number: last.number + 1 };
    // Either the event before was given a new hash, or events were taken out and the rest renumbered.
    const wasRenumbered = events.length + damaged.length < head.number;
    return isNext && !wasRenumbered && last.number > 0 ? { kind: 'edited', number: last.number } : missing();
  }
  if (last.number < head.number) return missing();
  if (last.number > head.number) return { kind: 'beyond the head', number: head.number + 1 };
  return last.hash === head.hash ? undefined : { kind: 'edited', number: last.number };
}

/** Whether a trail begins with all the events that led to `head`. */
export const passesThrough = ({ events }: Trail, head: TrailHead): boolean =>
  head.number === 0 || events.some(({ hash }) => hash === head.hash);
