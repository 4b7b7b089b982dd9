import { groupsOf, slotOf, type Group, type Slot } from '../parse/model.ts';
import type { RuleFunction } from './context.ts';

const isInOrder = ({ slots }: Group): boolean =>
  slots.every((slot, index) => index === 0 || slot.field.rank >= (slots[index - 1]?.field.rank ?? 0));

/** The slot that is on the wrong side of the most others: the one that a person would move. */
function mostDisplaced(slots: readonly Slot[]): Slot | undefined {
  const clashes = slots.map(
    (slot, index) =>
      slots.filter((other, at) => at !== index && at < index !== other.field.rank < slot.field.rank).length,
  );
  const most = Math.max(...clashes);
  return most > 0 ? slots[clashes.indexOf(most)] : undefined;
}

export const fieldOrder: RuleFunction = (context) => {
  const firstEntryStart = context.record.entries[0]?.slots[0]?.start ?? Infinity;
  for (const group of groupsOf(context.record)) {
    const isFirst = (slot: Slot): boolean => slotOf(group, slot.field) === slot;
    const late =
      group.index < 0 ? group.slots.find((slot) => slot.start > firstEntryStart && isFirst(slot)) : undefined;
    if (late) {
      context.report(
        'FIELD_ORDER',
        context.atAnchor(late, group),
        `${late.field.anchor} belongs above the first entry.`,
      );
      continue;
    }
    const displaced = isInOrder(group) ? undefined : mostDisplaced(group.slots.filter(isFirst));
    if (!displaced) continue;
    const before = group.first.slice(0, displaced.field.rank).findLast((slot) => slot !== undefined);
    const message = `${displaced.field.anchor} is out of order: it belongs ${before ? `after ${before.field.anchor}` : 'first'}.`;
    context.report('FIELD_ORDER', context.atAnchor(displaced, group), message);
  }
};
