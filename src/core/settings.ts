import * as z from 'zod';
import { ACCESS_CLASSES } from './access/classes.ts';
import { canDisable, isFindingCode, type FindingCode } from './findings/registry.ts';
import { RULE_KINDS } from './house-style/house-style.ts';
import { isSameRule, type OwnRule } from './house-style/own-rules.ts';
import { count } from './wording.ts';

const isOptional = (code: string): code is FindingCode => isFindingCode(code) && canDisable(code);

/** What a user of the page can choose. Each part falls back on its own, so one bad value does not undo the others. */
export const settingsSchema = z.object({
  remember: z.boolean().catch(true),
  /** Absent until the user has chosen. */
  bareLabels: z.boolean().optional().catch(undefined),
  /** Absent until the user has added one. */
  houseRules: z
    .array(
      z.object({ kind: z.enum(RULE_KINDS), text: z.string().trim().min(1), classes: z.array(z.enum(ACCESS_CLASSES)) }),
    )
    .optional()
    .catch(undefined),
  switchedOff: z.array(z.enum(ACCESS_CLASSES)).catch([]),
  disabled: z
    .array(z.string())
    .catch([])
    .transform((codes) => codes.filter(isOptional)),
});

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = { remember: true, switchedOff: [], disabled: [] };

function switched(before: readonly string[], after: readonly string[], kind: string): string[] {
  return [
    ...after.filter((name) => !before.includes(name)).map((name) => `${kind} ${name} switched off`),
    ...before.filter((name) => !after.includes(name)).map((name) => `${kind} ${name} switched on`),
  ];
}

/** The lines are counted and never quoted, since they may be a record's. */
function changesOfHouseStyle({ houseRules: before = [] }: Settings, { houseRules: after = [] }: Settings): string[] {
  const onlyIn = (rules: OwnRule[], others: OwnRule[]): number =>
    rules.filter((rule) => !others.some((other) => isSameRule(rule, other))).length;
  return Object.entries({ 'added to': onlyIn(after, before), 'removed from': onlyIn(before, after) })
    .filter(([, lines]) => lines > 0)
    .map(([change, lines]) => `${count(lines, 'line')} ${change} the house style`);
}

export const describeChanges = (before: Settings, after: Settings): string[] => [
  ...(before.remember === after.remember ? [] : [`Remembering switched ${after.remember ? 'on' : 'off'}`]),
  ...(!before.bareLabels === !after.bareLabels
    ? []
    : [`Bare labels ${after.bareLabels ? 'allowed' : 'no longer allowed'}`]),
  ...changesOfHouseStyle(before, after),
  ...switched(before.switchedOff, after.switchedOff, 'Access to'),
  ...switched(before.disabled, after.disabled, 'Check'),
];
