import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';

export const CORPUS = new URL('../../fixtures/corpus/', import.meta.url);
const EXPECTED = '.expected.json';

const paths = readdirSync(CORPUS, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\/.*\./.test(path))
  .sort();

export const readSource = (path) => readFileSync(new URL(path, CORPUS));

/** The paths of the source files, such as `pdf/scanned.pdf`: of one folder, or of all. */
export const sourcePaths = (folder = '') => paths.filter((path) => path.startsWith(folder) && !path.endsWith(EXPECTED));

export const CASE_NAMES = paths
  .filter((path) => path.endsWith(EXPECTED))
  .map((path) => path.slice(0, -EXPECTED.length));

export function readCase(name) {
  const expected = JSON.parse(readSource(name + EXPECTED));
  return { ...expected, files: expected.files.map((file) => posix.join(posix.dirname(name), file)) };
}
