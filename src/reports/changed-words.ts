import { diffWordsWithSpace } from 'diff';
import { collapseWhitespace } from '../core/text/normalize.ts';
import { asText } from '../core/record/field-values.ts';
import type { FieldDifference } from '../core/comparing/compare-editions.ts';

export interface Stretch {
  text: string;
  isChanged: boolean;
}

/** Beyond this, comparing word by word would stall the page, and the whole text counts as changed. */
const MOST_EDITS = 400;
/** How many characters stay on either side of a change. */
const CONTEXT = 36;
const LONGEST_CHANGE = 2_000;

function shortened({ text, isChanged }: Stretch, index: number, all: readonly Stretch[]): Stretch {
  if (isChanged) return { text: text.length > LONGEST_CHANGE ? `${text.slice(0, LONGEST_CHANGE)} …` : text, isChanged };
  if (text.length <= CONTEXT * 3) return { text, isChanged };
  const opening = index > 0 || all.length === 1 ? text.slice(0, CONTEXT).replace(/\S*$/, '') : '';
  const ending = index < all.length - 1 ? text.slice(-CONTEXT).replace(/^\S*/, '') : '';
  return { text: `${opening}…${ending}`, isChanged };
}

/** One edition's value, with the words marked that another lacks. Long runs of the same words are cut. */
export function changedWords({ sides, odd, kind }: FieldDifference, edition: number): Stretch[] {
  const side = sides[edition];
  if (side?.value === undefined) return [];
  const own = collapseWhitespace(asText(side.value));
  const rivals = [...sides.entries()].filter(([, other]) => other && other.wording !== side.wording);
  const [, rival] = rivals.find(([index]) => !odd.includes(index)) ?? rivals[0] ?? [];
  if (kind !== 'value') return [{ text: own, isChanged: false }].map(shortened);
  const other = collapseWhitespace(asText(rival?.value ?? ''));
  // An ID or a number is marked whole.
  const pieces = rival && own.includes(' ') ? diffWordsWithSpace(other, own, { maxEditLength: MOST_EDITS }) : undefined;
  const stretches = pieces?.map(({ value, added, removed }) => ({
    text: removed ? '' : value,
    isChanged: added || removed,
  }));
  return (stretches ?? [{ text: own, isChanged: true }]).map(shortened).filter(({ text }) => text !== '');
}
