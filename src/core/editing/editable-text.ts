import { groupedBy } from '../grouping.ts';
import { FIELDS, type Field } from '../record/fields.ts';
import type { ShownSource } from '../check/checked.ts';
import { isSectionTitle, isUpperCaseTitle } from '../parse/dividers.ts';
import { nearMissAt } from '../parse/near-miss.ts';
import { anchorAt, isBareAnchor } from '../record/anchors.ts';

const RULE = '-----';

/** The heading as a line that a rule makes a title of, unless it is too long for one. */
function asTitle(heading: string): string | undefined {
  const capitals = heading.toUpperCase().trim();
  return [capitals, `HEADING: ${capitals}`].find((title) => isUpperCaseTitle(title) && !anchorAt(title));
}

/** The fields that have fewer anchors than others of their scope. A heading that looks like one of them may be it. */
function lackingFields(lines: readonly string[]): Set<Field> {
  const anchors = groupedBy(
    lines.flatMap((line) => anchorAt(line)?.field ?? []),
    (field) => field,
  );
  const amountOf = (field: Field): number => anchors.get(field)?.length ?? 0;
  return new Set(
    FIELDS.filter((field) => FIELDS.some((other) => other.scope === field.scope && amountOf(other) > amountOf(field))),
  );
}

/** Lines of a source as plain text that reads the same: dividers that only the layout showed are written out. */
export function asEditableText({ text, dividers }: Pick<ShownSource, 'text' | 'dividers'>, firstLine = 1): string {
  if (dividers.length === 0) return text;
  const kinds = new Map(dividers.map(({ line, kind }) => [line - firstLine, kind]));
  const written = text.split('\n');
  const lacking = lackingFields(written);
  // A mistyped anchor can look like a heading, and must keep its finding and its fix.
  const isMistypedAnchor = (line: string): boolean => {
    const nearMiss = nearMissAt(line, 0);
    return nearMiss !== undefined && !nearMiss.slips.includes('colon') && lacking.has(nearMiss.field);
  };
  const lines = written.flatMap((line, index, all) => {
    const kind = kinds.get(index);
    if (!kind || isSectionTitle(line.trim()) || (kind === 'heading' && isMistypedAnchor(line))) return [line];
    // The blank line keeps the rule from making a title of a value in capitals.
    if (kind === 'rule') return isBareAnchor(all[index - 1] ?? '') ? [RULE] : ['', RULE];
    const title = kind === 'heading' ? asTitle(line) : undefined;
    return title ? ['', title, RULE] : ['', RULE, anchorAt(line) ? `   ${line}` : line];
  });
  return lines.join('\n');
}
