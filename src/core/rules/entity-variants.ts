import { essenceOf } from '../record/entities.ts';
import { splitList } from '../parse/values.ts';
import { quote } from '../wording.ts';
import type { RuleFunction } from './context.ts';

// The same few names recur all through an archive.
const essences = new Map<string, string>();
const ESSENCES_KEPT = 5_000;

function cachedEssenceOf(name: string): string {
  let essence = essences.get(name);
  if (essence === undefined) {
    if (essences.size >= ESSENCES_KEPT) essences.clear();
    essences.set(name, (essence = essenceOf(name)));
  }
  return essence;
}

export const entityVariants: RuleFunction = (context) => {
  const firstSpellings = new Map<string, { name: string; offset: number }>();
  const seen = new Set<string>();
  for (const parsedField of context.inEntries('ENTITY')) {
    for (const name of splitList(parsedField.value.text)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const essence = cachedEssenceOf(name);
      const first = firstSpellings.get(essence);
      if (first) {
        const message = `${quote(name)} is spelt ${quote(first.name)} on line ${context.lineOf(first.offset)}. Use one spelling.`;
        context.report('ENTITY_VARIANT', context.atValue(parsedField), message);
      } else firstSpellings.set(essence, { name, offset: parsedField.value.start });
    }
  }
};
