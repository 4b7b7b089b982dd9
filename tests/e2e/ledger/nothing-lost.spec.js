import { createHash } from 'node:crypto';
import { idOf, manyIds, record } from '../../unit/ledger/records.js';
import { textFile } from '../support/app.js';
import { asFiles, expect, openOnDatabase, test } from './ledger.js';

const chainOf = (ids) => ids.map((id, at) => record(0, { id, after: ids[at - 1] }));

test('two tabs writing at once lose nothing, keep one trail, and see each other', async ({ app }) => {
  const other = await app.anotherTab();
  const texts = chainOf(manyIds(300));
  // A third of the records go to both.
  await Promise.all([app.add(texts.slice(0, 200)), other.add(texts.slice(100).reverse())]);
  for (const tab of [app, other]) {
    await expect(tab.status).toContainText('No break in the chain');
    await tab.tab('Chain');
    await expect(tab.counts).toHaveText(/300 accepted.*0 breaks/s);
    await tab.expectVerified('intact: 300 events');
  }
});

test('a tab closed in mid-batch leaves whole records, each with its event', async ({ app, page, site }) => {
  // The readers never answer for one file, so the batch cannot end before the tab is closed.
  const stall = `{ const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (answer) { if (answer?.name !== 'record-500.txt') postMessage.call(this, answer); }; }`;
  site.edit = (html) => html.replace('id="readers">', `id="readers">${stall}`);
  const doomed = await app.anotherTab();
  const texts = chainOf(manyIds(600));
  await app.tab('Chain');
  await doomed.drop(asFiles(texts));
  await expect(app.links.first()).toBeVisible();
  await doomed.page.close();

  await page.reload();
  const { versions, links, events } = (await app.dump()).stores;
  expect(links.keys.length).toBeLessThan(500);
  expect(links.keys).toEqual(manyIds(links.keys.length));
  expect(versions.keys.map(([id]) => id)).toEqual(links.keys);
  expect(events.values.map(({ recordId }) => recordId)).toEqual(links.keys);

  site.edit = (html) => html;
  await page.reload();
  await app.add(texts);
  await app.expectVerified('intact: 600 events');
});

test('with storage full, checking works, the page says so, and nothing is half stored', async ({ app, page, site }) => {
  const devtools = await page.context().newCDPSession(page);
  const origin = new URL(site.url).origin;
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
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
  const later = { version: 2, stores: { future: { keyPath: null, indexes: [], keys: [1], values: ['kept'] } } };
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
