import { createHash } from 'node:crypto';
import { idOf, manyIds, record } from '../../support/ferry-records.js';
import { DATABASE_V1 } from '../../support/frozen-ledgers.js';
import { textFile } from '../support/app.js';
import { Ledger, asFiles, expect, openOnDatabase, test } from './ledger.js';

const chainOf = (ids) => ids.map((id, at) => record(0, { id, after: ids[at - 1] }));

test('two tabs writing at once lose nothing, keep one trail, and see each other', async ({ app }) => {
  const other = await app.anotherTab();
  const texts = chainOf(manyIds(90));
  // A third of the records go to both.
  await Promise.all([app.addAsFiles(texts.slice(0, 60)), other.addAsFiles(texts.slice(30).reverse())]);
  for (const tab of [app, other]) {
    await expect(tab.status).toContainText('No break in the chain');
    await tab.tab('Chain');
    await expect(tab.counts).toHaveText('90 accepted');
    await tab.expectVerified('intact: 90 events');
  }
});

test('a tab closed in mid-batch leaves whole records, each with its event', async ({ app, page, site }) => {
  // The readers never answer for one file, so the batch cannot end before the tab is closed.
  const stall = `{ const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (answer) { if (answer?.[0]?.name !== 'record-50.txt') postMessage.call(this, answer); }; }`;
  site.edit = (html) => html.replace('id="readers">', `id="readers">${stall}`);
  const doomed = await app.anotherTab();
  const texts = chainOf(manyIds(60));
  await app.tab('Chain');
  await doomed.drop(asFiles(texts));
  await expect(app.links.first()).toBeVisible();
  // A batch that another tab is still running was not interrupted. The page gives that tab a second to say so.
  await page.reload();
  await page.waitForTimeout(1500);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await doomed.page.close();

  await page.reload();
  const { versions, links, events } = (await app.dump()).stores;
  expect(links.keys.length).toBeLessThan(50);
  expect(links.keys).toEqual(manyIds(links.keys.length));
  expect(versions.keys.map(([id]) => id)).toEqual(links.keys);
  expect(events.values.map(({ recordId }) => recordId)).toEqual(links.keys);

  site.edit = (html) => html;
  await page.reload();
  await expect(page.getByRole('alert')).toContainText(
    `with record-1.txt, and ${links.keys.length} of its 60 files had been stored`,
  );
  await app.addAsFiles(texts);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await app.expectVerified('intact: 60 events');
});

test('with storage full, checking works, the page says so, and nothing is half stored', async ({ page, site }) => {
  const devtools = await page.context().newCDPSession(page);
  const origin = new URL(site.url).origin;
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
  const app = await new Ledger(page).open(site.url);
  await app.add(record(1));
  const before = await app.dump();
  // The browser would compress anything more regular.
  const noise = createHash('shake256', { outputLength: 600_000 }).update('seed').digest('hex');
  const large = record(2, { after: 1 }).replace('in spring', noise);
  await app.drop([textFile('large.txt', large)]);
  await expect(page.getByRole('alert')).toContainText('Nothing is being remembered. The browser’s storage is full.');
  await expect(app.status).toContainText('accepted');
  await expect(app.result).toContainText('Not stored');
  expect(await app.dump()).toEqual(before);

  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('Saved to the ledger');
  await expect(page.getByRole('alert')).toBeHidden();
  expect((await app.dump()).stores.links.keys).toEqual([idOf(1), idOf(2)]);
});

test('a ledger of a later format is left alone, and does not look empty', async ({ page, site }) => {
  const later = { version: 4, stores: { future: { keyPath: null, indexes: [], keys: [1], values: ['kept'] } } };
  const app = await openOnDatabase(page, site, later);
  await expect(page.getByRole('alert')).toContainText('written by a newer version');
  await app.paste(record(1));
  await expect(app.status).toContainText('accepted');
  await expect(app.result).toContainText('Not stored');
  await app.tab('Chain');
  await expect(app.main).toContainText('The ledger cannot be read');
  await expect(app.main).not.toContainText('No records');
  expect(await app.dump()).toEqual(later);
});

/**
 * Chromium looks at its quota again only when a write is larger than the room that it last found. So the quota starts
 * small, and `fill` takes it all away and then tries such a write.
 */
