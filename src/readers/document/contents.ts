import { labelsOf } from './labels.ts';
import type { Line, SetAside } from '../../core/text/source.ts';
import { fieldsIn, isEmpty, setAsideOf, textOfParagraph, type Paragraph, type FlatBlock } from './blocks.ts';

export const CONTENTS_TITLE = /^(?:(?:table of )?contents|in this (?:issue|record|report))\s*:?$/i;
/** “Entry 2 . . . . 14” */
export const LEADS_TO_PAGE = /(?:[.·…] ?){4}\s*\d{1,4}$/;
const ENDS_IN_PAGE = new RegExp(`${LEADS_TO_PAGE.source}|\\t\\d{1,4}$`);

/**
 * Takes out a table of contents that the file does not mark as one: lines that end in a page number, after dots, or
 * after a tab if they have a title. Its lines may start with anchors, but never with one of the record's own fields.
 */
export function withoutContents(blocks: readonly FlatBlock[], setAside: SetAside[]): FlatBlock[] {
  const mayBeRow = (block: FlatBlock): boolean =>
    block.kind === 'paragraph' && ENDS_IN_PAGE.test(textOfParagraph(block).slice(-16));
  if (!blocks.some(mayBeRow)) return [...blocks];
  // A row that starts with an anchor must not be taken for the start of an entry.
  const labels = labelsOf(blocks.filter((block) => !mayBeRow(block)));
  const contents = new Set<FlatBlock>();
  let title: Paragraph | undefined;
  let rows: Paragraph[] = [];
  let above: Line | undefined;
  let lastLabelled: Line | undefined;
  const close = (): void => {
    if (rows.length < (title ? 1 : 2)) return;
    const all = title ? [title, ...rows] : rows;
    for (const paragraph of all) contents.add(paragraph);
    setAside.push(setAsideOf(all, 'contents', above));
  };
  for (const block of blocks) {
    if (block.kind === 'rule' || isEmpty(block)) continue;
    const text = textOfParagraph(block);
    const end = text.slice(-16);
    const [field] = fieldsIn([block]);
    const isInEntry = labels(lastLabelled).lastField?.scope === 'entry';
    if (!isInEntry && field?.scope !== 'record' && (LEADS_TO_PAGE.test(end) || (title && /\t\d{1,4}$/.test(end)))) {
      rows.push(block);
      continue;
    }
    close();
    title = CONTENTS_TITLE.test(text) ? block : undefined;
    rows = [];
    if (!title) above = block.lines.at(-1);
    if (!mayBeRow(block)) lastLabelled = block.lines.at(-1);
  }
  close();
  return blocks.filter((block) => !contents.has(block));
}
