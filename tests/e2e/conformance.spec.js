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
