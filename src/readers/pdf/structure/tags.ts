import type { Tag } from '../model.ts';

/** A node of the structure tree as pdf.js gives it: an element, or a reference to marked content. */
export interface StructureNode {
  role?: string;
  id?: string;
  children?: StructureNode[];
}

const BLOCK = /^(?:P|H\d?|Title|LI|TD|TH|Caption|Div|BlockQuote|Sect|Art|Part|TOCI|Note)$/;
const HEADING = /^(?:H\d?|Title)$/;

interface TablePath {
  table?: object;
  row?: object;
  place?: Tag['place'];
}

/** The tag of each piece of marked content on a page, by its marked-content ID. */
export function tagsOf(tree: StructureNode | null): Map<number, Tag> {
  const tags = new Map<number, Tag>();
  const visit = (node: StructureNode, block: object, heading: boolean, { table, row, place }: TablePath): void => {
    const { role = '', id = '', children = [] } = node;
    const markedContentId = /_mc(\d+)$/.exec(id)?.[1];
    if (markedContentId !== undefined) tags.set(Number(markedContentId), { order: tags.size, block, heading, place });
    // The identity of a bare object, so that the tree itself can be freed.
    const own = BLOCK.test(role) ? {} : block;
    const path = {
      table: role === 'Table' ? {} : table,
      row: role === 'TR' ? {} : row,
      place: table && row && (role === 'TD' || role === 'TH') ? { table, row, cell: own } : place,
    };
    for (const child of children) visit(child, own, heading || HEADING.test(role), path);
  };
  if (tree) visit(tree, {}, false, {});
  return tags;
}
