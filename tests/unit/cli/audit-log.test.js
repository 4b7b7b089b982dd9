// ACCESS_VIOLATION: the attempt is logged.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE, recordOfDay, withValues } from '../../support/records.js';
import { aurigent, folderWith } from './command.js';

const input = `${recordOfDay(1).replaceAll('ORRERY', 'X')}${withValues({ 'ACCESS CLASSIFICATION': 'INTERNAL' })}`;
const DENYING = ['check', '-', '--authorize', 'EXECUTIVE'];

test.each(['text', 'json', 'csv', 'sarif'])(
  'a denial goes to stderr, and the %s report has none of its text',
  (format) => {
    const { status, stdout, stderr } = aurigent([...DENYING, '--format', format], { input });
    expect([status, stderr]).toEqual([1, 'aurigent: ACCESS_VIOLATION: denied AR-2026-02-09-V1 (INTERNAL) in stdin\n']);
    expect(stdout).toContain('denied');
    expect(stdout).not.toMatch(/kestwick|3c9a57e0|night/i);
  },
);

test('--audit-log gains a line for each denial and for nothing else, whatever --fail-on says', () => {
  const cwd = folderWith({ log: 'earlier\n' });
  aurigent(['check', '-', '--audit-log', 'log'], { cwd, input });
  aurigent([...DENYING, '--audit-log', 'log', '--fail-on', 'none'], { cwd, input });
  const [earlier, added, ...rest] = readFileSync(join(cwd, 'log'), 'utf8').split('\n');
  expect([earlier, rest]).toEqual(['earlier', ['']]);
  expect(JSON.parse(added)).toEqual({
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    event: 'access-denied',
    file: 'stdin',
    sha256: expect.stringMatching(/^[\da-f]{64}$/),
    record_id: 'AR-2026-02-09-V1',
    access_class: 'INTERNAL',
    handled_as: 'INTERNAL',
  });
});

test('nothing is checked if the log cannot be written', () => {
  expect(aurigent(['check', '-', '--audit-log', 'absent/log'], { cwd: folderWith({}), input: SAMPLE })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Cannot write to absent/log'),
  });
});
