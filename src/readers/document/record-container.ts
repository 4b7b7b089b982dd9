// A site's footer may have no telling markup. But it stands outside the element that holds the last entry.
import { mayBePersonal, readsAsNotice } from '../../core/parse/closing-words.ts';
import { findAnchor, isBareAnchor } from '../../core/record/anchors.ts';
import { FIELD } from '../../core/record/fields.ts';
import { endsSentence } from '../../core/text/sentences.ts';
import { fieldsIn, isEmpty, textOfParagraph, warnOfLayout, type FlatBlock, type Paragraph } from './blocks.ts';
import { MAY_END_BODY } from './dividers.ts';

/** What is hidden beyond that element lies inside no value. An anchor in it is still reported. */
function dropHiddenOutside(rest: readonly FlatBlock[], depth: number): void {
  for (const block of rest)
    if (block.kind === 'paragraph' && isEmpty(block) && (block.sharedDepth ?? Infinity) < depth)
      for (const line of block.lines) line.hidden &&= line.hidden.filter((text) => findAnchor(text));
}

/** Ends the last body where that element does. A sentence beyond it may still be the body's, and so only gets a warning. */
export function markEndOfContainer(blocks: readonly FlatBlock[]): void {
  const paragraphs = blocks.filter((block): block is Paragraph => block.kind === 'paragraph' && !isEmpty(block));
  const hasAnchor = (paragraph: Paragraph): boolean => fieldsIn([paragraph]).length > 0;
  const first = paragraphs.findLastIndex((paragraph) => fieldsIn([paragraph]).includes(FIELD['ENTRY ID']));
  const lastAnchor = paragraphs.findLastIndex(hasAnchor);
  const last = lastAnchor + Number(isBareAnchor(paragraphs[lastAnchor]?.lines.at(-1)?.text ?? ''));
  const depth = paragraphs
    .slice(first + 1, last + 1)
    .reduce((least, one) => Math.min(least, one.sharedDepth ?? 0), Infinity);
  if (first < 0 || depth === Infinity || !paragraphs[last]) return;
  dropHiddenOutside(blocks.slice(blocks.indexOf(paragraphs[last]) + 1), depth);
  const outside = paragraphs.slice(last + 1).find(({ sharedDepth = Infinity }) => sharedDepth < depth);
  const [line] = outside?.lines ?? [];
  if (!outside || !line) return;
  if (line.divider) {
    // Its type alone had left a doubt.
    const above = paragraphs[paragraphs.indexOf(outside) - 1]?.lines.at(-1);
    if (above) above.findings &&= above.findings.filter(({ message }) => message !== MAY_END_BODY);
    return;
  }
  const text = textOfParagraph(outside);
  if (!endsSentence(text) || readsAsNotice(text) || mayBePersonal(text)) line.divider = 'closing';
  else
    warnOfLayout(
      line,
      'This paragraph stands outside the part of the page that holds the entry. It was read as the end of the body.',
    );
}
