import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));

const importsOf = (file) =>
  [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/from '(\.[^']+\.(?:ts|svelte))'/g)].map(([, path]) =>
    join(dirname(file), path),
  );

test('no source files import each other in a circle, not even for types', () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => /\.(?:ts|svelte)$/.test(file));
  const [done, circles] = [new Set(), []];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (done.has(file)) return;
    done.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  }
  for (const file of files) visit(file, []);
  expect(files.length).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});
