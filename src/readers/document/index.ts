import type { Field } from '../../core/record/fields.ts';
import { sourceFromLines, type SetAside, type Source } from '../../core/text/source.ts';
import { lendColons, withoutLentColons } from './bare-labels.ts';
import { paragraphsIn, type Block } from './blocks.ts';
import { withoutContents } from './contents.ts';
import { markDividers } from './dividers.ts';
import { flatten } from './flatten.ts';
import { withoutEndnotes, withoutTypedFootnotes } from './footnotes.ts';
import { labelsOf } from './labels.ts';
import { exposeAnchors } from './markers.ts';
import { lendAnchors, returnAnchors } from './mistyped-labels.ts';
import { markEndOfContainer } from './record-container.ts';
import { toLines } from './to-lines.ts';

/**
 * The common end of every formatted document's reading: blocks to the lines that a person sees. `lent` has the labels
 * that a reader has already lent a colon.
 */
export function sourceFromBlocks(
  blocks: readonly Block[],
  furniture: readonly SetAside[] = [],
  lent?: readonly Field[],
): Source {
  const paragraphs = paragraphsIn(blocks);
  paragraphs.forEach(exposeAnchors);
  const labels = lent ?? lendColons(paragraphs.flatMap(({ lines }) => lines));
  lendAnchors(paragraphs.flatMap(({ lines }) => lines));
  const { flat, setAside } = flatten(blocks);
  const content = withoutTypedFootnotes(withoutContents(flat, setAside), setAside);
  markDividers(content, labelsOf(content));
  markEndOfContainer(content);
  // A divider that was found ends its field, and can make the anchors after it live.
  const lines = withoutEndnotes(toLines(content, labelsOf(content)), setAside);
  returnAnchors(lines);
  return { ...sourceFromLines(withoutLentColons(lines, labels)), setAside: [...furniture, ...setAside] };
}
