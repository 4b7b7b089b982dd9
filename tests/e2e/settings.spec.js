import { SAMPLE, expect, test, textFile } from './support/app.js';

test('checks can be switched off for good, but not the specification’s', async ({ app, page }) => {
  const faulty = SAMPLE.replace('VERSION: 1.0', 'VERSION: one').replace('YARD AUTOMATION', 'TBD');
  await app.choose(textFile('a.txt', faulty));
  await expect(app.findings).toHaveCount(2);
  await app.goTo('Settings');
  await page.getByRole('checkbox', { name: 'VERSION_FORMAT' }).uncheck();
  await page.getByRole('checkbox', { name: 'PLACEHOLDER' }).uncheck();
  await expect(page.getByRole('checkbox', { name: /CHAIN_BROKEN|STATUS_INELIGIBLE|ANCHOR_NOT_FOUND/ })).toHaveCount(0);
  await app.goTo('Validate');
  await expect(app.status).toContainText('No findings');

  await page.reload();
  await app.paste(faulty);
  await expect(app.status).toContainText('No findings');
});

test('narrowing access takes an open file’s text off the screen', async ({ app, page }) => {
  await app.choose(textFile('a.txt', SAMPLE.replace('EXECUTIVE', 'INTERNAL')));
  await expect(app.editor).toContainText('tractors');
  await app.goTo('Settings');
  await page.getByRole('checkbox', { name: 'INTERNAL' }).uncheck();
  await app.goTo('Validate');
  await expect(app.status).toContainText('denied');
  await expect(page.locator('#app')).not.toContainText('tractors');
});

test('narrowing access clears a pasted record from the editor', async ({ app, page }) => {
  await app.paste(SAMPLE.replace('EXECUTIVE', 'INTERNAL'));
  await expect(app.result).toContainText('Saved to the ledger');
  await app.goTo('Settings');
  await page.getByRole('checkbox', { name: 'INTERNAL' }).uncheck();
  await expect(page.locator('#app')).not.toContainText('tractors');
});

test('the chosen theme overrides the system’s, and lasts', async ({ app, page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const light = await background();
  await app.goTo('Settings');
  await page.getByRole('radio', { name: 'Dark' }).check();
  await page.reload();
  await expect(page.getByRole('radio', { name: 'Dark' })).toBeChecked();
  expect(await background()).not.toBe(light);
});
