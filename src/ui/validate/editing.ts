import { editor, updateEditor } from './editor.ts';
import { openText } from './opening.ts';
import { requestOf } from './state/editor-text.ts';
import { mendBegun, mendDiscarded, mendRestored } from './state/transitions.ts';
import { textIn } from './state/work.ts';
import { applyFixes } from '../../core/editing/fixes.ts';
import type { Fix } from '../../core/findings/finding.ts';
import { attempt, notify } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { workspace } from './workspace.svelte.ts';

/** Once the editor has held anything else, its history no longer ends with this text's last change. */
function whileEditorHolds(text: string): () => boolean {
  let hasChanged = false;
  return () => !(hasChanged ||= workspace.text?.text !== text);
}

function changeText(text: string, news: string): void {
  editor.change(text);
  notify(news, 'good', { label: 'Undo', run: () => editor.undo(), isPossible: whileEditorHolds(text) });
}

export function applyFix(fix: Fix): void {
  // A fix names lines, so it fits only the text that it was made for.
  if (workspace.isCurrent) changeText(applyFixes(editor.text, [fix]), `Fixed: ${fix.title.replace(/:$/, '')}.`);
}

export async function fixAll(): Promise<void> {
  const text = textIn(mendBegun(workspace.state, workspace.hasTable).work);
  const fixed = text && (await attempt(() => session.call('fixAll', requestOf(text, workspace.fragment))));
  if (fixed !== undefined && editor.text === text?.text) changeText(fixed, 'Fixed all that had one safe repair.');
}

export function editAsText(): void {
  workspace.prefersPages = false;
  workspace.go(mendBegun(workspace.state, workspace.hasTable));
  updateEditor();
  editor.focus();
}

export function discardMend(): void {
  const { work, text, batch } = workspace;
  if (work.kind !== 'mend' || !text) return;
  workspace.go(mendDiscarded(workspace.state));
  // What was said of saving was said of the mend.
  const wasSaved = text.originals.length > 1;
  if (wasSaved && batch) batch.stored = undefined;
  notify(`The file is back as it came.${wasSaved ? ' The ledger keeps what you saved.' : ''}`, 'plain', {
    label: 'Undo',
    run: () => workspace.go(mendRestored(workspace.state, text)),
    isPossible: () =>
      workspace.batch === batch && workspace.work.kind === 'file' && workspace.file?.index === work.file.index,
  });
}

export async function startDraft(): Promise<void> {
  const draft = await attempt(() => session.call('startDraft'));
  if (draft === undefined) return;
  openText(draft, { name: 'New record', isWhole: true, isAsDelivered: false });
  updateEditor();
  selectNextPlaceholder(1);
}

/** It goes to the record that the cursor is in. Choosing a row puts the cursor in its record. */
export async function addEntry(): Promise<void> {
  const { text, cursorLine } = editor;
  const added = await attempt(() => session.call('addEntry', text, cursorLine));
  if (editor.text !== text) return;
  if (!added) return notify('An entry is numbered after its RECORD ID. Write that first.', 'warn');
  editor.change(added.text);
  selectNextPlaceholder(added.line);
}

function selectNextPlaceholder(fromLine: number): void {
  const lines = editor.text.split('\n');
  const index = lines.findIndex((line, at) => at >= fromLine - 1 && line.includes('[Insert'));
  editor.select({ line: index + 1, column: (lines[index]?.indexOf('[Insert') ?? 0) + 1 });
}
