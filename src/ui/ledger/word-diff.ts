import { diffWordsWithSpace } from 'diff';
import type { Difference } from '../../core/chain/compare.ts';
import { collapseWhitespace } from '../../core/text/normalize.ts';

export interface DiffPiece {
  value: string;
  added?: boolean;
  removed?: boolean;
}

/** Beyond this, comparing word by word would stall the page, and the two texts are shown whole. */
const MOST_EDITS = 400;

/** Prose is compared word by word. An ID or a number is shown whole. */
export function wordDiff({ path, before = '', after = '' }: Difference): DiffPiece[] {
  const isProse = path.startsWith('entry') && /\s/.test(before) && after !== '';
  const whole = [
    { value: before, removed: true },
    { value: after, added: true },
  ];
  const words =
    isProse && diffWordsWithSpace(collapseWhitespace(before), collapseWhitespace(after), { maxEditLength: MOST_EDITS });
  return (words || whole).filter(({ value }) => value);
}
