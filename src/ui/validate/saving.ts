import type { StoreMode } from '../../ledger/intake.ts';
import type { TextToCheck } from '../../worker/protocol.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { savedText } from './state/editor-text.ts';
import { savingForgotten, withTexts } from './state/transitions.ts';
import { allTextsIn } from './state/work.ts';
import { workspace } from './workspace.svelte.ts';

/** A text is stored as it was when the request was made, even if typing has begun since. */
export async function storeText(request: TextToCheck, mode: StoreMode): Promise<void> {
  const stored = await attempt(() => session.call('storeText', request, mode));
  if (!stored || (!stored.fault && Object.keys(stored.results).length === 0)) return;
  workspace.go(
    withTexts(workspace.state, (text) => (text.key === request.key ? savedText(text, request.text, stored) : text)),
  );
}

/** After records were deleted from the ledger, what is on show may no longer be there, and can be saved again. */
export function forgetSaving(): void {
  workspace.batch?.forgetStoring();
  workspace.go(savingForgotten(workspace.state));
}

/** Saves all that is on show: the text, or every member of the batch. */
export async function save(): Promise<void> {
  const { batch } = workspace;
  const subject = await workspace.subject();
  if (typeof subject === 'object') return storeText(subject, 'records');
  const wordings = new Map(allTextsIn(workspace.work).map(({ key, text }) => [key, text]));
  const stored = await batch?.store();
  if (!stored || stored.fault) return;
  workspace.go(
    withTexts(workspace.state, (text) => {
      const wording = wordings.get(text.key);
      return wording === undefined ? text : savedText(text, wording, stored);
    }),
  );
}
