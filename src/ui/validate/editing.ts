import { editor, updateEditor } from './editor.ts';
import { openText } from './opening.ts';
import { requestOf } from './state/editor-text.ts';
import { mendBegun, mendDiscarded } from './state/transitions.ts';
import { fileIn, textIn } from './state/work.ts';
import { applyFixes } from '../../core/editing/fixes.ts';
import type { Fix } from '../../core/findings/finding.ts';
import { attempt, notify } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { workspace } from './workspace.svelte.ts';

function changeText(text: string, news: string): void {
  editor.change(text);
  notify(news, 'good', { label: 'Undo', run: () => editor.text === text && editor.undo() });
}

export function applyFix(fix: Fix): void {
  // A fix names lines, so it fits only the text that it was made for.
  if (workspace.isCurrent) changeText(applyFixes(editor.text, [fix]), `Fixed: ${fix.title}.`);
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
  const { state } = workspace;
  const next = mendDiscarded(state);
  workspace.go(next);
  const undo = (): void => void (workspace.file?.index === fileIn(state.work)?.index && workspace.go(state));
  notify('The file is back as it came.', 'plain', { label: 'Undo', run: undo });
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
