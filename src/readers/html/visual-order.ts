// A flex or grid container may show its children in another order than the markup has them.
import { isTag, type ChildNode, type Element } from 'domhandler';
import { anchorAt, isBareAnchor } from '../../core/record/anchors.ts';
import { FIELD } from '../../core/record/fields.ts';
import { shortText } from './references.ts';
import type { Declarations } from './stylesheet.ts';

interface Item {
  node: ChildNode;
  order: number;
  /** Its row and column, where the style sheet names them. */
  cell: [number, number] | undefined;
}

/** Where each named area of a grid begins. */
function areasOf(container: Declarations): Map<string, [number, number]> {
  const rows = (container['grid-template-areas'] ?? container['grid-template'] ?? '').match(/"[^"]*"|'[^']*'/g) ?? [];
  const cells = rows.flatMap((row, y) =>
    row
      .slice(1, -1)
      .trim()
      .split(/\s+/)
      .map((name, x): [string, [number, number]] => [name, [y + 1, x + 1]]),
  );
  return new Map(cells.toReversed());
}

function cellOf(css: Declarations, areas: ReturnType<typeof areasOf>): Item['cell'] {
  const area = css['grid-area'] ?? '';
  const [areaRow, areaColumn] = area.split('/');
  const row = parseInt(css['grid-row-start'] ?? css['grid-row'] ?? areaRow ?? '');
  const column = parseInt(css['grid-column-start'] ?? css['grid-column'] ?? areaColumn ?? '');
  return areas.get(area) ?? (row > 0 ? [row, column || 0] : undefined);
}

/** How often an order breaks the grammar of a record: an anchor before its turn, or a label with nothing after it. */
function faultsOf(items: readonly Item[]): number {
  const texts = items.map(({ node }) => shortText(node).trim());
  const fields = texts.flatMap((text) => anchorAt(text)?.field ?? []);
  const backwards = fields.filter(
    (field, at) => field !== FIELD['ENTRY ID'] && field.rank < (fields[at - 1]?.rank ?? 0),
  );
  const lateIds = fields.length > 1 && fields.at(-1) === FIELD['ENTRY ID'] && fields[0] !== FIELD['ENTRY ID'];
  return backwards.length + Number(lateIds) + Number(isBareAnchor(texts.at(-1) ?? ''));
}

/** The children as they are seen. The markup's order stands if it makes better sense, as with a label under its value. */
export function inVisualOrder(
  nodes: readonly ChildNode[],
  container: Declarations,
  stylesOf: (element: Element) => Declarations | undefined,
): readonly ChildNode[] {
  const areas = areasOf(container);
  const items = nodes.flatMap((node): Item[] => {
    if (!isTag(node)) return shortText(node).trim() === '' ? [] : [{ node, order: 0, cell: undefined }];
    const css = stylesOf(node) ?? {};
    return [{ node, order: parseInt(css.order ?? '') || 0, cell: cellOf(css, areas) }];
  });
  const isGrid = container.display?.includes('grid') === true;
  const seen = items.toSorted((a, b) => a.order - b.order);
  if (isGrid && seen.every(({ cell }) => cell))
    seen.sort(({ cell: a = [0, 0] }, { cell: b = [0, 0] }) => a[0] - b[0] || a[1] - b[1]);
  if (!isGrid && (container['flex-direction'] ?? container['flex-flow'])?.includes('-reverse')) seen.reverse();
  const isMoved = seen.some((item, index) => item !== items[index]);
  return isMoved && faultsOf(seen) <= faultsOf(items) ? seen.map(({ node }) => node) : nodes;
}
