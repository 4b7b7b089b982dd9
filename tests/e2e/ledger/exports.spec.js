import { record } from '../../support/ferry-records.js';
import { copiedWhole, printed } from '../support/browser-commands.js';
import { expect, test } from './ledger.js';

const PROTECTED = /osprey|merlin/i;

const SCREENS = {
  search: (app) => app.tab('Search'),
  'the review queue': (app) => app.tab('Review'),
  'a record': (app) => app.openRecord(4),
  'a difference from a protected version': async (app) => {
    await app.add(record(4, { after: 3, version: '2.0' }));
    await app.openRecord(4);
  },
};

test('the browser’s own copy and print take no protected text from any screen, and EXECUTIVE text freely', async ({
  app,
  page,
}) => {
  await app.fill();
  for (const [name, show] of Object.entries(SCREENS)) {
    await show(app);
    await expect(app.main).toContainText(/osprey/i, { useInnerText: true });
    const paper = await printed(page);
    expect(paper, name).toContain('AR-2026-03');
    expect(paper, name).not.toMatch(PROTECTED);
    const copy = await copiedWhole(app);
    expect(copy, name).toContain('kept inside');
    expect(copy, name).not.toMatch(PROTECTED);
  }
  await app.openRecord(5);
  await expect(app.main).toContainText('crane');
  expect(await printed(page)).toContain('crane');
  expect(await copiedWhole(app)).toContain('crane');
});

test('no report, backup or trail holds protected text unless that is confirmed', async ({ app, page }) => {
  await app.fill();
  await app.goTo('Validate');
  const without = (item) => async () => {
    await app.pick('Export', item);
    await app.answer('Leave that content out');
  };
  const files = [
    await app.download(without('JSON report')),
    await app.download(without('CSV')),
    await app.download(() => app.pick('Export', 'SARIF')),
  ];
  await page.evaluate(() => void (window.print = () => {}));
  await without('Print report')();
  await expect(app.message).toContainText('printing');
  files.push({ text: await printed(page) }, await app.backup('Leave that content out'));
  await app.button('It is saved').click();
  await expect(app.main).toContainText('The last backup left out');
  for (const { text } of files) {
    expect(text).toContain('was left out');
    expect(text).not.toMatch(PROTECTED);
  }
  await app.tab('Audit');
  const trail = await app.download(() => app.button('Export the trail').click());
  expect(trail.text).not.toMatch(/osprey|merlin|heron|ferry/i);
});

test('a confirmed copy is marked and logged, and a cancelled one is neither', async ({ app }) => {
  await app.fill();
  await app.openRecord(4);
  await app.button('Copy as text').click();
  await app.answer('Cancel');
  await app.button('Copy as text').click();
  await app.answer('It stays on this system');
  await expect(app.message).toContainText('Copied');
  expect(await app.clipboard()).toMatch(/^RESTRICTED: this copy must stay on this system.*osprey/s);
  await app.tab('Audit');
  await expect(app.events.filter({ hasText: 'exported' })).toHaveText([/copied, with RESTRICTED content/]);
});

test.describe('where the policy says never', () => {
  test.use({ policy: { authorize: ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'], restrictedExport: 'never' } });

  test('there is no choice to let protected text out', async ({ app }) => {
    await app.fill();
    const { text } = await app.backup();
    expect(text).toMatch(/heron/);
    expect(text).not.toMatch(PROTECTED);
    await app.openRecord(4);
    await app.button('Download').click();
    await expect(app.message).toContainText('Nothing was downloaded');
    await copiedWhole(app);
    await app.button('Copy it out…').click();
    await expect(app.message).toContainText('Nothing was copied');
    expect(await app.clipboard()).not.toMatch(PROTECTED);
  });
});
