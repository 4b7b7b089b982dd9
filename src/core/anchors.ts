import { FIELDS, type Field } from './fields.ts';

export interface AnchorMatch {
  field: Field;
  underscored: boolean;
  /** The offset just past the colon. */
  valueStart: number;
}

const SPACES = [' ', '\u00a0', '\u2007', '\u202f'];

const SPELLINGS = new Map(
  FIELDS.flatMap((field) =>
    [...SPACES, '_'].map((joint) => {
      const name = field.anchor.replace(' ', joint);
      return [name, { field, underscored: name.includes('_') }] as const;
    }),
  ),
);

const NAMES = FIELDS.map(({ anchor }) => anchor.replace(' ', `[${SPACES.join('')}_]`)).join('|');
const AT_LINE_START = new RegExp(`[${SPACES.join('')}]{0,2}(${NAMES}):`, 'y');
const ANYWHERE = new RegExp(`(?<![A-Z_])(${NAMES}):`, 'g');

function describe(match: RegExpExecArray | null): AnchorMatch | undefined {
  const spelling = match && SPELLINGS.get(match[1] ?? '');
  if (!spelling) return undefined;
  return { field: spelling.field, underscored: spelling.underscored, valueStart: match.index + match[0].length };
}

/** The anchor that opens the line starting at `lineStart`, if there is one. */
export function anchorAt(text: string, lineStart = 0): AnchorMatch | undefined {
  AT_LINE_START.lastIndex = lineStart;
  return describe(AT_LINE_START.exec(text));
}

/** The first thing spelt like an anchor, wherever in a line it stands. */
export function findAnchor(text: string, from = 0): (AnchorMatch & { start: number }) | undefined {
  ANYWHERE.lastIndex = from;
  const match = ANYWHERE.exec(text);
  const anchor = describe(match);
  return anchor && match ? { ...anchor, start: match.index } : undefined;
}

/** Whether the text is an anchor and nothing else. */
export function isBareAnchor(text: string): boolean {
  const label = text.trim();
  return anchorAt(label)?.valueStart === label.length;
}
