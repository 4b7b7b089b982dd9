import { messageOf } from '../../core/wording.ts';

export interface Toast {
  text: string;
  tone: 'good' | 'plain' | 'warn' | 'bad';
  /** Once it is no longer `isPossible`, the message goes. */
  action?: { label: string; run: () => void; isPossible?: () => boolean };
}

const SHOWN_FOR_MS = { good: 8_000, plain: 30_000, warn: 30_000 };

/** The one passing message. A failure stays until it is dismissed or replaced; anything else goes by itself. */
export const toasts = new (class {
  current = $state.raw<Toast>();
})();

export function notify(text: string, tone: Toast['tone'] = 'good', action?: Toast['action']): void {
  const toast = (toasts.current = { text, tone, action });
  if (tone !== 'bad') setTimeout(() => toasts.current === toast && (toasts.current = undefined), SHOWN_FOR_MS[tone]);
}

/** A message that offers an action speaks of what is on show, and goes when that does. */
export function withdrawOffer(): void {
  if (toasts.current?.action) toasts.current = undefined;
}

/** Runs something that the user asked for, and tells them if it fails. */
export async function attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    notify(messageOf(error), 'bad');
    return undefined;
  }
}
