import { FIELDS, type Field } from './fields.ts';

export interface AnchorMatch {
  field: Field;
  underscored: boolean;
  /** The offset just past the colon. */
  valueStart: number;
}

const SPACE = 0x20;
const COLON = 0x3a;
const UNDERSCORE = 0x5f;
const MOST_INDENT = 2;
const ANYWHERE = new RegExp(
  `(?<![A-Z_])(?:${FIELDS.map(({ anchor }) => anchor.replace(' ', '[ \u00a0\u2007\u202f_]')).join('|')}):`,
  'g',
);

/** By the code of their first letter. Every line is tried, and this is several times as fast as a pattern. */
const BY_INITIAL = Array.from({ length: 0x80 }, (_, code) =>
  FIELDS.filter(({ anchor }) => anchor.charCodeAt(0) === code),
);

const isSpace = (code: number): boolean => code === SPACE || code === 0xa0 || code === 0x2007 || code === 0x202f;

function matchAt(text: string, start: number, field: Field): AnchorMatch | undefined {
  const { anchor } = field;
  if (text.charCodeAt(start + anchor.length) !== COLON) return undefined;
  let underscored = false;
  for (let index = 1; index < anchor.length; index++) {
    const wanted = anchor.charCodeAt(index);
    const found = text.charCodeAt(start + index);
    if (found === wanted) continue;
    underscored = found === UNDERSCORE;
    if (wanted !== SPACE || !(underscored || isSpace(found))) return undefined;
  }
  return { field, underscored, valueStart: start + anchor.length + 1 };
}

/** The anchor that opens the line starting at `lineStart`, if there is one. */
export function anchorAt(text: string, lineStart = 0): AnchorMatch | undefined {
  let start = lineStart;
  while (start < lineStart + MOST_INDENT && isSpace(text.charCodeAt(start))) start++;
  const initial = text.charCodeAt(start);
  for (const field of (initial < BY_INITIAL.length && BY_INITIAL[initial]) || []) {
    const match = matchAt(text, start, field);
    if (match) return match;
  }
  return undefined;
}

/** The first thing spelt like an anchor, wherever in a line it stands. */
export function findAnchor(text: string, from = 0): (AnchorMatch & { start: number }) | undefined {
  ANYWHERE.lastIndex = from;
  const match = ANYWHERE.exec(text);
  const anchor = match && anchorAt(text, match.index);
  return anchor ? { ...anchor, start: match.index } : undefined;
}

/** Whether the text is an anchor and nothing else. */
export function isBareAnchor(text: string): boolean {
  const label = text.trim();
  return anchorAt(label)?.valueStart === label.length;
}
