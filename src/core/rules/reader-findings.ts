import { findAnchor } from '../record/anchors.ts';
import { fieldPath } from '../record/fields.ts';
import { lastAtOrBefore, lineEndAt } from '../text/locator.ts';
import type { ParsedField, RuleFunction, RuleContext } from './context.ts';

/** The items whose offsets fall within the record. They are in ascending order. */
function within<T extends { offset?: number }>({ record, text }: RuleContext, items: readonly T[]): T[] {
  const upTo = (offset: number): number => lastAtOrBefore(items, offset, (item) => item.offset ?? -1) + 1;
  return items.slice(upTo(record.start - 1), record.end === text.length ? items.length : upTo(record.end - 1));
}

function fieldFinder({ fields }: RuleContext): (offset: number) => ParsedField | undefined {
  const ordered = fields.toSorted((a, b) => a.slot.start - b.slot.start);
  return (offset) => {
    const parsedField = ordered[lastAtOrBefore(ordered, offset, ({ slot }) => slot.start)];
    return parsedField && offset < parsedField.slot.end ? parsedField : undefined;
  };
}

const pathOf = (parsedField: ParsedField | undefined): string | undefined =>
  parsedField && fieldPath(parsedField.field, parsedField.group.index);

/** What the reader said about lines of this record. */
export const readerFindings: RuleFunction = (context) => {
  const findings = within(context, context.source.findings);
  if (findings.length === 0) return;
  const fieldAt = fieldFinder(context);
  for (const { code, message, offset: start = 0 } of findings) {
    const parsedField = fieldAt(start);
    // An uncertain layout in a title or in closing text cannot change a value.
    const outside = start < (context.fields[0]?.slot.start ?? 0) || start > context.record.contentEnd;
    if (outside && !parsedField && (code === 'LAYOUT_UNCERTAIN' || code === 'UNREADABLE_CHARACTERS')) continue;
    context.report(code, { start, end: lineEndAt(context.text, start), path: pathOf(parsedField) }, message);
  }
};

export const hiddenText: RuleFunction = (context) => {
  const hidden = within(context, context.source.hidden);
  if (hidden.length === 0) return;
  const fieldAt = fieldFinder(context);
  let lastReported = -1;
  for (const { offset: start, text } of hidden) {
    const anchor = findAnchor(text);
    const parsedField = fieldAt(start);
    if ((!anchor && !parsedField) || start === lastReported) continue;
    lastReported = start;
    // Never quoted: it could be anything, a record of another classification included.
    const message = anchor
      ? `Hidden text here holds the anchor ${anchor.field.anchor}. It was left out.`
      : `Hidden text lies inside ${parsedField?.field.anchor}. It was left out.`;
    context.report('HIDDEN_TEXT', { start, end: lineEndAt(context.text, start), path: pathOf(parsedField) }, message);
  }
};

// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const UNREADABLE = /[\ufffd\ue000-\uf8ff\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f]/;

export const unreadableCharacters: RuleFunction = (context) => {
  if (context.source.plain || !UNREADABLE.test(context.text.slice(context.record.start, context.record.end))) return;
  for (const parsedField of context.fields) {
    const index = parsedField.value.text.search(UNREADABLE);
    if (index < 0) continue;
    const start = parsedField.value.start + index;
    const message = `${parsedField.field.anchor} holds a character that could not be read. Compare it with the original.`;
    context.report('UNREADABLE_CHARACTERS', { start, end: start + 1, path: pathOf(parsedField) }, message);
  }
};
