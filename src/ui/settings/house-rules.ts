import { isSameRule, withRules, type OwnRule } from '../../core/house-style/own-rules.ts';
import { attempt, notify } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';

const ownRules = (): OwnRule[] => session.state?.settings.houseRules ?? [];

const without = (rules: readonly OwnRule[]): OwnRule[] =>
  ownRules().filter((own) => !rules.some((rule) => isSameRule(own, rule)));

const store = (houseRules: OwnRule[]): Promise<void> => attempt(() => session.call('changeSettings', { houseRules }));

/** `news` words the message from how many of the rules were new. */
export async function addRules(rules: readonly OwnRule[], news: (added: number) => string): Promise<void> {
  const added = withRules([], rules).filter((rule) => !ownRules().some((own) => isSameRule(own, rule)));
  await store(withRules(ownRules(), rules));
  const undo = { label: 'Undo', run: () => void store(without(added)) };
  notify(news(added.length), 'plain', added.length > 0 ? undo : undefined);
}

export async function removeRule(rule: OwnRule): Promise<void> {
  await store(without([rule]));
  notify('Removed from the house style.', 'plain', {
    label: 'Undo',
    run: () => void store(withRules(ownRules(), [rule])),
  });
}
