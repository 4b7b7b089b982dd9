import { record } from '../../support/ferry-records.js';
import { contentOf } from '../../support/raw-database.js';
import { textFile } from '../support/app.js';
import { Ledger, expect, test } from './ledger.js';

const RESTORED = 'Restored 6 records, 1 further version, 1 withheld record, 1 rejected record, 1 conflicting copy';

test('backup, a wipe of the site’s data, and restore give the same ledger and trail', async ({ app, page, site }) => {
  await app.fill();
  const before = await app.dump();
  const backup = await app.backup('It stays on this system');
  expect(backup.name).toMatch(/^RESTRICTED-INTERNAL-aurigent-ledger-.*\.json$/);

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.clearDataForOrigin', { origin: new URL(site.url).origin, storageTypes: 'all' });
  await page.reload();
  await app.tab('Audit');
  await expect(app.main).toContainText('No events yet');

  await app.restore(backup.text);
  await expect(app.main).toContainText(RESTORED);
  const after = await app.dump();
  expect(contentOf(after)).toEqual(contentOf(before));
  expect(after.stores.events.values.slice(0, 11)).toEqual(before.stores.events.values);
  await app.expectVerified();
});

test('erasing takes a confirmation, and a backup undoes it', async ({ app }) => {
  await app.fill();
  const before = contentOf(await app.dump());
  await app.tab('Backup');
  await app.button('Erase the ledger…').click();
  await expect(app.dialog).toContainText('11 changes have not been backed up');
  await app.answer('Cancel');
  const { text } = await app.backup('It stays on this system');
  await app.button('Erase the ledger…').click();
  await app.answer('Erase');
  await expect(app.main).toContainText('The ledger was erased');
  expect(JSON.stringify(await app.dump())).not.toMatch(/ferry/i);
  await app.goTo('Validate');
  await expect(app.button('Save to ledger')).toBeVisible();
  await expect(app.result).not.toContainText('saved to the ledger');
  await app.restore(text);
  await expect(app.main).toContainText(RESTORED);
  expect(contentOf(await app.dump())).toEqual(before);
});

test('another ledger refuses a damaged backup, and merges a whole one under its policy', async ({ app, site }) => {
  await app.fill();
  const { text } = await app.backup('It stays on this system');
  site.policy = { authorize: ['EXECUTIVE'] };
  const other = await app.anotherTab(site.secureUrl);
  await other.add(record(20));
  const before = await other.dump();
  await other.restore(text.replace('autumn', 'winter'));
  await expect(other.main).toContainText('Nothing was restored. The backup fails its checksum');
  expect(await other.dump()).toEqual(before);

  await other.restore(text);
  await expect(other.main).toContainText('3 items were left out');
  expect(JSON.stringify(await other.dump())).not.toMatch(/osprey|merlin/i);
  await other.tab('Audit');
  await other.page.getByRole('combobox', { name: 'Trail' }).selectOption({ index: 1 });
  await other.button('Verify').click();
  await expect(other.main).toContainText('intact: 11 events');
});

test('the reminder shows until a backup is known to be saved', async ({ app, page }) => {
  await app.add(record(1));
  await app.button('Clear').click();
  await page.getByRole('link', { name: 'Back up the ledger' }).click();
  await expect(app.main).toContainText('1 change has not been backed up');
  const { text } = await app.backup();
  await expect(app.main).toContainText('No backup from this browser has been confirmed. 1 change');
  await page.getByLabel('Check the saved file').setInputFiles(textFile('saved.json', text));
  await expect(app.main).toContainText(/Last backup: .*The saved file was checked/s);
  await app.goTo('Validate');
  await expect(app.result).toContainText('Latest record');
  await expect(app.result).not.toContainText('backed up');
});

test('the state of persistence shows, and it can be asked for where the browser allows', async ({ page, site }) => {
  const app = await new Ledger(page).open(site.url);
  const storage = page.getByRole('region', { name: 'Storage' });
  await app.tab('Backup');
  await expect(storage).toContainText('cannot be asked');

  await app.open(site.secureUrl);
  await app.tab('Backup');
  await expect(storage).toContainText('Not persistent');
  await page.evaluate(() => void (navigator.storage.persist = async () => true));
  await app.button('Ask the browser to keep it').click();
  await expect(storage).toContainText('will not evict');
});
