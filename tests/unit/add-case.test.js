import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { CORPUS, readCase } from '../support/corpus.js';
import { folderWith } from './cli/command.js';

const SCRIPT = fileURLToPath(new URL('../../scripts/add-case.js', import.meta.url));

test('a file becomes a case in the corpus’s form, and no case is written over', () => {
  const folder = folderWith({});
  const file = fileURLToPath(new URL('html/table.html', CORPUS));
  const add = () => spawnSync(process.execPath, [SCRIPT, file], { env: { ...process.env, CORPUS: folder } }).status;
  expect(add()).toBe(0);
  const written = JSON.parse(readFileSync(join(folder, 'html/table.expected.json'), 'utf8'));
  const [{ verdict, errors, warnings, extraction }] = readCase('html/table').records;
  expect(written).toMatchObject({ files: ['table.html'], records: [{ verdict, errors, warnings, extraction }] });
  expect(add()).toBe(2);
});
