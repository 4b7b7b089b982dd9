import { messageOf } from '../../core/wording.ts';

export interface Notice {
  text: string;
  tone: 'good' | 'warn' | 'bad';
  action?: { label: string; run: () => void };
}

const SHOWN_FOR_MS = { good: 8_000, warn: 30_000 };

/** The one passing message. A failure stays until it is dismissed or replaced; anything else goes by itself. */
export const notices = new (class {
  current = $state.raw<Notice>();
})();

export function notify(text: string, tone: Notice['tone'] = 'good', action?: Notice['action']): void {
  const notice = (notices.current = { text, tone, action });
  if (tone !== 'bad') setTimeout(() => notices.current === notice && (notices.current = undefined), SHOWN_FOR_MS[tone]);
}

/** A message that offers an action speaks of what is on show, and goes when that does. */
export function withdrawOffer(): void {
  if (notices.current?.action) notices.current = undefined;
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
