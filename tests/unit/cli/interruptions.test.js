import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recordOfDay } from '../../support/records.js';
import { COMMAND, folderWith } from './command.js';

const posix = test.skipIf(process.platform === 'win32');

posix.each(['csv', 'json', 'jsonl', 'sarif', 'text'])('a %s report that is cut short is a failure', (format) => {
  const cwd = folderWith({
    'a.txt': Array.from({ length: 40 }, (_, day) => recordOfDay(2 * day + 1, 2 * day)).join('\n'),
  });
  const script = `trap '' XFSZ; ulimit -f 2; exec "$0" "$1" check --format ${format} a.txt > report`;
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, COMMAND], { cwd, encoding: 'utf8' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/write the output/);
});

posix('after Ctrl-C, the audit log has the denials so far', async () => {
  const days = Array.from({ length: 1500 }, (_, day) => day);
  const cwd = folderWith(
    Object.fromEntries(days.map((day) => [`in/${day}.txt`, recordOfDay(day, null, { accessClass: 'RESTRICTED' })])),
  );
  const command = spawn(process.execPath, [COMMAND, 'check', 'in', '--authorize', 'EXECUTIVE', '--audit-log', 'log'], {
    cwd,
  });
  let said = '';
  command.stderr.on('data', (chunk) => {
    said += chunk;
    if (said.split('ACCESS_VIOLATION').length > 2) command.kill('SIGINT');
  });
  expect(await once(command, 'exit')).toEqual([null, 'SIGINT']);
  const logged = readFileSync(join(cwd, 'log'), 'utf8').trim().split('\n');
  expect(logged.length).toBeLessThan(days.length);
  expect(JSON.parse(logged[0])).toMatchObject({ event: 'access-denied', handled_as: 'RESTRICTED' });
});
