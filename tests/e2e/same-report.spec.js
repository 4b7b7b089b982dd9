import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CORPUS, sourcePaths } from '../support/corpus.js';
import { expect, fixture, test } from './support/app.js';
import { DIST } from './support/site.js';

const COMMAND = fileURLToPath(new URL('node/cli.js', DIST));

test('the page and the command give the same report on the corpus', async ({ app }) => {
  // The designs differ in layout, which is worked out by the same code in both.
  const names = sourcePaths().filter((name) => !name.startsWith('designs/'));
  const command = new Promise((resolve) =>
    execFile(
      process.execPath,
      [COMMAND, 'check', '--format', 'json', ...names],
      { cwd: CORPUS, maxBuffer: 1e8 },
      (_, stdout) => resolve(stdout),
    ),
  );

  await app.remember(false);
  await app.drop(names.map((name) => ({ ...fixture(`corpus/${name}`), name })));
  await expect(app.status).toContainText(`${names.length} files`, { timeout: 120_000 });
  const { text } = await app.download(async () => {
    await app.pick('Export', 'JSON report');
    await app.button('It stays on this system').click();
  });

  const { documents } = JSON.parse(text);
  expect(documents).toHaveLength(names.length);
  // The page puts cp932 before cp1251, and the command after it.
  const byName = (all) => all.toSorted((a, b) => a.name.localeCompare(b.name));
  expect(byName(documents)).toEqual(byName(JSON.parse(await command).documents));
});
