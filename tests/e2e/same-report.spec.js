import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, fixture, test } from './support/app.js';
import { DIST } from './support/site.js';

const CORPUS = new URL('../../fixtures/corpus/', import.meta.url);
const COMMAND = fileURLToPath(new URL('node/cli.js', DIST));

for (const { name: folder } of readdirSync(CORPUS, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  test(`the page and the command give the same report on ${folder}/`, async ({ app, page }) => {
    const cwd = new URL(`${folder}/`, CORPUS);
    const names = readdirSync(cwd);
    const { stdout } = spawnSync(process.execPath, [COMMAND, 'check', '--format', 'json', ...names], {
      cwd,
      maxBuffer: 1e8,
    });

    await page.getByRole('switch', { name: 'Remember records' }).uncheck();
    await app.choose(names.map((name) => fixture(`corpus/${folder}/${name}`)));
    await page.addLocatorHandler(page.getByRole('dialog'), () => app.button('It stays on this system').click());
    await expect(app.status).toContainText(`${names.length} files`, { timeout: 120_000 });
    const { text } = await app.download(async () => {
      await app.pick('Export', 'JSON report');
      await expect(app.message).toContainText('Downloaded');
    });

    const { documents } = JSON.parse(text);
    expect(documents).toHaveLength(names.length);
    expect(documents).toEqual(JSON.parse(stdout).documents);
  });
}
