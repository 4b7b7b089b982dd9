import { nearMissAt } from '../../core/parse/near-miss.ts';
import { anchorAt, isBareAnchor } from '../../core/record/anchors.ts';
import { FIELD, FIELDS, type Field } from '../../core/record/fields.ts';
import type { Piece } from './model.ts';

const LONGEST_LABEL = 34;
const SPELLINGS = FIELDS.flatMap(({ anchor }) => [`${anchor}:`, `${anchor.replace(' ', '_')}:`]);
const OPENINGS = new Set(
  SPELLINGS.flatMap((name) =>
    Array.from({ length: name.length - 2 }, (_, index) => name.slice(0, index + 2).trimEnd()),
  ),
);

export const fieldOf = ({ text }: Pick<Piece, 'text'>): Field | undefined => anchorAt(text)?.field;

export const withoutEndHyphen = (text: string): string => text.replace(/[\u00ad\u2010-]$/, '');

/** Whether the text is the start of an anchor, whose rest could be on the next line. */
export const opensLabel = (text: string): boolean => OPENINGS.has(withoutEndHyphen(text));

/** An anchor and nothing else, or what was meant as one. */
export const isLabel = ({ text }: Pick<Piece, 'text'>): boolean =>
  text.length <= LONGEST_LABEL &&
  (isBareAnchor(text) || /^[A-Z][A-Z _]+:$/.test(text) || nearMissAt(text, 0)?.value === '');

/** Whether a conforming record could have `next` straight after `previous`. */
export function succeeds(previous: Field, next: Field): boolean {
  if (previous === FIELD.EFFECT) return next === FIELD['ENTRY ID'] || next === FIELD.TYPE;
  return next.rank === previous.rank + 1 || (previous === FIELD['ACCESS CLASSIFICATION'] && next === FIELD['ENTRY ID']);
}
