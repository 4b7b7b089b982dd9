import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** The built command, which `npm test` builds first. */
export const COMMAND = fileURLToPath(new URL('../../../dist/node/cli.js', import.meta.url));

export function aurigent(args, { node = [], ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, COMMAND, ...args], {
    encoding: 'utf8',
    ...options,
  });
  return { status, stdout, stderr };
}

export const documentsOf = (args, options) =>
  JSON.parse(aurigent(['check', '--format', 'json', ...args], options).stdout).documents;

/** A folder that holds these files until the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'aurigent-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
