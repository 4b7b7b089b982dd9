import { namesRecord, type Edit } from './edit.ts';
import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from '@codemirror/commands';
import { lintGutter, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers, placeholder, type ViewUpdate } from '@codemirror/view';
import type { EditorFinding } from '../../core/findings/finding.ts';
import { anchorAt } from '../../core/record/anchors.ts';
import { LINE_END } from '../../core/text/normalize.ts';
import {
  anchorMarks,
  invisibles,
  layoutMarks,
  rangeOf,
  underlineOf,
  type Layout,
  type TextPlace,
} from './decorations.ts';
import { editorTheme } from './theme.ts';

const MOST_UNDERLINES = 2000;

export interface EditorHost {
  onEdit: (edit: Edit) => void;
  /** For a paste, or text dropped from outside. Returns whether it took the text for itself. */
  onPaste: (transfer: DataTransfer, coversAll: boolean) => boolean;
  toClipboard: (text: string, lines: LineRange) => string;
  fromClipboard: (text: string) => string;
}

export interface LineRange {
  first: number;
  last: number;
}

/** The editor knows fewer line ends than the checker. With one kind only, both count lines alike. */
export const withPlainLineEnds = (text: string): string => text.split(LINE_END).join('\n');

function describeEdit({ state, startState, changes, transactions }: ViewUpdate): Edit {
  const isOfKind = (kind: string): boolean => transactions.some((transaction) => transaction.isUserEvent(kind));
  const edit: Edit = { text: state.doc.toString(), isUndo: isOfKind('undo'), isRedo: isOfKind('redo') };
  changes.iterChanges((from, to, _from, _to, inserted) => {
    const { doc } = startState;
    edit.replacesAll ||= from === 0 && to === doc.length;
    if (!isOfKind('input.paste') && !isOfKind('input.drop')) return;
    edit.brought = { text: inserted.toString(), line: doc.lineAt(from).number };
    edit.addsRecord ||= from === to && (from === 0 || to === doc.length) && namesRecord(edit.brought.text);
  });
  return edit;
}

const selectedLines = ({ doc, selection: { main } }: EditorState): LineRange => ({
  first: doc.lineAt(main.from).number,
  last: doc.lineAt(Math.max(main.from, main.to - 1)).number,
});

/** A record pasted at the end of a line would otherwise run into that line's value. */
function onLinesOfItsOwn(text: string, { doc, selection: { main } }: EditorState): string {
  if (!namesRecord(text)) return text;
  const before = main.from > doc.lineAt(main.from).from && anchorAt(text) ? '\n' : '';
  return `${before}${text}${main.to < doc.lineAt(main.to).to && !text.endsWith('\n') ? '\n' : ''}`;
}

/** CodeMirror, set up for records. */
export class RecordEditor {
  readonly #extensions: Extension;
  readonly #view: EditorView;

  constructor(host: EditorHost) {
    this.#extensions = [
      editorTheme,
      lineNumbers(),
      lintGutter(),
      anchorMarks,
      invisibles,
      highlightActiveLine(),
      history(),
      placeholder('Paste a record here, or drop files anywhere on the page'),
      keymap.of([...defaultKeymap, ...historyKeymap, { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic }]),
      EditorView.lineWrapping,
      // Browsers and their add-ons send text to servers for spelling and writing help.
      EditorView.contentAttributes.of({
        'aria-label': 'Record text',
        tabindex: '0',
        spellcheck: 'false',
        translate: 'no',
        writingsuggestions: 'false',
        'data-gramm': 'false',
      }),
      EditorView.updateListener.of((update) => update.docChanged && host.onEdit(describeEdit(update))),
      EditorView.clipboardOutputFilter.of((text, state) => host.toClipboard(text, selectedLines(state))),
      EditorView.clipboardInputFilter.of((text, state) =>
        onLinesOfItsOwn(withPlainLineEnds(host.fromClipboard(text)), state),
      ),
      EditorView.domEventHandlers({
        paste: ({ clipboardData }, { state: { doc, selection, readOnly } }) =>
          !!clipboardData &&
          host.onPaste(clipboardData, readOnly || selection.main.to - selection.main.from === doc.length),
        drop: ({ dataTransfer }, { state: { doc } }) =>
          !!dataTransfer && doc.length === 0 && host.onPaste(dataTransfer, true),
      }),
    ];
    this.#view = new EditorView({ extensions: this.#extensions });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  get cursorLine(): number {
    return selectedLines(this.#view.state).first;
  }

  /** Starts afresh, with nothing to undo. A text that comes with its layout is for reading only. */
  load(text: string, layout?: Layout): void {
    const forReading = layout ? [layoutMarks(layout), EditorState.readOnly.of(true)] : [];
    this.#view.setState(EditorState.create({ doc: text, extensions: [this.#extensions, forReading] }));
    this.#view.requestMeasure({ read: () => undefined, write: (_, { scrollDOM }) => scrollDOM.scrollTo(0, 0) });
  }

  /** Changes the text as one step that can be undone, and goes to the change. */
  change(text: string): void {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let from = 0;
    let kept = 0;
    while (from < shorter && old[from] === text[from]) from++;
    while (from + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
    this.#view.dispatch({
      changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
      selection: { anchor: from },
      annotations: isolateHistory.of('full'),
      scrollIntoView: true,
    });
    this.focus();
  }

  undo(): void {
    undo(this.#view);
  }

  focus(): void {
    this.#view.focus();
  }

  underline(findings: readonly EditorFinding[]): void {
    const { state } = this.#view;
    const placed = findings.filter(({ line }) => line !== null).slice(0, MOST_UNDERLINES);
    this.#view.dispatch(
      setDiagnostics(
        state,
        placed.map((finding) => underlineOf(state.doc, finding)),
      ),
    );
  }

  /** Puts the cursor at a record's first line, without taking the focus. */
  scrollTo(line: number): void {
    const { from } = rangeOf(this.#view.state.doc, { line, column: 1 });
    this.#view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'start' }) });
  }

  select(place: TextPlace): void {
    const { from, to } = rangeOf(this.#view.state.doc, place);
    this.element.scrollIntoView({ block: 'nearest' });
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
    this.focus();
  }
}
