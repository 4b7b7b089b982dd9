import * as z from 'zod';
import { ACCESS_CLASSES } from './access/classes.ts';
import { canDisable, isFindingCode, type FindingCode } from './findings/registry.ts';

const isOptional = (code: string): code is FindingCode => isFindingCode(code) && canDisable(code);

/** What a user of the page can choose. Each part falls back on its own, so one bad value does not undo the others. */
export const settingsSchema = z.object({
  remember: z.boolean().catch(true),
  /** Absent until the user has chosen. */
  bareLabels: z.boolean().optional().catch(undefined),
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

export const describeChanges = (before: Settings, after: Settings): string[] => [
  ...(before.remember === after.remember ? [] : [`Remembering switched ${after.remember ? 'on' : 'off'}`]),
  ...(!before.bareLabels === !after.bareLabels
    ? []
    : [`Bare labels ${after.bareLabels ? 'allowed' : 'no longer allowed'}`]),
  ...switched(before.switchedOff, after.switchedOff, 'Access to'),
  ...switched(before.disabled, after.disabled, 'Check'),
];
