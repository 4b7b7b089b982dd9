// What makes the same text or files give other verdicts.
import { attempt, withdrawOffer } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { logDenials } from './denial-log.ts';
import { storeText } from './saving.ts';
import { requestOf } from './state/editor-text.ts';
import { accessChanged, bareLabelsAllowed, fragmentSet } from './state/transitions.ts';
import { batchIn, type WorkState } from './state/work.ts';
import { workspace } from './workspace.svelte.ts';

/** Files that were checked to the end have been stored already, if they were to be. */
function readAgainIn(state: WorkState): void {
  workspace.go(state);
  workspace.readFilesAgain(workspace.batch?.isRunning ? workspace.storeMode() : 'denials');
}

export function setFragment(fragment: WorkState['fragment']): void {
  readAgainIn(fragmentSet(workspace.state, fragment));
}

/** What was queued for review only for lacking anchors leaves the queue again. */
export async function checkAsFragment(): Promise<void> {
  const { batch, text } = workspace;
  if ((batch ?? text)?.stored?.results.rejected)
    await attempt(async () => session.call('answerFragments', await workspace.subject()));
  if (workspace.batch === batch && workspace.text?.key === text?.key) setFragment('for now');
}

export function followAccessChange(): void {
  // An Undo would bring back what was on show under the access before.
  withdrawOffer();
  readAgainIn(accessChanged(workspace.state));
  // Only the mend on show is checked by itself. The others may have been denied too.
  for (const mend of batchIn(workspace.work)?.mends.values() ?? [])
    logDenials(requestOf(mend, workspace.fragment), { isDenied: true, isTyped: false });
}

/** What is on show is then stored as it would have been at first. */
export async function allowBareLabels(): Promise<void> {
  workspace.go(bareLabelsAllowed(workspace.state));
  const { work, fragment } = workspace;
  if (work.kind === 'file') workspace.readFilesAgain(workspace.storeMode());
  else if (work.kind === 'text' && !work.text.isUnsaved)
    await storeText(requestOf(work.text, fragment), await workspace.storeMode());
}

/** What is on show is read again, and takes the place of what was stored of it. */
export async function followHouseStyle(): Promise<void> {
  const mode = (await workspace.storeMode()) === 'records' ? 'new readings' : 'denials';
  const { work, fragment } = workspace;
  if (work.kind !== 'text') workspace.readFilesAgain(mode);
  else if (work.text.stored) await storeText(requestOf(work.text, fragment), mode);
  workspace.checkAgain();
}
