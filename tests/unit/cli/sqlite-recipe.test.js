// Runs the recipe as the manual prints it.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onPath } from '../../support/browser.js';
import { idOf, record } from '../../support/ferry-records.js';
import { COMMAND, folderWith } from './command.js';

const MANUAL = readFileSync(new URL('../../../docs/command-and-library.md', import.meta.url), 'utf8');
const [, RECIPE] = /```sh\n([^`]*sqlite3 -bail[^`]*)```/.exec(MANUAL);

// `.ci/run` installs SQLite.
test.skipIf(!onPath('sqlite3'))('it finds any word of a body, and a failed check leaves the index', () => {
  const cwd = folderWith({ 'records/a.txt': `${record(1)}\nLighthouses come next.\n`, 'records/b.txt': record(2) });
  const run = (script) => spawnSync('sh', ['-c', script, process.execPath, COMMAND], { cwd, encoding: 'utf8' }).stdout;
  const rebuild = () => run(`node="$0"; command="$1"; aurigent() { "$node" "$command" "$@"; }\n${RECIPE}`);
  const found = (word) => run(`sqlite3 index.db "SELECT id FROM entries WHERE entries MATCH '${word}'"`).trim();
  rebuild();
  expect([found('lighthouses'), found('definition')]).toEqual([`${idOf(1)}-E1`, '']);
  rmSync(join(cwd, 'records'), { recursive: true });
  rebuild();
  expect(found('lighthouses')).toBe(`${idOf(1)}-E1`);
});
