import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { CORPUS } from '../../support/corpus.js';

const LIBRARY = new URL('../../../dist/node/index.js', import.meta.url);
const FILES = [
  'pdf/libreoffice-pdfa.pdf',
  'pdf/predefined-cmap.pdf',
  'docx/runs.docx',
  'html/table.html',
  '../signed/rsa.pdf',
];

/** With these, the host’s own zod finds the descriptions in `reportSchema`. */
const SHARED_BY_ZOD = ['globalThis.__zod_globalConfig', 'globalThis.__zod_globalRegistry'];

/** Runs in a process of its own, and prints what the library has added to the built-ins or changed in them. */
async function changesTo(library, paths) {
  const { readFileSync } = await import('node:fs');
  const owners = { globalThis, TypedArray: Object.getPrototypeOf(Uint8Array.prototype) };
  for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z]/.test(name)))
    Object.assign(owners, { [name]: globalThis[name], [`${name}.prototype`]: globalThis[name]?.prototype });
  const survey = () =>
    new Map(
      Object.entries(owners).flatMap(([name, owner]) =>
        Object.entries(Object.getOwnPropertyDescriptors(owner ?? {})).map(([key, { value, get }]) => [
          `${name}.${key}`,
          get ?? value,
        ]),
      ),
    );
  // Node sets these up when they are first used.
  void [atob, btoa];
  const before = survey();
  const { check } = await import(library);
  const { documents } = await check(paths.map((name) => ({ name, content: readFileSync(name) })));
  const changed = [...survey()].filter(([key, value]) => !before.has(key) || !Object.is(before.get(key), value));
  console.log(
    JSON.stringify({
      verdicts: documents.map(({ records }) => records[0].verdict),
      changed: changed.map(([key]) => key),
    }),
  );
}

test('the library leaves its host’s built-ins as they were', () => {
  const paths = FILES.map((path) => fileURLToPath(new URL(path, CORPUS)));
  const script = `(${changesTo.toString().replaceAll('__vite_ssr_dynamic_import__', 'import')})(${JSON.stringify(LIBRARY)}, ${JSON.stringify(paths)})`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual({ verdicts: FILES.map(() => 'accepted'), changed: SHARED_BY_ZOD });
});
