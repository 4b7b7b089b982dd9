import { readdirSync } from 'node:fs';
import { SAMPLE, expect, fixture, test, textFile } from './support/app.js';

const filesIn = (folder) =>
  readdirSync(new URL(`../../fixtures/year/${folder}`, import.meta.url)).map((name) =>
    fixture(`year/${folder}/${name}`),
  );
const tab = (page, name) => page.getByRole('navigation', { name: 'Ledger' }).getByRole('link', { name }).click();
const sidewaysScroll = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

test('two weekly visits', async ({ app, page }) => {
  await page.clock.setFixedTime(new Date('2026-12-10T09:00'));
  await app.choose(filesIn('archive'));
  await expect(app.result).toContainText('53 saved to the ledger');
  await expect(app.status).toContainText('1 needs a look · 1 break in the chain');

  await page.reload();
  const home = page.getByRole('region', { name: 'Your records' });
  await expect(home).toContainText(/AR-2026-12-07-V1\s*Issued 3 days ago\./);
  await expect(home).toContainText(/AR-2026-04-13-V1\s*has not arrived/);
  await expect(home).toContainText('1 record needs a look');
  await app.expectAccessible();

  await app.choose([...filesIn('archive'), ...filesIn('week-later')]);
  await expect(app.status).toContainText('3 new, 1 changed · 2 need a look · No break in the chain');
  const rows = page.getByRole('table', { name: 'Results by file' }).locator('tr.result');
  await expect(rows).toHaveCount(4);
  await expect(app.result.getByRole('heading', { name: 'AR-2026-12-14-V1.txt' })).toBeVisible();
  await rows.filter({ hasText: 'changed' }).click();
  await expect(page.getByRole('table', { name: 'Differences' })).toContainText('Missing');
  await app.expectAccessible();

  // The correction alone is compared with what is stored.
  await app.choose(filesIn('week-later').filter(({ name }) => name.startsWith('corr')));
  const changes = page.getByRole('region', { name: 'What changed' });
  await expect(changes.locator('del')).toHaveCount(2);
  await expect(changes.locator('ins').first()).toHaveText('1.1');

  await app.button('Clear').click();
  await expect(home).toContainText(/The chain is whole.*1 copy waits for review.*2 records need a look/s);
  await home.getByRole('link', { name: 'Search them' }).click();
  const search = page.getByRole('searchbox');
  const hits = page.getByRole('list', { name: 'Entries' }).getByRole('listitem');
  await search.fill('milestone, quarter');
  await expect(hits.first().locator('mark').first()).toHaveText('Milestone');
  await app.expectAccessible();
  await hits.first().getByRole('button', { name: 'Cite' }).click();
  await expect(app.message).toContainText('Copied');
  expect(await app.clipboard()).toMatch(
    /^Aurigent Research, AR-2026-12-14-V1-E\d, version 1\.0, issued 2026-12-14, EXECUTIVE$/,
  );

  await app.button('VANTOR ROBOTICS').first().click();
  const entity = page.getByRole('region', { name: 'VANTOR ROBOTICS' });
  await expect(entity).toContainText('“VANTOR ROBOTICS” in 86 and “VANTOR ROBOTICS, INC.” in 12');
  await expect(entity.getByRole('img')).toHaveAccessibleName(/Dec 2025, \d+; Jan 2026/);
  await app.expectAccessible();
  await app.button('Older').click();
  await expect(page.getByRole('group', { name: 'Pages' })).toContainText('21 to 40 of 98');
  const link = hits.nth(12).getByRole('button').first();
  await link.click();
  await expect(page.getByRole('region', { name: 'Versions' })).toBeVisible();
  expect([page.url(), await page.evaluate(() => typeof history.state)]).toEqual([
    expect.stringMatching(/#\/ledger\/search$/),
    'number',
  ]);

  await page.goBack();
  await expect(link).toBeInViewport();
  await expect(page.getByRole('group', { name: 'Pages' })).toContainText('21 to 40 of 98');
  await page.goBack();
  await expect(search).toHaveValue('milestone, quarter');
  await page.goForward();
  await expect(entity).toBeVisible();

  await page.setViewportSize({ width: 320, height: 640 });
  for (const name of ['Chain', 'Search', /^Review/, 'Audit', 'Backup']) {
    await tab(page, name);
    await expect(page.getByText('Reading the ledger')).toHaveCount(0);
    expect(await sidewaysScroll(page), String(name)).toBe(0);
  }
  await app.goTo('Validate');
  await app.choose(filesIn('week-later'));
  await expect(app.status).toContainText('4 files');
  const verdict = await rows.first().getByText('accepted').boundingBox();
  expect([await sidewaysScroll(page), verdict.x + verdict.width <= 320]).toEqual([0, true]);
});

test('a double click decides one copy, saves once and confirms once', async ({ app, page }) => {
  const other = (text) => text.replaceAll('2026-02-09', '2026-02-16');
  const reworded = SAMPLE.replace('twelve', 'eleven');
  await app.choose(
    [SAMPLE, other(SAMPLE), reworded, other(reworded)].map((text, index) => textFile(`${index}.txt`, text)),
  );
  await expect(app.result).toContainText('2 in conflict');
  await app.goTo('Ledger');
  await tab(page, /^Review/);
  const { x, y } = await app.button('Use this copy').first().boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await expect(app.message).toContainText('now in force');
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await tab(page, 'Audit');
  await expect(page.getByText('The user chose it')).toHaveCount(1);

  await app.goTo('Validate');
  await app.button('Clear').click();
  await app.replaceText(SAMPLE.replaceAll('2026-02-09', '2026-03-02').replace('VERSION: 1.0', 'VERSION: one'));
  await app.button('Save to ledger').dblclick();
  await expect(app.result).toContainText('Saved to the ledger');
  await app.button('Confirm this reading').dblclick();
  await expect(app.result).toContainText('was confirmed');
  await app.goTo('Ledger');
  await tab(page, 'Audit');
  await expect(page.getByText('confirmed by the user')).toHaveCount(1);
});

test('a backup waits to be confirmed through a change of tab, and offers a restore when it is dropped', async ({
  app,
  page,
}) => {
  await app.paste(SAMPLE);
  await expect(app.result).toContainText('Saved to the ledger');
  await app.goTo('Ledger');
  await tab(page, 'Backup');
  const { name, text } = await app.download(() => app.button('Download a backup').click());
  await tab(page, 'Chain');
  await tab(page, 'Backup');
  await expect(app.button('It is saved')).toBeVisible();
  await app.button('Erase the ledger…').click();
  await app.button('Erase').click();
  await expect(app.button('It is saved')).toBeHidden();

  await app.goTo('Validate');
  await app.drop([textFile(name, text)]);
  await app.button('Restore it').click();
  await expect(page.getByText('Restored 1 record.')).toBeVisible();
});

test('a list that was declared by mistake goes with one Undo', async ({ app, page }) => {
  await app.goTo('Ledger');
  await page.getByLabel('IDs, one a line').fill('ar-2026-01-19-v1\nAR–2026–01–26–V1.');
  await app.button('Declare').click();
  await expect(app.button('AR-2026-01-26-V1')).toBeVisible();
  await app.button('Undo').click();
  await expect(page.getByText('No records to show yet')).toBeVisible();
});
