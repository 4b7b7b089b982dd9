import type { TextToCheck } from '../../worker/protocol.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';

/** On the way to EXECUTIVE, a typed classification passes through unknown ones. */
const TYPING_RESTS_AFTER_MS = 700;

const waiting = new Map<TextToCheck['key'], ReturnType<typeof setTimeout>>();

/** Call it with each result of a text. The worker logs a denial once, however often it hears of it. */
export function logDenials(request: TextToCheck, { isDenied, isTyped }: { isDenied: boolean; isTyped: boolean }): void {
  clearTimeout(waiting.get(request.key));
  waiting.delete(request.key);
  if (!isDenied || request.sample) return;
  const log = (): void => void attempt(() => session.call('storeText', request, 'denials', { isTyped }));
  if (isTyped) waiting.set(request.key, setTimeout(log, TYPING_RESTS_AFTER_MS));
  else log();
}
