// Joins the editor to the workspace: what is typed, pasted or dragged in, and what is copied out.
import { classKeyOf } from '../../core/access/classes.ts';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { NO_PROVENANCE, joinProvenance, provenanceOf, type Provenance } from '../../core/editing/provenance.ts';
import { namesRecord, type Edit } from '../editor/edit.ts';
import { RecordEditor, type LineRange } from '../editor/record-editor.ts';
import { heldBackAs, holdBack, type HeldBack } from '../export/guard.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { openTransfer } from './opening.ts';
import { storeText } from './saving.ts';
import { requestOf, withMoreProvenance, type EditorText } from './state/editor-text.ts';
import { deniedTextBrought, edited, isAnotherGo, withText } from './state/transitions.ts';
import { batchIn, textIn } from './state/work.ts';
import { workspace } from './workspace.svelte.ts';

const NO_LAYOUT = { pages: [], dividers: [], setAside: [], hiddenAt: [] };

/** What the editor was last loaded for. */
let loaded = '';
/** The held-back text that the paste under way gives back. */
let givenBack: HeldBack | undefined;

export const editor = new RecordEditor({
  onEdit: takeEdit,
  onPaste(transfer, coversAll) {
    const plain = transfer.getData('text/plain');
    const text = heldBackAs(plain)?.text ?? plain;
    const isNewWork =
      text === '' ||
      (coversAll && (workspace.isReadOnly || !isAnotherGo(workspace.state, text, workspace.hasTable))) ||
      (workspace.isSample && namesRecord(text));
    if (isNewWork) void openTransfer(transfer);
    return isNewWork;
  },
  toClipboard: (text, lines) =>
    workspace.guard ? holdBack(text, workspace.guard, provenanceOfCopy(text, lines)) : text,
  fromClipboard(text) {
    givenBack = heldBackAs(text);
    return givenBack?.text ?? text;
  },
});

/** Access is part of it, since the editor's Undo must not bring back a text that is now denied. */
function subjectOfEditor(): string {
  const { work, text, file, isReadOnly } = workspace;
  return [batchIn(work)?.key ?? text?.key, file?.index, isReadOnly, session.policy?.authorize].join();
}

/** Puts in the editor what the workspace has on show, unless that is there already. */
export function updateEditor(): void {
  const { text, file, readOnlySource, isReadOnly } = workspace;
  const wanted = readOnlySource?.text ?? text?.text ?? file?.document.source?.text ?? '';
  if (loaded === subjectOfEditor() && editor.text === wanted) return;
  loaded = subjectOfEditor();
  editor.load(wanted, isReadOnly ? (readOnlySource ?? NO_LAYOUT) : undefined);
}

const recordsWithin = ({ records }: CheckedDocument, { first, last }: LineRange): CheckedDocument['records'] =>
  records.filter(
    ({ firstLine }, index) => (index === 0 || firstLine <= last) && (records[index + 1]?.firstLine ?? Infinity) > first,
  );

/** Whole records keep the classes of their IDs. A loose piece has those of the records that it is from. */
function provenanceOfCopy(copied: string, lines: LineRange): Provenance {
  const { document, isCurrent, text } = workspace;
  const records = document && isCurrent ? recordsWithin(document, lines) : (document?.records ?? []);
  const ofRecords = document ? provenanceOf({ ...document, records }) : NO_PROVENANCE;
  const { classes, classesById } = isCurrent || !text ? ofRecords : joinProvenance(text.provenance, ofRecords);
  const beginsWithRecord = lines.first === 1 || namesRecord(copied.trimStart().split('\n', 1).join());
  return { classes, classesById: beginsWithRecord && namesRecord(copied) ? classesById : {}, doubts: [] };
}

/** A loose piece gives its classes to the record that it is pasted into. */
function placedAt({ classes, classesById }: Provenance, line: number): Provenance {
  const { document, isCurrent } = workspace;
  const [record] = document && isCurrent ? recordsWithin(document, { first: line, last: line }) : [];
  if (!record?.id || Object.keys(classesById).length > 0) return { classes, classesById, doubts: [] };
  return { classes, classesById: { [classKeyOf(record.id)]: classes }, doubts: [] };
}

/** A piece that came in keeps its classes. If it is denied, it is concealed and logged as a file would be. */
async function examine(piece: string, whole: EditorText, before: EditorText): Promise<void> {
  const found = await attempt(() => session.call('examine', requestOf(whole, workspace.fragment), piece));
  if (!found) return;
  const state = withText(workspace.state, whole.key, (text) => withMoreProvenance(text, found.provenance));
  workspace.go(found.isDenied ? deniedTextBrought(state, before) : state);
  if (found.isDenied) await storeText(requestOf(whole, workspace.fragment), 'denials');
}

function takeEdit(edit: Edit): void {
  const { text: before, document, isCurrent, hasTable } = workspace;
  const { brought } = edit;
  let state = edited(workspace.state, edit, { hasTable, checked: isCurrent ? document : undefined });
  const key = textIn(state.work)?.key ?? -1;
  const carried = brought && givenBack && placedAt(givenBack.provenance, brought.line);
  givenBack = undefined;
  if (carried) state = withText(state, key, (text) => withMoreProvenance(text, carried));
  workspace.go(state);
  loaded = subjectOfEditor();

  const { text, work, fragment } = workspace;
  if (!text || text.sample) return;
  // The edit came before the first result, which would have said what the text brought with it.
  if (before?.isAsDelivered && !isCurrent && !edit.replacesAll) void examine(before.text, text, before);
  if (brought?.text.trim().includes('\n')) void examine(brought.text, text, before ?? { ...text, isUnsaved: false });
  if (edit.addsRecord && work.kind === 'text' && !before?.isUnsaved)
    void workspace.storeMode().then((mode) => storeText(requestOf(text, fragment), mode));
}
