// Every way from one state of the Validate view to another. Nothing here touches the page or the worker.
import { ACCESS_CLASSES } from '../../../core/access/classes.ts';
import type { CheckedDocument } from '../../../core/check/checked.ts';
import { asEditableText } from '../../../core/editing/editable-text.ts';
import { provenanceOf } from '../../../core/editing/provenance.ts';
import type { ChosenFile } from '../../../worker/protocol.ts';
import { namesRecord, type Edit } from '../../editor/edit.ts';
import { editedText, isContinuedBy, newText, type EditorText, type Origin } from './editor-text.ts';
import {
  NO_MENDS,
  hasUnsavedEdits,
  isEditable,
  textIn,
  type Batch,
  type OpenFile,
  type Work,
  type WorkState,
} from './work.ts';

/** What the batch's table is to an edit: with one, a whole new text for a row's record is still its mend. */
export interface EditContext {
  hasTable: boolean;
  /** The result for the text before the edit, if that has come. */
  checked?: CheckedDocument;
}

function replacedBy(state: WorkState, work: Work, { isWhole = false } = {}): WorkState {
  return {
    work,
    fragment: isWhole || state.fragment === 'for now' ? 'off' : state.fragment,
    putAside: hasUnsavedEdits(state.work) ? [...state.putAside, state.work] : state.putAside,
    lastKey: state.lastKey + 1,
  };
}

/** With `isWhole`, it is checked as a whole record whatever the mode was. */
export const textOpened = (state: WorkState, text: string, origin: Origin & { isWhole?: boolean } = {}): WorkState =>
  replacedBy(state, { kind: 'text', text: newText(state.lastKey + 1, text, origin) }, origin);

export function filesOpened(state: WorkState, files: readonly ChosenFile[], isSample = false): WorkState {
  const batch: Batch = { key: state.lastKey + 1, files, isSample, bareLabels: false, mends: NO_MENDS };
  return replacedBy(state, { kind: 'batch', batch }, { isWhole: isSample });
}

/** Goes back to earlier work. Its files are read again, since access may have changed. */
export function resumed(state: WorkState, earlier: Work): WorkState {
  const work: Work = earlier.kind === 'file' ? { kind: 'batch', batch: earlier.batch } : earlier;
  return replacedBy({ ...state, putAside: state.putAside.filter((other) => other !== earlier) }, work);
}

export const putAsideDiscarded = (state: WorkState): WorkState => ({ ...state, putAside: [] });

function withMend(batch: Batch, index: number, mend: EditorText | undefined): Batch {
  const mends = new Map(batch.mends);
  if (mend) mends.set(index, mend);
  else mends.delete(index);
  return { ...batch, mends };
}

const changesNothing = ({ text, originals }: EditorText): boolean =>
  text.trim() === '' || (originals.length === 1 && originals[0] === text);

/** A row was chosen, or its file has a new result. A copy that is left unchanged is no mend. */
export function fileShown(state: WorkState, file: OpenFile): WorkState {
  const { work } = state;
  if (work.kind === 'text') return state;
  const left = work.kind === 'mend' && work.file.index !== file.index ? work : undefined;
  const leftMend = left && textIn(left);
  const batch =
    left && leftMend && changesNothing(leftMend) ? withMend(work.batch, left.file.index, undefined) : work.batch;
  return { ...state, work: { kind: batch.mends.has(file.index) ? 'mend' : 'file', batch, file } };
}

function copyOf({ document }: OpenFile, batch: Batch, text: string, key: number, hasTable: boolean): EditorText {
  return newText(key, text, {
    name: `Edited copy of ${document.name}`,
    sample: batch.isSample ? { authorize: ACCESS_CLASSES } : null,
    bareLabels: batch.bareLabels,
    provenance: provenanceOf(document),
    correctsIds: hasTable ? document.records.flatMap(({ id }) => id ?? []) : [],
    isAsDelivered: false,
  });
}

export function mendRestored(state: WorkState, mend: EditorText): WorkState {
  const { work } = state;
  if (work.kind !== 'file') return state;
  return { ...state, work: { ...work, kind: 'mend', batch: withMend(work.batch, work.file.index, mend) } };
}

