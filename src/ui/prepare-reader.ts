import { briefing } from './samples/editions.ts';
import { session } from './session.svelte.ts';

const IDLE_FOR_MS = 700;

/** Gets a reader ready for the first PDF, once the page has nothing else to do. */
export function prepareReaderWhenIdle(): void {
  setTimeout(() => {
    if (session.idleFor < IDLE_FOR_MS / 2) return prepareReaderWhenIdle();
    // If this fails, the first file starts a reader of its own, and reports what is wrong.
    session.call('prepareReader', briefing()).catch(() => {});
  }, IDLE_FOR_MS);
}
