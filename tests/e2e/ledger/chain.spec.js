import { idOf, manyIds, record } from '../../support/ferry-records.js';
import { textFile } from '../support/app.js';
import { Ledger, expect, test } from './ledger.js';

test('a chain holds across a restart of the browser', async ({ playwright, launchOptions, site }, testInfo) => {
  async function visit(work) {
    const context = await playwright.chromium.launchPersistentContext(testInfo.outputPath('profile'), launchOptions);
    try {
      await work(await new Ledger(await context.newPage()).open(site.url));
    } finally {
      await context.close();
    }
  }
  await visit(async (app) => {
    expect(await app.page.evaluate(() => [crypto.subtle, navigator.locks])).toEqual([undefined, undefined]);
    await app.add(record(1));
  });
  await visit(async (app) => {
    await app.add(record(2, { after: 1 }));
    await expect(app.result).toContainText('The chain holds');
    await app.tab('Chain');
    await expect(app.counts).toContainText('2 accepted');
    await app.expectVerified('intact: 2 events');
  });
});

test('a break heals when the predecessor arrives, in the result and in the ledger', async ({ app }) => {
  await app.add(record(3, { after: 2 }));
  await expect(app.findings).toContainText(['CHAIN_BROKEN']);
  const watcher = await app.anotherTab();
  await watcher.tab('Chain');
  await expect(watcher.link(3)).toContainText('Break: its predecessor is not known');

  await (await app.anotherTab()).add(record(2));
  await expect(app.result).toContainText('The chain holds');
  await expect(watcher.counts).not.toContainText('break');
  await expect(watcher.link(3)).not.toContainText('Break');
});

test('the list shows breaks, forks, and each kind by its shape', async ({ app, page }) => {
  await app.fill();
  await expect(app.counts).toHaveText(/5 accepted.*1 superseded.*1 declared.*1 break.*1 fork/s);
  const shapes = await app.links.locator('.accepted, .doubt, .superseded, .declared').evaluateAll((paths) => {
    return paths.map((path) => path.getAttribute('d'));
  });
  expect([shapes.length, new Set(shapes).size]).toEqual([7, 4]);

  await page.getByLabel('Only what needs attention').check();
  await expect(app.links).toContainText([/Break/, new RegExp(`Fork: ${idOf(5)}`)]);
});

test('the quick check tells of one ID, and keeps it out of the address', async ({ app, page }) => {
  await app.fill();
  const box = page.getByRole('region', { name: 'Quick check' });
  await box.getByLabel('Record ID').fill(idOf(4).toLowerCase());
  await page.keyboard.press('Enter');
  await expect(box).toContainText('In the ledger');
  await expect(box.getByRole('definition')).toHaveText([3, 2, 1, 5, 6].map((day) => idOf(day)));

  await box.getByLabel('Record ID').fill(idOf(8));
  await page.keyboard.press('Enter');
  await expect(box).toContainText('Not known');
  await box.getByRole('button', { name: idOf(8) }).click();
  expect(page.url()).toMatch(/\/#\/ledger\/chain$/);
  await app.button('Declare as known').click();
  await app.button('Back to Chain').click();
  await expect(app.counts).not.toContainText('break');
});

test('a pasted list says what it left out, and a pasted record is refused', async ({ app, page }) => {
  await app.declare(idOf(1), 'not an ID', idOf(2));
  await expect(app.main).toContainText('2 IDs declared. 1 line was left out, at line 2');
  await page.getByLabel('IDs, one a line').fill(record(4, { after: 3 }));
  await app.button('Declare').click();
  await expect(app.main).toContainText('This is a record, not a list of IDs');
  await expect(app.links).toHaveCount(2);
});

test('100,000 IDs can be imported, paged through, and followed', async ({ app, page }) => {
  const ids = manyIds(100_000);
  await app.tab('Chain');
  await page.getByLabel('Import a list').setInputFiles(textFile('known.txt', ids.join('\r\n')));
  await expect(app.counts).toContainText('100,000 declared');
  await expect(app.links.first()).toContainText(ids.at(-1));
  await app.button('Older').click();
  await expect(app.links.first()).toContainText(ids.at(-26));
  await app.button('Oldest').click();
  await expect(app.links.last()).toContainText(ids[0]);
  await app.add(record(1, { after: ids[54_321] }));
  await expect(app.result).toContainText('The chain holds');
});
