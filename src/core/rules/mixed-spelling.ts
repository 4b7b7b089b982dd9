import { groupsOf } from '../parse/model.ts';
import { count } from '../wording.ts';
import type { RuleFunction } from './context.ts';

export const mixedSpelling: RuleFunction = (context) => {
  const groups = groupsOf(context.record);
  if (!groups.some(({ slots }) => slots.some((slot) => slot.underscored))) return;
  const twoWords = groups.flatMap((group) =>
    group.slots.filter(({ field }) => field.anchor.includes(' ')).map((slot) => ({ slot, group })),
  );
  const oddAreUnderscored = twoWords.filter(({ slot }) => slot.underscored).length * 2 <= twoWords.length;
  const odd = twoWords.filter(({ slot }) => slot.underscored === oddAreUnderscored);
  if (!odd[0]) return;

  const [theirs, usual] = oddAreUnderscored ? ['an underscore', 'spaces'] : ['a space', 'underscores'];
  const edits = odd.map(({ slot: { field, start } }) => {
    const name = oddAreUnderscored ? field.anchor : field.anchor.replace(' ', '_');
    const nameEnd = context.text.indexOf(':', start);
    return context.edit({ start: nameEnd - name.length, end: nameEnd }, name);
  });
  const others = odd.length > 1 ? `, like ${count(odd.length - 1, 'other anchor')}` : '';
  const message = `${odd[0].slot.field.anchor} is written with ${theirs}${others}, while the rest of the record uses ${usual}.`;
  context.report('MIXED_SPELLING', context.atAnchor(odd[0].slot, odd[0].group), message, {
    title: `Use ${usual} throughout`,
    edits,
  });
};
