// The ways in which new work takes the place of what is on show.
import { BACKUP_HEAD_BYTES, isBackup } from '../../core/backup-kind.ts';
import { offerToRestore } from '../ledger/restoring.ts';
import { count } from '../../core/wording.ts';
import type { ChosenFile } from '../../worker/protocol.ts';
import { withPlainLineEnds } from '../editor/record-editor.ts';
import { heldBackAs } from '../export/guard.ts';
import { attempt, notify, withdrawOffer } from '../parts/toasts.svelte.ts';
import { route } from '../route.svelte.ts';
import { session } from '../session.svelte.ts';
import { filesOf } from './gather-files.ts';
import { storeText } from './saving.ts';
import { requestOf, type Origin } from './state/editor-text.ts';
import { filesOpened, resumed, textOpened } from './state/transitions.ts';
import { nameOfWork, type Work, type WorkState } from './state/work.ts';
import { workspace } from './workspace.svelte.ts';

/** Unsaved edits are put aside by the state itself. For a batch, or for what is `isCleared`, a message offers the way back. */
function replaceWork(next: WorkState, { isCleared = false, storesFiles = false } = {}): void {
  const { work, batch, hasTable, hasUnsavedEdits } = workspace;
  const stopped =
    batch?.isRunning && `The check before was stopped after ${batch.done} of ${count(batch.total, 'file')}.`;
  const isLoneFileGone = batch !== undefined && next.work.kind === 'text';
  withdrawOffer();
  workspace.go(next, storesFiles ? workspace.storeMode() : 'denials');
  route.show('validate');
  const undo = { label: 'Undo', run: () => resume(work, { storesFiles: Boolean(stopped) }) };
  if (stopped) notify(stopped, 'warn', undo);
  else if (!hasUnsavedEdits && (hasTable || isLoneFileGone || isCleared))
    notify(`${nameOfWork(work)} was closed.`, 'plain', undo);
}

export function resume(work: Work, how: { storesFiles?: boolean } = {}): void {
  replaceWork(resumed(workspace.state, work), how);
}

/** Shows a text in the editor and checks it. Nothing is stored. */
export function openText(text: string, origin: Origin & { isWhole?: boolean } = {}): void {
  replaceWork(textOpened(workspace.state, withPlainLineEnds(text), origin));
}

export function clear(): void {
  replaceWork(textOpened(workspace.state, ''), { isCleared: true });
}

/** What the user has chosen or dropped. */
export async function takeFiles(files: ChosenFile[]): Promise<void> {
  const [{ name = '', content = null } = {}, ...others] = files;
  const mayBeBackup = content && others.length === 0 && /\.json$/i.test(name);
  if (mayBeBackup && isBackup(await content.slice(0, BACKUP_HEAD_BYTES).text())) await offerToRestore(name, content);
  else openFiles(files);
}

export function openFiles(files: ChosenFile[], { isSample = false } = {}): void {
  if (files.length === 0) notify('There were no files to check in that.', 'warn');
  else replaceWork(filesOpened(workspace.state, files, isSample), { storesFiles: true });
}

/** For what is pasted or dropped as new work. */
export async function openTransfer(transfer: DataTransfer): Promise<void> {
  const plain = transfer.getData('text/plain');
  const html = transfer.getData('text/html');
  // Word processors put a picture of the text on the clipboard too, so text comes first.
  if (plain.trim() === '' && transfer.files.length > 0) return takeFiles(filesOf(transfer.files));
  if (plain.trim() === '' && html === '') return;
  const heldBack = heldBackAs(plain);
  openText(heldBack?.text ?? plain, { provenance: heldBack?.provenance });
  const { text } = workspace;
  if (!text) return;
  const request = requestOf(text, workspace.fragment);
  const mode = workspace.storeMode();
  if (html === '') return storeText(request, await mode);

  // The byte-order mark and the doctype fix the encoding and the format, whatever the clipboard's own markup claims.
  const page = new Blob(['\ufeff<!doctype html>', html]);
  workspace.undecidedKey = text.key;
  const prefersPage = await attempt(() => session.call('prefersHtml', page, request));
  if (workspace.undecidedKey === text.key && !(prefersPage && workspace.text === text))
    workspace.undecidedKey = undefined;
  if (prefersPage && workspace.text === text)
    workspace.go(filesOpened(workspace.state, [{ name: 'Pasted page', content: page }]), mode);
  else await storeText(request, prefersPage ? 'denials' : await mode);
}
