import { briefing } from './samples/editions.ts';
import { session } from './session.svelte.ts';

const QUIET_FOR_MS = 400;

// Safari has no requestIdleCallback.
const whenIdle = (run: () => void): unknown => ('requestIdleCallback' in globalThis ? requestIdleCallback(run) : run());

/** Gets a reader ready for the first PDF, once neither the page nor the worker has anything else to do. */
export function prepareReaderWhenIdle(): void {
  const prepare = (): void => {
    if (session.idleFor < QUIET_FOR_MS) return prepareReaderWhenIdle();
    // If this fails, the first file starts a reader of its own, and reports what is wrong.
    session.call('prepareReader', briefing()).catch(() => {});
  };
  setTimeout(() => whenIdle(prepare), QUIET_FOR_MS);
}
