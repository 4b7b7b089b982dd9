import type { Diagnostic as Underline } from '@codemirror/lint';
import { StateField, type EditorState, type Extension, type Range, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, highlightSpecialChars, type DecorationSet } from '@codemirror/view';
import type { ShownSource } from '../../core/check/checked.ts';
import type { EditorFinding } from '../../core/findings/finding.ts';
import { anchorAt } from '../../core/record/anchors.ts';
import { SET_ASIDE_REASONS } from '../../core/text/source.ts';

const ANCHOR = Decoration.mark({ class: 'cm-anchor' });
const DIVIDER = Decoration.line({ class: 'cm-divider' });
const LONGEST_ANCHOR = 40;

export const anchorMarks: Extension = EditorView.decorations.of(({ state: { doc }, viewport }) => {
  const marks: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to } = doc.lineAt(at);
    const anchor = anchorAt(doc.sliceString(from, Math.min(to, from + LONGEST_ANCHOR)));
    if (anchor) marks.push(ANCHOR.range(from, from + anchor.valueStart));
    at = to + 1;
  }
  return Decoration.set(marks);
});

/** CodeMirror's own list has the control characters. These look like a plain space, or like nothing. */
export const invisibles: Extension = highlightSpecialChars({
  addSpecialChars: /[\u00a0\u2000-\u200d\u202a-\u202f\u2060]/,
  render: (code, description) => {
    const name = `${description ?? 'Invisible character'} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
    return Object.assign(document.createElement('span'), {
      className: 'cm-specialChar',
      textContent: '•',
      title: name,
    });
  },
});

class PageStart extends WidgetType {
  constructor(private readonly page: number) {
    super();
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), { className: 'cm-page', textContent: `Page ${this.page}` });
  }
}

const LONGEST_QUOTED = 300;
const MOST_LEFT_OUT = 2000;

class LeftOut extends WidgetType {
  constructor(
    private readonly reason: string,
    private readonly text = '',
  ) {
    super();
  }

  toDOM(): HTMLElement {
    const element = Object.assign(document.createElement('div'), { className: 'cm-left-out' });
    const quoted = this.text.length > LONGEST_QUOTED ? `${this.text.slice(0, LONGEST_QUOTED)}…` : this.text;
    element.append(
      Object.assign(document.createElement('strong'), { textContent: `Left out: ${this.reason}` }),
      ` ${quoted}`,
    );
    return element;
  }
}

export type Layout = Pick<ShownSource, 'pages' | 'dividers' | 'setAside' | 'hiddenAt'>;

const lineAt = (doc: Text, line: number): ReturnType<Text['line']> => doc.line(Math.max(1, Math.min(line, doc.lines)));

/** What a formatted document showed by layout: where its pages begin, its rules and headings, and what was left out. */
export function layoutMarks({ pages, dividers, setAside, hiddenAt }: Layout): Extension {
  const create = ({ doc }: EditorState): DecorationSet => {
    const pageMarks = pages.map(({ line, page }) =>
      Decoration.widget({ widget: new PageStart(page), block: true, side: -1 }).range(lineAt(doc, line).from),
    );
    const place = (widget: LeftOut, line: number | null): Range<Decoration> =>
      Decoration.widget({ widget, block: true, side: line ? 1 : -1 }).range(line ? lineAt(doc, line).to : 0);
    // What a PDF has around its pages is marked on them. Hidden text is never quoted: it could be of any class.
    const leftOut = [
      ...setAside
        .filter(({ line, page }) => line !== null || page === null)
        .slice(0, MOST_LEFT_OUT)
        .map(({ reason, text, line }) => place(new LeftOut(SET_ASIDE_REASONS[reason], text), line)),
      ...hiddenAt.slice(0, MOST_LEFT_OUT).map((line) => place(new LeftOut('Hidden text'), line)),
    ];
    return Decoration.set(
      [...pageMarks, ...leftOut, ...dividers.map(({ line }) => DIVIDER.range(lineAt(doc, line).from))],
      true,
    );
  };
  return StateField.define({
    create,
    update: (marks, { changes }) => marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
}

export type TextPlace = Pick<EditorFinding, 'line' | 'column' | 'length'>;

export function rangeOf(doc: Text, { line, column, length }: TextPlace): { from: number; to: number } {
  const { from: start, to: end } = lineAt(doc, line ?? 1);
  const from = Math.min(start + (column ?? 1) - 1, end);
  // Where a value is missing there is nothing to underline but its anchor.
  if (from === end) return { from: start, to: end };
  return { from, to: length === undefined ? end : Math.min(from + length, end) };
}

export function underlineOf(doc: Text, finding: EditorFinding): Underline {
  const { code, severity, message, length } = finding;
  const { from, to } = rangeOf(doc, finding);
  // An absent anchor is reported where it belongs, and the line that stands there has no fault.
  const isAbsence = code === 'ANCHOR_NOT_FOUND' && !length;
  return { from, to: isAbsence ? from : to, severity, message, source: code };
}
