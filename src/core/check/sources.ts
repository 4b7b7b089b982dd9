import { fieldPath } from '../record/fields.ts';
import type { ValueSource } from '../report.ts';
import type { ParsedField, RuleContext } from '../rules/context.ts';
import { spansBetween } from '../text/printed.ts';

function sourcesOfValue({ source, locator }: RuleContext, { slot, value }: ParsedField): ValueSource[] {
  const spans = spansBetween(source.printed, value.start, value.end);
  if (spans.length > 0) return spans.map(({ start, page, box }) => ({ line: locator.lineOf(start), page, box }));
  const { line: first, page } = locator.placeOf(value.text === '' ? slot.start : value.start);
  return value.text
    .split('\n')
    .flatMap((text, index) => (index === 0 || text.trim() !== '' ? { line: first + index, page } : []));
}

/** Where each value stands, by its path: every line of print in a PDF, and else every line that has text. */
export const sourcesOf = (context: RuleContext): Record<string, ValueSource[]> =>
  Object.fromEntries(
    context.fields.map((parsed) => [fieldPath(parsed.field, parsed.group.index), sourcesOfValue(context, parsed)]),
  );