async function limitStorage(page, site) {
  const devtools = await page.context().newCDPSession(page);
  const setQuota = (quotaSize) =>
    devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(site.url).origin, quotaSize });
  await setQuota(1_000_000);
  const fill = async () => {
    await setQuota(1);
    await page.evaluate(async () => {
      const opening = indexedDB.open('aurigent-validator');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction('meta', 'readwrite');
      transaction.objectStore('meta').put(Float64Array.from({ length: 250_000 }, Math.random), 'filler');
      await new Promise((resolve) => (transaction.onabort = resolve));
      opening.result.close();
    });
  };
  return { fill, makeRoom: () => setQuota(undefined) };
}

test('with storage full, a full backup, Remove and Erase work, and are logged on a later visit', async ({
  page,
  site,
}) => {
  const { fill, makeRoom } = await limitStorage(page, site);
  const app = await new Ledger(page).open(site.url);
  await app.fill();
  await fill();
  await app.paste(record(20));
  await expect(page.getByRole('alert')).toContainText('storage is full');

  expect((await app.backup('It stays on this system')).text).toContain('osprey');
  await app.openRecord(3);
  await app.button('Remove…').click();
  await app.answer('Remove');
  await expect(app.link(4)).toContainText('Break');
  await app.tab('Backup');
  await app.button('Erase the ledger…').click();
  await app.answer('Erase');
  await expect(page.getByRole('alert')).toContainText('3 audit events wait for room');
  expect((await app.dump()).stores.versions.keys).toEqual([]);

  await makeRoom();
  await page.reload();
  await app.expectVerified();
  await expect(app.events.filter({ hasText: 'Logged late' })).toContainText(['erased', 'Removed', 'Backup downloaded']);
});

test('a ledger of format 1 in full storage can still be backed up', async ({ page, site }) => {
  const app = await openOnDatabase(page, site, DATABASE_V1, (await limitStorage(page, site)).fill);
  await expect(page.getByRole('alert')).toContainText('too full to upgrade');
  expect(JSON.parse((await app.backup('It stays on this system')).text).ledger.versions).toHaveLength(9);
});

/** Holds the stores as a long restore does, until the function that it returns is called. */
async function holdLedger(page) {
  await page.evaluate(async () => {
    const opening = indexedDB.open('aurigent-validator');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const stores = [...opening.result.objectStoreNames].filter((name) => name !== 'settings');
    const store = opening.result.transaction(stores, 'readwrite').objectStore('meta');
    window.isReleased = false;
    const hold = () => !window.isReleased && (store.get('head').onsuccess = hold);
    await new Promise((resolve) => (store.put({ number: 0 }, 'held by a test').onsuccess = resolve));
    hold();
  });
  return () => page.evaluate(() => void (window.isReleased = true));
}

test('a verdict does not wait for another tab’s write, and its chain is checked afterwards', async ({ app, page }) => {
  await app.add(record(1));
  const release = await holdLedger(page);
  const other = await app.anotherTab();
  await other.paste(record(2, { after: 1 }));
  await expect(other.status).toContainText('accepted');
  await expect(other.result).toContainText('The ledger is busy');
  await other.drop(asFiles([record(3, { after: 2 }), record(5, { after: 4 })]));
  await expect(other.status).toContainText(/2 accepted.*The chain is not checked yet/s);
  await expect(other.result).toContainText('Saving.');

  await release();
  await expect(other.status).toContainText('1 break in the chain');
  await expect(other.result).toContainText('2 saved to the ledger');
});

test('what is new in a batch is said and opened, also when saving outlasts the verdicts', async ({ app, page }) => {
  const known = [record(1), record(2, { after: 1 })];
  await app.addAsFiles(known);
  const other = await app.anotherTab();
  const expectOpen = (name) => expect(other.result.getByRole('heading', { name })).toBeVisible();
  async function dropWhileHeld(texts, meanwhile) {
    const release = await holdLedger(page);
    await other.drop(asFiles(texts));
    await expect(other.result).toContainText('Saving.');
    await expectOpen('record-1.txt');
    await meanwhile?.();
    await release();
  }

  await dropWhileHeld([...known, record(3, { after: 2 })]);
  await expect(other.status).toContainText('1 new');
  await expectOpen('record-3.txt');

  // A file that is being edited stays open.
  await dropWhileHeld([...known, record(4, { after: 3 })], () => other.replaceWord('spring', 'autumn'));
  await expect(other.status).toContainText('1 new');
  await expect(other.editor).toContainText('in autumn');
});
