// Which field each line is in. Readers ask here, since whether an anchor is live cannot be told without looking ahead.
import type { Field } from '../record/fields.ts';
import type { DividerKind } from '../text/source.ts';
import { parseRecords } from './assemble.ts';
import { groupsOf } from './model.ts';

export interface LineLabel {
  /** Undefined before the first anchor, and from a divider to the next anchor. */
  field: Field | undefined;
  /** The line opens with that field's live anchor. */
  opensField: boolean;
  /** The field of the last live anchor, even if a divider has ended it. */
  lastField: Field | undefined;
}

/** One label for each line, in their order. */
export function labelLines(lines: readonly { text: string; divider?: DividerKind }[]): LineLabel[] {
  const dividers = new Map<number, DividerKind>();
  let offset = 0;
  const starts = lines.map(({ text, divider }) => {
    const start = offset;
    if (divider) dividers.set(start, divider);
    offset += text.length + 1;
    return start;
  });
  const text = lines.map((line) => line.text.replaceAll('\n', ' ')).join('\n');
  const slots = [...parseRecords({ text, dividers })]
    .flatMap((record) => [...record.orphans, ...groupsOf(record).flatMap((group) => group.slots)])
    .sort((a, b) => a.start - b.start);
  let next = 0;
  return starts.map((start) => {
    while ((slots[next]?.start ?? Infinity) <= start) next++;
    const slot = slots[next - 1];
    const field = slot && (start < slot.end || start === slot.start) ? slot.field : undefined;
    return { field, opensField: start === slot?.start, lastField: slot?.field };
  });
}
