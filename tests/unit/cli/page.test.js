import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE } from '../../support/records.js';
import { aurigent, folderWith } from './command.js';

const page = (cwd, ...flags) => aurigent(['page', ...flags], { cwd, maxBuffer: 1e8 });
const blockOf = (html, id) => JSON.parse(new RegExp(`id="${id}">([^<]*)`).exec(html)[1]);

test('the page gets the policy and the IDs, and an upgrade takes the policy from the page before', () => {
  const list = 'record_id\nAR-2026-02-02-V1\n</script>1é\nAR-2026-01-26-V1,x\n';
  const folder = folderWith({ policy: Buffer.from('\ufeff{ "authorize": ["EXECUTIVE"] }', 'utf16le'), list });
  const { stdout, stderr } = page(folder, '--policy', 'policy', '--known', 'list');
  const policy = { authorize: ['EXECUTIVE'], retain: 'records', restrictedExport: 'confirm' };
  expect(blockOf(stdout, 'policy')).toEqual(policy);
  expect(blockOf(stdout, 'known-ids')).toEqual(['</script>1é', 'AR-2026-01-26-V1', 'AR-2026-02-02-V1']);
  expect(/\P{ASCII}/u.test(stdout)).toBe(false);
  expect(stderr).toContain('passed over 1 line');
  writeFileSync(join(folder, 'index.html'), stdout);
  expect(blockOf(page(folder, '--policy', 'index.html').stdout, 'policy')).toEqual(policy);
});

test.each([
  ['--policy', '{ "authorize": [], "retian": "ids" }', 'retian'],
  ['--policy', '{', 'not valid JSON'],
  ['--known', SAMPLE, 'is a record'],
  ['--known', 'Dear all', 'holds no ID'],
])('bad input to %s writes no page', (flag, file, cause) => {
  expect(page(folderWith({ file }), flag, 'file')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('an upgrade from the old page keeps its known IDs, unless others are given', () => {
  const cwd = folderWith({ 'old.txt': 'AR-2026-01-05-V1\n', 'new.txt': 'AR-2026-01-12-V1\n' });
  const pageWith = (...flags) => page(cwd, ...flags).stdout;
  const knownIn = (html) => blockOf(html, 'known-ids');
  writeFileSync(join(cwd, 'old.html'), pageWith('--known', 'old.txt'));
  expect(knownIn(pageWith('--policy', 'old.html'))).toEqual(['AR-2026-01-05-V1']);
  expect(knownIn(pageWith('--policy', 'old.html', '--known', 'new.txt'))).toEqual(['AR-2026-01-12-V1']);
});
