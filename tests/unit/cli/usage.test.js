import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listRules, reportJsonSchema } from '../../../src/index.ts';
import { aurigent, folderWith } from './command.js';

test.each([
  [[], 'Usage'],
  [['verify'], '“verify” is not a command'],
  [['check'], 'Name a file'],
  [['check', 'absent.txt'], 'absent.txt: no such file'],
  [['check', '.'], 'no files'],
  [['check', '-', '--strict'], '--strict'],
  [['check', '-', '--format'], '--format'],
  [['check', '-', '--format', 'xml'], 'text, json, csv, sarif or jsonl'],
  [['check', '-', '--fail-on', 'info'], 'error, warning or none'],
  [['check', '-', '--known', 'absent.txt'], 'absent.txt: no such file'],
  [['check', '-', '--authorize', 'ALL'], 'not a classification'],
  [['check', '-', '--disable', 'STATUS_INELIGIBLE'], 'cannot be disabled'],
  [['check', '-', '-'], 'only once'],
  [['rules', '--format', 'csv'], 'text or json'],
  [['schema', 'extra'], 'extra'],
  [['serve', '--port', '70000'], '0 to 65535'],
  [['serve', '--host', ''], '--host'],
])('%j exits with 2, and says why on stderr alone', (args, cause) => {
  expect(aurigent(args, { cwd: folderWith({}), input: '' })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('--version and --help', () => {
  const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url)));
  expect(aurigent(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(aurigent(['check', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit codes') });
});

test('after --, a file named like a flag is checked', () => {
  expect(aurigent(['check', '--', '-h'], { cwd: folderWith({ '-h': '' }) }).status).toBe(1);
});

test('rules lists every code, and marks those that cannot be disabled', () => {
  const { stdout } = aurigent(['rules']);
  for (const { code, can_disable, severity } of listRules())
    expect(stdout).toMatch(new RegExp(`^  ${code} +${can_disable ? '' : '\\* '}${severity} `, 'm'));
  expect(JSON.parse(aurigent(['rules', '--format', 'json']).stdout)).toEqual(listRules());
});

test('schema prints the report’s JSON Schema', () => {
  expect(JSON.parse(aurigent(['schema']).stdout)).toEqual(reportJsonSchema());
});
