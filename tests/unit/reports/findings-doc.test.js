import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE, findingsPage } from '../../../scripts/findings-doc.js';
import { listRules } from '../../../src/reports/rules.ts';

test('docs/findings.md is current (scripts/findings-doc.js writes it)', () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(findingsPage(listRules()));
});
