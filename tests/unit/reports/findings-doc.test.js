import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listRules } from '../../../src/reports/rules.ts';
import { PAGE, findingsPage } from '../../scripts/findings-doc.js';

test('docs/findings.md is current (tests/scripts/findings-doc.js writes it)', () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(findingsPage(listRules()));
});
