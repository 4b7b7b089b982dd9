import { withoutWhitespace } from '../../core/chain/compare.ts';
import { findAnchor } from '../../core/record/anchors.ts';
import type { Source } from '../../core/text/source.ts';

/** A few hidden words, such as “not”, may stand elsewhere by chance. */
const SHORTEST_COPY = 40;
/** Each costs a search of the page. The first ones already give the warning. */
const MOST_SEARCHES = 2_000;

function fieldsOf(text: string): string[] {
  const starts = [0];
  for (let anchor = findAnchor(text, 1); anchor; anchor = findAnchor(text, anchor.valueStart))
    starts.push(anchor.start);
  return starts.map((start, index) => text.slice(start, starts[index + 1]));
}

/** A page often has its text twice, once for wide screens and once for narrow ones. The unused copy hides nothing. */
export function withoutHiddenCopies({ text, hidden }: Source): Source['hidden'] {
  if (hidden.length === 0) return hidden;
  const shown = withoutWhitespace(text);
  let searches = 0;
  const isShown = (part: string): boolean => searches++ < MOST_SEARCHES && shown.includes(withoutWhitespace(part));
  return hidden.filter(
    (one) => (one.text.length < SHORTEST_COPY && !findAnchor(one.text)) || !fieldsOf(one.text).every(isShown),
  );
}
