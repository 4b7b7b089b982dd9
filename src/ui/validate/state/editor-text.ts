// A text that the user can change, and what each change makes of it.
import { classKeyOf, type Classes } from '../../../core/access/classes.ts';
import type { CheckedDocument } from '../../../core/check/checked.ts';
import { NO_PROVENANCE, joinProvenance, provenanceOf, type Provenance } from '../../../core/editing/provenance.ts';
import type { StoreSummary } from '../../../ledger/intake.ts';
import type { TextToCheck } from '../../../worker/protocol.ts';
import { idsNamedIn, type Edit } from '../../editor/edit.ts';

export interface EditorText {
  /** The same for all states of one text. */
  key: number;
  name?: string;
  text: string;
  sample: { authorize: Classes } | null;
  bareLabels: boolean;
  provenance: Provenance;
  /** What went when the whole text was replaced. An undo brings it back. */
  formerProvenance: Provenance;
  /** The last paste, so that undoing it takes its classes away again, and redoing it brings them back. */
  lastPaste?: { textBefore: string; provenanceBefore: Provenance };
  undoneProvenance?: Provenance;
  /** What it said when it came, and at each saving since. Saving corrects the versions that were stored of these. */
  originals: readonly string[];
  /** The records that it is another go at, by `classKeyOf`. A whole new text for one of them is a correction too. */
  corrects: readonly string[];
  /** Nobody has typed in it since it came in. */
  isAsDelivered: boolean;
  /** Off while the user types, or one wrong letter in the classification would take the text away. */
  concealsDenied: boolean;
  /** It has changes that exist nowhere else. */
  isUnsaved: boolean;
  /** What became of it in the ledger, until it is changed again. */
  stored?: StoreSummary;
}

export type Origin = Partial<Pick<EditorText, 'name' | 'sample' | 'bareLabels' | 'provenance' | 'isAsDelivered'>> & {
  correctsIds?: readonly string[];
};

export function newText(key: number, text: string, origin: Origin = {}): EditorText {
  const { name, sample = null, bareLabels = false, provenance = NO_PROVENANCE, correctsIds = [] } = origin;
  const { isAsDelivered = sample === null } = origin;
  return {
    key,
    name,
    text,
    sample,
    bareLabels,
    provenance,
    formerProvenance: NO_PROVENANCE,
    originals: [text],
    corrects: correctsIds.map(classKeyOf),
    isAsDelivered,
    concealsDenied: isAsDelivered,
    isUnsaved: false,
  };
}

export function requestOf(
  { key, name, text, sample, bareLabels, provenance, originals }: EditorText,
  fragment: boolean,
): TextToCheck {
  return { key, name, text, sample, bareLabels, provenance, originals, fragment };
}

/** Whether a text that replaces it whole is still about the records that it corrects. */
export const isContinuedBy = ({ corrects }: EditorText, replacement: string): boolean =>
  corrects.length > 0 && idsNamedIn(replacement).every((id) => corrects.includes(id));

/** The records that were typed before keep the classes that they had, as those that came in do. */
export function withMoreProvenance(text: EditorText, added: Provenance): EditorText {
  const { classes, classesById } = text.provenance;
  const typed = idsNamedIn(text.text).filter((id) => !(id in added.classesById));
  const withTyped = { ...Object.fromEntries(typed.map((id) => [id, classes])), ...classesById };
  return { ...text, provenance: joinProvenance({ ...text.provenance, classesById: withTyped }, added) };
}

/** The classes of the IDs stay, since the same record may be written again. */
function replaced(text: EditorText, replacement: string): EditorText {
  if (isContinuedBy(text, replacement)) return { ...text, provenance: { ...text.provenance, doubts: [] } };
  return {
    ...text,
    sample: null,
    originals: [],
    provenance: { ...NO_PROVENANCE, classesById: text.provenance.classesById },
    formerProvenance: joinProvenance(text.provenance, text.formerProvenance),
  };
}

function followingPastes(text: EditorText, edit: Edit): EditorText {
  const { provenance, lastPaste, undoneProvenance } = text;
  if (edit.brought) return { ...text, lastPaste: { textBefore: text.text, provenanceBefore: provenance } };
  if (edit.isRedo && undoneProvenance) return { ...text, provenance: joinProvenance(provenance, undoneProvenance) };
  if (!edit.isUndo || edit.text !== lastPaste?.textBefore) return text;
  const undone = joinProvenance(provenance, undoneProvenance ?? NO_PROVENANCE);
  return { ...text, provenance: lastPaste.provenanceBefore, undoneProvenance: undone };
}

/** `checked` is the result for the text before the edit, if that has come. */
export function editedText(before: EditorText, edit: Edit, checked?: CheckedDocument): EditorText {
  let text = before.isAsDelivered && checked ? withMoreProvenance(before, provenanceOf(checked)) : before;
  text = followingPastes(text, edit);
  if (edit.replacesAll && edit.isUndo)
    text = { ...text, provenance: joinProvenance(text.formerProvenance, text.provenance) };
  else if (edit.replacesAll) text = replaced(text, edit.text);
  // A record that is pasted beside the others corrects none of them.
  else if (edit.addsRecord && !before.isUnsaved) text = { ...text, originals: [] };
  const isUnsaved = edit.text.trim() !== '';
  return { ...text, text: edit.text, isAsDelivered: false, concealsDenied: false, isUnsaved, stored: undefined };
}

/** After `savedWording`, an earlier or the present state of the text, has gone to the ledger. */
export function savedText(text: EditorText, savedWording: string, stored: StoreSummary): EditorText {
  const isCurrent = text.text === savedWording;
  const wasStored = Object.keys(stored.results).length > 0;
  const isNewOriginal = wasStored && !text.originals.includes(savedWording);
  return {
    ...text,
    originals: isNewOriginal ? [...text.originals, savedWording] : text.originals,
    isUnsaved: text.isUnsaved && !(isCurrent && wasStored),
    stored: isCurrent ? stored : text.stored,
  };
}
