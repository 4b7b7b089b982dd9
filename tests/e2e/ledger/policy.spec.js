import { idOf, record } from '../../support/ferry-records.js';
import { contentOf } from '../../support/raw-database.js';
import { ARCHIVE, expect, test } from './ledger.js';

const ALL = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'];

/** Keeps every message that a worker sends to the page. */
function listenToWorkers() {
  window.heard = [];
  window.Worker = class extends Worker {
    constructor(...details) {
      super(...details);
      this.addEventListener('message', ({ data }) => window.heard.push(JSON.stringify(data)));
    }
  };
}

async function allThatWasHeard(app) {
  for (const [tab, words] of [
    ['Chain', /declared|No records/],
    ['Search', /active entr/],
    ['Review', /Rejected records/],
    ['Audit', /Head hash/],
  ]) {
    await app.tab(tab);
    await expect(app.main).toContainText(words);
  }
  return app.page.evaluate(() => window.heard.join());
}

test('a denied record leaves an event, and its text never leaves the worker', async ({ unopened: app, page, site }) => {
  site.policy = { authorize: ['EXECUTIVE'] };
  await page.addInitScript(listenToWorkers);
  await app.open(site.url);
  await app.addAsFiles(`${record(1)}\n${record(2, { access: 'RESTRICTED', word: 'osprey' })}`);
  await expect(app.status).toContainText('1 denied');
  const heard = await allThatWasHeard(app);
  expect(heard).toMatch(/heron/);
  expect(heard + JSON.stringify(await app.dump())).not.toMatch(/osprey/i);
  await expect(app.events.filter({ hasText: 'denied' })).toContainText([idOf(2)]);
  await app.goTo('Settings');
  await expect(page.getByRole('checkbox', { name: /^RESTRICTED/ })).toBeDisabled();
});

test.describe('retaining IDs', () => {
  test.use({ policy: { authorize: ALL, retain: 'ids' } });

  test('stores no entry text, and still finds breaks and conflicts', async ({ app }) => {
    await app.add(ARCHIVE);
    expect(JSON.stringify(await app.dump())).not.toMatch(/ferry|osprey|heron|norway|navigation/i);
    await app.openRecord(3);
    await expect(app.main).toContainText('The text of this version is not stored');
    await app.tab('Search');
    await expect(app.main).toContainText('retains only IDs');
    await app.tab('Review');
    await expect(app.queue).toContainText('RECORD_CONFLICT');
    await app.tab('Chain');
    await expect(app.counts).toContainText('2 breaks');
  });
});

test('a name that was chosen as a filter goes with the class of its record', async ({ app }) => {
  await app.fill();
  await app.tab('Search');
  await app.button('OSPREY WORKS').click();
  await expect(app.page.getByRole('region', { name: 'OSPREY WORKS' })).toBeVisible();
  await app.switchAccess('RESTRICTED', false);
  await app.tab('Search');
  await expect(app.message).toContainText('A filter was cleared');
  await expect(app.entries.first()).toBeVisible();
  expect(await app.main.innerHTML()).not.toMatch(/osprey/i);
});

test('narrowing hides stored records at once, in every tab, until it is undone', async ({ app }) => {
  await app.fill();
  await app.openRecord(4);
  await expect(app.main).toContainText('osprey');
  const other = await app.anotherTab();
  await other.switchAccess('RESTRICTED', false);
  await expect(app.main).toContainText('In the ledger, but not authorized');
  expect(await app.main.textContent()).not.toMatch(/osprey/i);
  await app.tab('Chain');
  await expect(app.main).toContainText('1 stored record is hidden');
  await expect(app.link(5)).not.toContainText('Break');
  await other.switchAccess('RESTRICTED', true);
  await expect(app.link(4)).toBeVisible();
});

test('a narrower, broken or misspelt policy hides what is stored, denies what comes, and loses nothing', async ({
  app,
  page,
  site,
}) => {
  await app.fill();
  const before = contentOf(await app.dump());
  await page.addInitScript(listenToWorkers);
  for (const [day, policy, access, alerts] of [
    [20, { authorize: ['EXECUTIVE'] }, 'INTERNAL', []],
    [21, '{ "authorize": ["EXECUTIVE", }', 'EXECUTIVE', [/policy is broken/]],
    [22, { authorize: ALL, restrictedexport: 'never' }, 'EXECUTIVE', [/policy is broken/]],
  ]) {
    site.policy = policy;
    await page.reload();
    expect(await allThatWasHeard(app)).not.toMatch(/osprey|merlin/i);
    await expect(page.getByRole('alert')).toHaveText(alerts);
    await app.paste(record(day, { access }));
    await expect(app.status).toContainText('denied');
    await app.tab('Audit');
    await expect(app.events.first()).toContainText(idOf(day));
    expect(contentOf(await app.dump())).toEqual(before);
  }
});
