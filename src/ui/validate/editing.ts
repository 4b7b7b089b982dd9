import { applyFixes } from '../../core/editing/fixes.ts';
import type { Fix } from '../../core/findings/finding.ts';
import { attempt, notify } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { workspace } from './workspace.svelte.ts';

const { editor } = workspace;

function changeText(text: string, news: string): void {
  editor.change(text);
  notify(news, 'good', { label: 'Undo', run: () => editor.text === text && editor.undo() });
}

export function applyFix(fix: Fix): void {
  // A fix names lines, so it fits only the text that it was made for.
  if (workspace.file || workspace.typed.isCurrent) changeText(applyFixes(editor.text, [fix]), `Fixed: ${fix.title}.`);
}

export async function fixAll(): Promise<void> {
  const { text } = editor;
  const fixed = await attempt(() => session.call('fixAll', { ...workspace.typed.request, text }));
  if (fixed !== undefined && editor.text === text) changeText(fixed, 'Fixed all that had one safe repair.');
}

/** What was queued for review only for lacking anchors leaves the queue again. */
export async function checkAsFragment(): Promise<void> {
  const { batch, file, typed, subject } = workspace;
  if ((file ? batch?.stored : typed.stored)?.results.rejected)
    await attempt(() => session.call('answerFragments', subject));
  if (workspace.typed === typed) workspace.setFragment(true, { forNow: true });
}

export async function startDraft(): Promise<void> {
  const draft = await attempt(() => session.call('startDraft'));
  if (draft === undefined) return;
  workspace.openText(draft, { name: 'New record', fragment: false });
  selectNextPlaceholder(1);
}

export async function addEntry(): Promise<void> {
  const { text } = editor;
  const added = await attempt(() => session.call('addEntry', text));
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
