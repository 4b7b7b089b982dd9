import type { DeferredEvent } from '../ledger/storage/format.ts';

// Audit events for which the database had no room wait in localStorage, which has a quota of its own. Each has its own
// item, so that two tabs cannot write over each other's.

const PREFIX = 'aurigent-validator event ';
let knownToWorker: string[] = [];

export function loadDeferredEvents(): unknown[] {
  try {
    knownToWorker = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return knownToWorker.map((key): unknown => JSON.parse(localStorage.getItem(key) ?? 'null'));
  } catch {
    return [];
  }
}

/** Takes the events that the worker still has to log. The others that it had are now in the trail. */
export function saveDeferredEvents(events: readonly DeferredEvent[]): void {
  const keys = events.map(({ key }) => PREFIX + key);
  try {
    for (const event of events) localStorage.setItem(PREFIX + event.key, JSON.stringify(event));
    for (const key of knownToWorker) if (!keys.includes(key)) localStorage.removeItem(key);
    knownToWorker = keys;
  } catch {
    // The worker still has them, for as long as this tab is open.
  }
}
