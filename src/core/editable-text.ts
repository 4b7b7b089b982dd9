import type { ShownSource } from './checked.ts';
import { isSectionTitle } from './parse/dividers.ts';

const RULE = '-----';

/** Lines of a source as plain text that reads the same: dividers that only the layout showed are written out. */
export function asEditableText({ text, dividers }: Pick<ShownSource, 'text' | 'dividers'>, firstLine = 1): string {
  if (dividers.length === 0) return text;
  const kinds = new Map(dividers.map(({ line, kind }) => [line - firstLine, kind]));
  const lines = text.split('\n').flatMap((line, index) => {
    const kind = kinds.get(index);
    if (!kind || isSectionTitle(line.trim())) return [line];
    // The blank line keeps the rule from making a title of a value in capitals.
    if (kind === 'rule') return ['', RULE];
    return kind === 'heading' ? ['', line.toUpperCase(), RULE] : ['', RULE, line];
  });
  return lines.join('\n');
}
