import { EditorView } from '@codemirror/view';

const underline = (colour: string, style: string): Record<string, string> => ({
  backgroundImage: 'none',
  paddingBottom: '0',
  textDecoration: `underline ${style} var(${colour})`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

export const editorTheme = EditorView.theme({
  '&': { height: '100%', backgroundColor: 'var(--surface)', fontSize: '0.87rem' },
  '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--ink)' },
  '.cm-line': { padding: '0 12px 0 6px' },
  '.cm-gutters': { border: 'none', backgroundColor: 'transparent', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '36px' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '&.cm-focused .cm-activeLine': { backgroundColor: 'color-mix(in srgb, var(--accent) 7%, transparent)' },
  '.cm-activeLine': { backgroundColor: 'transparent' },
  '.cm-specialChar': { borderRadius: '2px', backgroundColor: 'var(--warn-wash)', color: 'var(--warn)' },
  '.cm-anchor': { color: 'var(--accent)', fontWeight: '600' },
  '.cm-divider': { borderTop: '1px dashed var(--line-strong)', color: 'var(--muted)' },
  '.cm-page': {
    // A border, because CodeMirror does not count margins and the line numbers would drift.
    border: '6px solid var(--surface)',
    padding: '0 8px',
    backgroundColor: 'var(--sunken)',
    color: 'var(--muted)',
    fontSize: '0.75rem',
    userSelect: 'none',
  },
  '.cm-left-out': {
    border: '4px solid var(--surface)',
    padding: '2px 8px',
    background: 'var(--sunken)',
    boxShadow: 'inset 3px 0 var(--line-strong)',
    color: 'var(--muted)',
    font: '0.8rem/1.4 system-ui, sans-serif',
    whiteSpace: 'normal',
    userSelect: 'none',
  },
  '.cm-lintRange-error': underline('--bad', 'wavy'),
  '.cm-lintRange-warning': underline('--warn', 'dashed'),
  '.cm-lintRange-info': underline('--muted', 'dotted'),
  '.cm-lint-marker': { width: '0.85em', height: '0.85em', marginTop: '0.2em' },
  '.cm-tooltip': {
    maxWidth: 'min(440px, 90vw)',
    border: '1px solid var(--line-strong)',
    backgroundColor: 'var(--surface)',
  },
});
