// The states of the Validate view. `transitions.ts` leads from one to the next.
import { denialsIn } from '../../../core/access/denials.ts';
import type { CheckedDocument } from '../../../core/check/checked.ts';
import { count } from '../../../core/wording.ts';
import type { ChosenFile } from '../../../worker/protocol.ts';
import { newText, type EditorText } from './editor-text.ts';

export interface Batch {
  key: number;
  files: readonly ChosenFile[];
  isSample: boolean;
  bareLabels: boolean;
  /** Edited copies that stand for some of its documents, by their places in it. */
  mends: ReadonlyMap<number, EditorText>;
}

export const NO_MENDS: Batch['mends'] = new Map();

export interface OpenFile {
  /** The document's place in its batch. */
  index: number;
  /** The record that was asked for. */
  record: number;
  /** As the file gave it, whether or not it has a mend. */
  document: CheckedDocument;
}

export type Work =
  /** A text of no batch. An empty one is the page as it opens. */
  | { kind: 'text'; text: EditorText }
  /** A batch of which no file is open yet. */
  | { kind: 'batch'; batch: Batch }
  | { kind: 'file'; batch: Batch; file: OpenFile }
  /** The editor holds the file's mend. */
  | { kind: 'mend'; batch: Batch; file: OpenFile };

export interface WorkState {
  work: Work;
  /** 'for now' was taken up for one result, and ends with it. */
  fragment: 'off' | 'on' | 'for now';
  /** Work with unsaved edits that something else took the place of, oldest first. */
  putAside: readonly Work[];
  lastKey: number;
}

export const NO_WORK: WorkState = {
  work: { kind: 'text', text: newText(0, '') },
  fragment: 'off',
  putAside: [],
  lastKey: 0,
};

export const batchIn = (work: Work): Batch | undefined => (work.kind === 'text' ? undefined : work.batch);

export const fileIn = (work: Work): OpenFile | undefined => ('file' in work ? work.file : undefined);

/** The text in the editor, unless that shows a file. */
export function textIn(work: Work): EditorText | undefined {
  if (work.kind === 'text') return work.text;
  return work.kind === 'mend' ? work.batch.mends.get(work.file.index) : undefined;
}

export const allTextsIn = (work: Work): EditorText[] =>
  work.kind === 'text' ? [work.text] : [...work.batch.mends.values()];

export const hasUnsavedEdits = (work: Work): boolean => allTextsIn(work).some(({ isUnsaved }) => isUnsaved);

export function nameOfWork(work: Work): string {
  if (work.kind === 'text') return work.text.name ?? 'Pasted text';
  const { files, mends } = work.batch;
  const [mend] = mends.values();
  return files.length === 1 ? (mend?.name ?? files[0]?.name ?? '') : `A batch of ${count(files.length, 'file')}`;
}

/** Only a text file is the same thing as its text, if none of it is concealed. A file with no text leaves the editor free. */
export const isEditable = (document: CheckedDocument): boolean =>
  document.source === null ||
  (document.format === 'text' && document.source.dividers.length === 0 && denialsIn(document).length === 0);
