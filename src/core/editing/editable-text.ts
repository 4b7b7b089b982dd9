import type { ShownSource } from '../check/checked.ts';
import { isSectionTitle, isUpperCaseTitle } from '../parse/dividers.ts';
import { anchorAt, isBareAnchor } from '../record/anchors.ts';

const RULE = '-----';

/** The heading as a line that a rule makes a title of, unless it is too long for one. */
function asTitle(heading: string): string | undefined {
  const capitals = heading.toUpperCase().trim();
  return [capitals, `HEADING: ${capitals}`].find((title) => isUpperCaseTitle(title) && !anchorAt(title));
}

/** Lines of a source as plain text that reads the same: dividers that only the layout showed are written out. */
export function asEditableText({ text, dividers }: Pick<ShownSource, 'text' | 'dividers'>, firstLine = 1): string {
  if (dividers.length === 0) return text;
  const kinds = new Map(dividers.map(({ line, kind }) => [line - firstLine, kind]));
  const lines = text.split('\n').flatMap((line, index, all) => {
    const kind = kinds.get(index);
    if (!kind || isSectionTitle(line.trim())) return [line];
    // The blank line keeps the rule from making a title of a value in capitals.
    if (kind === 'rule') return isBareAnchor(all[index - 1] ?? '') ? [RULE] : ['', RULE];
    const title = kind === 'heading' ? asTitle(line) : undefined;
    return title ? ['', title, RULE] : ['', RULE, anchorAt(line) ? `   ${line}` : line];
  });
  return lines.join('\n');
}
