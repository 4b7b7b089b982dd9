// Layout is worked out from where the anchors stand, so a mistyped label would pull its neighbours out of place too. It is
// lent its anchor while the document is laid out. The core then sees it as it was written, and names the slip.
import { groupedBy } from '../../core/grouping.ts';
import { nearMissAt } from '../../core/parse/near-miss.ts';
import { anchorAt } from '../../core/record/anchors.ts';
import { FIELD, type Field } from '../../core/record/fields.ts';
import type { Line } from '../../core/text/source.ts';

type Lendable = Pick<Line, 'text' | 'writtenLabel'>;

/** How many more times a document should have each anchor, going by the others of its entries or its headers. */
function shortfallsIn(items: readonly Lendable[]): Map<Field, number> {
  const found = groupedBy(items, ({ text }) => anchorAt(text)?.field);
  const countOf = (field: Field): number => found.get(field)?.length ?? 0;
  const fields = Object.values(FIELD).filter((field) => field !== FIELD['ENTRY COUNT']);
  const usualCount = ({ scope }: Field): number => {
    const counts = fields.filter((field) => field.scope === scope).map(countOf);
    return counts.sort((a, b) => a - b)[counts.length >> 1] ?? 0;
  };
  return new Map(fields.map((field) => [field, usualCount(field) - countOf(field)]));
}

/** Only where the document lacks that anchor, and no other line could be meant for it. */
export function lendAnchors(items: readonly Lendable[]): void {
  const shortfalls = shortfallsIn(items);
  if (![...shortfalls.values()].some((missing) => missing > 0)) return;
  const misses = items.flatMap((item) => {
    const miss = nearMissAt(item.text, 0);
    const isLabel =
      miss?.labelStart === 0 && (miss.value === '' || item.text.includes(':') || miss.written === miss.field.anchor);
    return miss && isLabel ? { item, miss } : [];
  });
  for (const [field, candidates] of groupedBy(misses, ({ miss }) => miss.field)) {
    if (candidates.length > (shortfalls.get(field) ?? 0)) continue;
    for (const { item, miss } of candidates) {
      item.writtenLabel = item.text.slice(0, item.text.trimEnd().length - miss.value.length).trimEnd();
      item.text = `${field.anchor}:${item.text.slice(item.writtenLabel.length)}`;
    }
  }
}

export function returnAnchors(lines: readonly Line[]): void {
  for (const line of lines)
    if (line.writtenLabel !== undefined)
      line.text = line.writtenLabel + line.text.slice(anchorAt(line.text)?.valueStart);
}
