import { messageOf } from '../../core/wording.ts';

export interface Notice {
  text: string;
  tone: 'good' | 'warn' | 'bad';
  action?: { label: string; run: () => void };
}

const SHOWN_FOR_MS = 6000;

/** The one passing message. Good news goes by itself; anything else stays until it is dismissed or replaced. */
export const notices = new (class {
  current = $state.raw<Notice>();
})();

export function notify(text: string, tone: Notice['tone'] = 'good', action?: Notice['action']): void {
  const notice = (notices.current = { text, tone, action });
  if (tone === 'good') setTimeout(() => notices.current === notice && (notices.current = undefined), SHOWN_FOR_MS);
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
