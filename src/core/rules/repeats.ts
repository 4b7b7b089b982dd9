import { groupsOf, slotOf } from '../parse/model.ts';
import { interpret, readValue } from '../parse/values.ts';
import { quote } from '../wording.ts';
import type { RuleFunction } from './context.ts';

export const repeats: RuleFunction = (context) => {
  for (const group of groupsOf(context.record)) {
    for (const slot of group.slots) {
      const first = slotOf(group, slot.field) === slot ? undefined : context.get(slot.field.anchor, group);
      if (!first) continue;
      const earlier = first.value.text;
      const later = readValue(context.source, slot).text;
      const { anchor } = slot.field;
      const firstLine = context.lineOf(first.slot.start);
      if (mean(slot, earlier) === mean(slot, later)) {
        const message = `${anchor} is already on line ${firstLine}, with the same value. Remove one of the two.`;
        context.report('ANCHOR_REPEATED', context.atAnchor(slot, group), message);
      } else {
        const message = `${anchor} is ${quote(later)} here, but ${quote(earlier)} on line ${firstLine}. Keep the right one.`;
        context.report('ANCHOR_CONFLICT', context.atAnchor(slot, group), message);
      }
    }
  }
};

const mean = (...value: Parameters<typeof interpret>): string => JSON.stringify(interpret(...value)) ?? value[1];
