import { ACCESS_CLASSES } from '../../core/access.ts';
import { anchorAt } from '../../core/anchors.ts';
import { sourceFromLines, type Line, type SetAside, type Source } from '../../core/source.ts';
import { doubt, paragraphsIn, type Block } from './blocks.ts';
import { markDividers } from './dividers.ts';
import { flatten } from './flatten.ts';
import { exposeAnchors } from './markers.ts';
import { toLines } from './to-lines.ts';

const MARKING = new RegExp(`CLASSIFICATION:\\s*(${ACCESS_CLASSES.join('|')})\\b`);

/** Furniture may repeat the record's classification. If it names another, one of the two is wrong. */
function compareMarkings(lines: readonly Line[], setAside: readonly SetAside[]): void {
  if (setAside.length === 0) return;
  const stated = lines.flatMap((line, index) => {
    if (anchorAt(line.text)?.field.anchor !== 'ACCESS CLASSIFICATION') return [];
    return {
      line,
      name: MARKING.exec(
        lines
          .slice(index, index + 3)
          .map(({ text }) => text)
          .join(' ')
          .toUpperCase(),
      )?.[1],
    };
  });
  const names = new Set(stated.map(({ name }) => name));
  const other = setAside
    .map(({ text }) => MARKING.exec(text)?.[1])
    .find((name) => name !== undefined && !names.has(name));
  if (other && stated[0])
    doubt(
      stated[0].line,
      `A header or footer gives the classification as ${other}. It was set aside, and this line was used.`,
    );
}

/** The common end of every formatted document's reading: blocks to the lines that a person sees. */
export function sourceFromBlocks(blocks: readonly Block[], furniture: readonly SetAside[] = []): Source {
  paragraphsIn(blocks).forEach(exposeAnchors);
  const { flat, setAside } = flatten(blocks);
  markDividers(flat);
  const lines = toLines(flat);
  const allSetAside = [...furniture, ...setAside];
  compareMarkings(lines, allSetAside);
  return { ...sourceFromLines(lines), setAside: allSetAside };
}
