import { SAMPLE, expect, test } from './support/app.js';

test('every requirement behaves as expected, whatever the ledger holds', async ({ app, page }) => {
  await app.paste(SAMPLE.replace('twelve', 'forty'));
  await expect(app.result).toContainText('Saved to the ledger');
  await app.goTo('Conformance');
  await expect(page.getByText('48 of 48 requirements behave as expected')).toBeVisible();
});

test('samples open in the editor, and leave the ledger untouched', async ({ app, page }) => {
  const open = async (name) => {
    await app.goTo('Conformance');
    await app.button(`Open in the editor: ${name}`).click();
  };
  await open('Rule 05: the chain, failing sample');
  await expect(app.status).toContainText('1 break in the chain');
  await open('Rule 08: access, failing sample');
  await expect(app.status).toContainText('denied');
  await open('The same fields from each, passing sample');
  await expect(app.status).toContainText('4 accepted');
  await app.download(() => app.pick('Export', 'CSV'));

  const rows = await page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open('aurigent-validator'));
    const stores = [...database.objectStoreNames].filter((name) => name !== 'settings');
    return Promise.all(stores.map((name) => answer(database.transaction(name).objectStore(name).count())));
  });
  expect(new Set(rows)).toEqual(new Set([0]));
});

test('Back returns to the sample that was opened, and nothing is run again', async ({ app, page }) => {
  await app.goTo('Conformance');
  await expect(page.getByText('48 of 48')).toBeVisible();
  await page.getByText('each of the 22 fields').click();
  const open = app.button('Open in the editor: GEOGRAPHY, failing sample').first();
  await open.click();
  await expect(app.status).toContainText('rejected');
  await page.goBack();
  await expect(open).toBeInViewport();
  expect(await page.getByText('48 of 48').count()).toBe(1);
});

test('the result prints with every section open', async ({ app, page }) => {
  await app.goTo('Conformance');
  await expect(page.getByText('48 of 48')).toBeVisible();
  await page.evaluate(() => (window.print = () => dispatchEvent(new Event('beforeprint'))));
  await app.button('Print the result').click();
  await expect(page.locator('.view details:not([open])')).toHaveCount(0);
});

test.describe('on an EXECUTIVE-only page', () => {
  test.use({ policy: { authorize: ['EXECUTIVE'] } });

  test('a passing sample of another class says why it is denied', async ({ app }) => {
    await app.goTo('Conformance');
    await app.button('Open in the editor: Rule 08: access, passing sample').click();
    await expect(app.status).toContainText('denied');
    await expect(app.message).toContainText('This one is not, by its policy or your settings');
  });
});
