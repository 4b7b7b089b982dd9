import { isBareAnchor } from '../../core/record/anchors.ts';
import {
  fieldsIn,
  isEmpty,
  paragraphsIn,
  textOfParagraph,
  type Block,
  type Cell,
  type Paragraph,
  type Table,
} from './blocks.ts';

interface ReadCell extends Cell {
  paragraphs: Paragraph[];
  isLabel: boolean;
  hasAnchor: boolean;
}

function readCell(cell: Cell): ReadCell {
  const paragraphs = paragraphsIn(cell.blocks).filter((paragraph) => !isEmpty(paragraph));
  const [only, second] = paragraphs;
  // A label that was broken by hand to fit a narrow cell.
  const broken = only && !second && only.lines.length === 2 ? textOfParagraph(only).replace(/\s+/g, ' ') : '';
  if (only?.lines[0] && isBareAnchor(broken)) only.lines = [{ ...only.lines[0], text: broken }];
  const isLabel = only !== undefined && !second && isBareAnchor(textOfParagraph(only));
  return {
    blocks: cell.blocks,
    header: cell.header,
    paragraphs,
    isLabel,
    hasAnchor: isLabel || fieldsIn(paragraphs).length > 0,
  };
}

const filled = (row: readonly ReadCell[]): ReadCell[] => row.filter(({ paragraphs }) => paragraphs.length > 0);
const isRowOfLabels = (row: readonly ReadCell[]): boolean =>
  filled(row).length > 1 && filled(row).every(({ isLabel }) => isLabel);
const isRowOfValues = (row: readonly ReadCell[] | undefined): row is ReadCell[] =>
  row !== undefined && filled(row).length > 0 && !row.some(({ hasAnchor }) => hasAnchor);

/** "Field | Value" and "Entry 2": rows that head the fields of a table and belong to none. */
function isHeadingRow(
  row: readonly ReadCell[],
  previous: readonly ReadCell[] | undefined,
  beforeFields: boolean,
): boolean {
  const cells = filled(row);
  const short = cells.every(
    ({ paragraphs }) => paragraphs.length === 1 && paragraphs.every((one) => textOfParagraph(one).length < 80),
  );
  if (!short || cells[0] !== row[0] || (previous && filled(previous).at(-1)?.isLabel && previous.length === 1))
    return false;
  return beforeFields || cells.every(({ header, paragraphs }) => header || paragraphs[0]?.typography.bold);
}

/** A table's blocks in reading order: by rows, or label by label where labels head the columns. */
export function readTable(table: Table): Block[] {
  const rows = table.rows.map((row) => row.map(readCell));
  const holdsFields = rows.some((row) => row.some(({ hasAnchor }) => hasAnchor));
  // Tables also serve to lay out a page. One that holds data has several rows of several cells.
  if (!holdsFields && rows.filter((row) => filled(row).length > 1).length > 1)
    for (const paragraph of rows.flat().flatMap(({ paragraphs }) => paragraphs)) paragraph.within = 'table';
  const blocks: Block[] = [];
  const take = (cell: Cell | undefined): void => cell?.blocks.forEach((block) => blocks.push(block));
  let labels: ReadCell[] | undefined;
  let beforeFields = true;
  for (const [index, row] of rows.entries()) {
    if (isRowOfLabels(row) && isRowOfValues(rows[index + 1])) {
      labels = row;
    } else if (labels && isRowOfValues(row) && (row.length === labels.length || labels === rows[index - 1])) {
      for (let column = 0; column < Math.max(row.length, labels.length); column++) {
        for (const label of labels[column]?.paragraphs ?? []) blocks.push(structuredClone(label));
        take(row[column]);
      }
    } else {
      labels = undefined;
      if (holdsFields && isRowOfValues(row) && isHeadingRow(row, rows[index - 1], beforeFields)) {
        for (const paragraph of row.flatMap(({ paragraphs }) => paragraphs)) paragraph.heading = true;
      }
      row.forEach(take);
    }
    beforeFields &&= !row.some(({ hasAnchor }) => hasAnchor);
  }
  return blocks;
}
