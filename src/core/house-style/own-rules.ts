// The rules that a user of the page has added. One that was taken from a record is that record's text, and keeps its classes.
import { unionOf, type AccessClass } from '../access/classes.ts';
import { RULE_KINDS, compacted, type HouseStyle, type RuleKind } from './house-style.ts';

export interface OwnRule {
  kind: RuleKind;
  text: string;
  classes: AccessClass[];
}

export const isSameRule = (a: OwnRule, b: OwnRule): boolean =>
  a.kind === b.kind && compacted(a.text) === compacted(b.text);

export const rulesOf = (style: HouseStyle, classes: AccessClass[] = []): OwnRule[] =>
  RULE_KINDS.flatMap((kind) => (style[kind] ?? []).map((text) => ({ kind, text, classes })));

export function styleOf(rules: readonly OwnRule[]): HouseStyle {
  const textsOf = (wanted: RuleKind): string[] => rules.flatMap(({ kind, text }) => (kind === wanted ? text : []));
  return { ignore: textsOf('ignore'), closing: textsOf('closing') };
}

export function withRules(rules: readonly OwnRule[], added: readonly OwnRule[]): OwnRule[] {
  const all = [...rules];
  for (const rule of added) {
    const index = all.findIndex((other) => isSameRule(other, rule));
    const known = all[index];
    if (known) all[index] = { ...known, classes: unionOf(known.classes, rule.classes) };
    else all.push(rule);
  }
  return all;
}
