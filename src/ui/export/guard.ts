import { ACCESS_CLASSES, isProtected, type AccessClass } from '../../core/access/classes.ts';
import { listOf } from '../../core/wording.ts';
import { notify } from '../parts/toasts.svelte.ts';
import { send } from './send.ts';

/**
 * The `data-guarded` attribute for an element that shows record text: `data-guarded={guardOf(accessClass)}`.
 * The browser's own copy, drag and print then cannot take that text past the export guard.
 */
export const guardOf = (...classes: readonly AccessClass[]): string | undefined =>
  [...new Set(classes.filter(isProtected))].join(' ') || undefined;

let held: { standIn: string; text: string } | undefined;

/** Keeps copied text inside the page, and gives what goes on the system's clipboard in its place. */
export function holdBack(text: string, guard: string): string {
  const classes = ACCESS_CLASSES.filter((name) => guard.includes(name));
  // Numbered, so that a stand-in from another tab is never taken for this one.
  const standIn = `[${listOf(classes)} text, kept inside Aurigent Validator, no. ${Date.now().toString(36)}]`;
  held = { standIn, text };
  notify(`${listOf(classes)} text was kept off the clipboard. You can still paste it in this editor.`, 'warn', {
    label: 'Copy it out…',
    run: () => void send({ kind: 'screen', label: 'Selected text', classes, text }, 'copied'),
  });
  return standIn;
}

export const giveBack = (pasted: string): string => (pasted === held?.standIn ? held.text : pasted);

/** For `copy` and `dragstart`. The editor deals with its own selection. */
export function guardSelection(event: ClipboardEvent | DragEvent): void {
  const selection = getSelection();
  const isEditorsDrag = event instanceof DragEvent && (event.target as Node).parentElement?.closest('.cm-content');
  if (event.defaultPrevented || isEditorsDrag || !selection || selection.isCollapsed) return;
  const guard = [...document.querySelectorAll<HTMLElement>('[data-guarded]')]
    .filter((element) => element.checkVisibility() && selection.containsNode(element, true))
    .map((element) => element.dataset.guarded)
    .join(' ');
  if (!guard) return;
  event.preventDefault();
  if (event instanceof ClipboardEvent)
    event.clipboardData?.setData('text/plain', holdBack(selection.toString(), guard));
}
