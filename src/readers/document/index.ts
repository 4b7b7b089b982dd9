import { sourceFromLines, type SetAside, type Source } from '../../core/text/source.ts';
import { paragraphsIn, type Block } from './blocks.ts';
import { withoutContents } from './contents.ts';
import { markDividers } from './dividers.ts';
import { flatten } from './flatten.ts';
import { resolveMarks, withoutTypedFootnotes } from './footnotes.ts';
import { exposeAnchors } from './markers.ts';
import { toLines } from './to-lines.ts';

/** The common end of every formatted document's reading: blocks to the lines that a person sees. */
export function sourceFromBlocks(blocks: readonly Block[], furniture: readonly SetAside[] = []): Source {
  paragraphsIn(blocks).forEach(exposeAnchors);
  const { flat, setAside } = flatten(blocks);
  const content = withoutTypedFootnotes(withoutContents(flat, setAside), setAside);
  markDividers(content);
  const lines = toLines(content);
  resolveMarks(lines);
  return { ...sourceFromLines(lines), setAside: [...furniture, ...setAside] };
}
