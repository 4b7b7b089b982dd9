import { expect, test } from 'vitest';
import { narrowed, parsePolicy } from '../../../src/core/access/policy.ts';
import { DEFAULT_SETTINGS, describeChanges, settingsSchema } from '../../../src/core/settings.ts';

test('a policy needs only its classifications', () => {
  expect(parsePolicy('{ "authorize": ["INTERNAL"] }')).toEqual({
    policy: { authorize: ['INTERNAL'], retain: 'records', restrictedExport: 'confirm' },
    fault: null,
  });
});

test.each([
  [null, 'no policy block'],
  ['{ "authorize": ["EXECUTIVE"], }', 'not valid JSON'],
  ['{}', 'authorize'],
  ['{ "authorize": ["executive"] }', 'authorize[0]'],
  ['{ "authorize": ["EXECUTIVE"], "retain": "all" }', 'retain'],
  ['{ "authorize": ["EXECUTIVE"], "restrictedExports": "never" }', 'restrictedExports'],
])('%s authorizes nothing, and says why', (json, cause) => {
  expect(parsePolicy(json)).toEqual({
    policy: { authorize: [], retain: 'ids', restrictedExport: 'never' },
    fault: expect.stringContaining(cause),
  });
});

test('a user can only narrow it', () => {
  expect(narrowed({ authorize: ['EXECUTIVE', 'INTERNAL'] }, ['INTERNAL', 'RESTRICTED']).authorize).toEqual([
    'EXECUTIVE',
  ]);
});

test('stored settings cannot switch off an error or a condition, and one bad value leaves the rest', () => {
  const disabled = ['CHAIN_BROKEN', 'ANCHOR_CONFLICT', 'PLACEHOLDER', 'toString'];
  expect(settingsSchema.parse({ remember: 'no', switchedOff: ['INTERNAL'], disabled })).toEqual({
    remember: true,
    switchedOff: ['INTERNAL'],
    disabled: ['PLACEHOLDER'],
  });
});

test('each change of settings is put into words', () => {
  const before = { ...DEFAULT_SETTINGS, disabled: ['PLACEHOLDER'] };
  expect(describeChanges(before, { remember: false, switchedOff: ['INTERNAL'], disabled: [] })).toEqual([
    'Remembering switched off',
    'Access to INTERNAL switched off',
    'Check PLACEHOLDER switched on',
  ]);
});