/** The open file gets a mend that reads as it does. */
export function mendBegun(state: WorkState, hasTable: boolean): WorkState {
  const { work } = state;
  if (work.kind !== 'file') return state;
  const { source } = work.file.document;
  const lastKey = state.lastKey + 1;
  return mendRestored(
    { ...state, lastKey },
    copyOf(work.file, work.batch, source ? asEditableText(source) : '', lastKey, hasTable),
  );
}

export function mendDiscarded(state: WorkState): WorkState {
  const { work } = state;
  if (work.kind !== 'mend') return state;
  return { ...state, work: { ...work, kind: 'file', batch: withMend(work.batch, work.file.index, undefined) } };
}

export function edited(before: WorkState, edit: Edit, { hasTable, checked }: EditContext): WorkState {
  const state = mendBegun(before, hasTable);
  const { work } = state;
  const old = textIn(work);
  if (!old) return state;
  const text = editedText(old, edit, checked);
  const isAnotherText = edit.replacesAll && !edit.isUndo && !isContinuedBy(old, edit.text);
  if (work.kind === 'mend' && (hasTable || !isAnotherText))
    return { ...state, work: { ...work, batch: withMend(work.batch, work.file.index, text) } };
  return { ...state, work: { kind: 'text', text: isAnotherText ? { ...text, name: 'Typed text' } : text } };
}

/** Whether a paste over the whole of the editor is another go at its record, and not new work. */
export function isAnotherGo(state: WorkState, pasted: string, hasTable: boolean): boolean {
  if (state.work.kind === 'file' && !isEditable(state.work.file.document)) return false;
  const text = textIn(mendBegun(state, hasTable).work);
  return text !== undefined && namesRecord(pasted) && isContinuedBy(text, pasted);
}

/** Changes the texts of the present work, and of what was put aside. */
export function withTexts(state: WorkState, change: (text: EditorText) => EditorText): WorkState {
  const changed = (work: Work): Work => {
    if (work.kind === 'text') return { ...work, text: change(work.text) };
    const mends = new Map([...work.batch.mends].map(([index, mend]) => [index, change(mend)]));
    return { ...work, batch: { ...work.batch, mends } };
  };
  return { ...state, work: changed(state.work), putAside: state.putAside.map(changed).filter(hasUnsavedEdits) };
}

export const withText = (state: WorkState, key: number, change: (text: EditorText) => EditorText): WorkState =>
  withTexts(state, (text) => (text.key === key ? change(text) : text));

/** Denied text has come into a text. Concealed, it cannot be taken out again, so the edits before it are put aside. */
export function deniedTextBrought(state: WorkState, before: EditorText): WorkState {
  const concealed = withText(state, before.key, (text) => ({ ...text, concealsDenied: true, isUnsaved: false }));
  if (!before.isUnsaved) return concealed;
  const lastKey = state.lastKey + 1;
  return {
    ...concealed,
    lastKey,
    putAside: [...concealed.putAside, { kind: 'text', text: { ...before, key: lastKey } }],
  };
}

/** What is no longer authorized leaves the screen. An edit is not lost: it shows again with its class. */
export function accessChanged(state: WorkState): WorkState {
  const next = withTexts(state, (text) => ({ ...text, concealsDenied: text.sample === null }));
  return next.work.kind === 'file' ? { ...next, work: { kind: 'batch', batch: next.work.batch } } : next;
}

export const savingForgotten = (state: WorkState): WorkState =>
  withTexts(state, (text) => ({ ...text, stored: undefined }));

export const fragmentSet = (state: WorkState, fragment: WorkState['fragment']): WorkState => ({
  ...savingForgotten(state),
  fragment,
});

/** For the files of a batch or, while the editor holds a text, for that. */
export function bareLabelsAllowed(state: WorkState): WorkState {
  const { work } = state;
  const text = textIn(work);
  if (text) return withText(state, text.key, (old) => ({ ...old, bareLabels: true, stored: undefined }));
  return work.kind === 'text' ? state : { ...state, work: { ...work, batch: { ...work.batch, bareLabels: true } } };
}
