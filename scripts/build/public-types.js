// Deletes the type declarations that the library's own do not lead to. tsc writes one for every file that it has seen.
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const FOLDER = fileURLToPath(new URL('../../dist/node/types', import.meta.url));

const reached = new Set([join(FOLDER, 'index.d.ts')]);
for (const path of reached)
  for (const { fileName } of ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles)
    if (fileName.startsWith('.')) reached.add(join(dirname(path), fileName.replace(/\.[jt]s$/, '.d.ts')));

for (const name of readdirSync(FOLDER, { recursive: true })) {
  const path = join(FOLDER, name);
  const isNeeded = [...reached].some((kept) => kept === path || kept.startsWith(join(path, '/')));
  if (!isNeeded) rmSync(path, { recursive: true, force: true });
}
