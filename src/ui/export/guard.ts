import { NO_PROVENANCE, type Provenance } from '../../core/editing/provenance.ts';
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

/** Copied text that stays inside the page. Its stand-in goes on the system's clipboard. */
export interface HeldBack {
  standIn: string;
  text: string;
  /** What it brings to the text that it is pasted into. */
  provenance: Provenance;
}

let held: HeldBack | undefined;

const classesOfGuard = (guard: string): AccessClass[] => ACCESS_CLASSES.filter((name) => guard.includes(name));

/** Keeps copied text inside the page, and gives its stand-in. */
export function holdBack(text: string, guard: string, provenance?: Provenance): string {
  const classes = classesOfGuard(guard);
  // Numbered, so that a stand-in from another tab is never taken for this one.
  const standIn = `[${listOf(classes)} text, kept inside Aurigent Validator, no. ${Date.now().toString(36)}]`;
  held = { standIn, text, provenance: provenance ?? { ...NO_PROVENANCE, classes } };
  notify(`${listOf(classes)} text was kept off the clipboard. You can still paste it in this editor.`, 'warn', {
    label: 'Copy it out…',
    run: () => void send({ kind: 'screen', label: 'Selected text', classes, text }, 'copied'),
  });
  return standIn;
}

export const heldBackAs = (pasted: string): HeldBack | undefined => (pasted === held?.standIn ? held : undefined);

function guardOfSelection(): string {
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return '';
  return [...document.querySelectorAll<HTMLElement>('[data-guarded]')]
    .filter((element) => element.checkVisibility() && selection.getRangeAt(0).intersectsNode(element))
    .map((element) => element.dataset.guarded)
    .join(' ');
}

/** The editor has dealt with a copy of its own selection by now. */
export function guardCopy(event: ClipboardEvent): void {
  const guard = event.defaultPrevented ? '' : guardOfSelection();
  if (!guard) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', holdBack(getSelection()?.toString() ?? '', guard));
}

/** A drag cannot have a stand-in: the browser adds the selection's markup to whatever the page gives it. */
export function guardDrag(event: DragEvent): void {
  const guard = guardOfSelection();
  if (!guard) return;
  event.preventDefault();
  event.stopPropagation();
  notify(
    `${listOf(classesOfGuard(guard))} content cannot be dragged. To move text in the editor, cut and paste it.`,
    'warn',
  );
}
