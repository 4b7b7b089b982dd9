import { idOf, record, rejected } from '../../support/ferry-records.js';
import { expect, test } from './ledger.js';

test('a paste is remembered; typing, and a paste with remembering off, only when saved', async ({ app, page }) => {
  await app.paste(record(1));
  await expect(app.result).toContainText('Saved to the ledger');
  await app.remember(false);
  await expect.poll(async () => (await app.dump()).stores.events.keys).toHaveLength(2);
  await app.paste(record(2));
  await expect(app.status).toContainText(idOf(2));
  await app.remember(true);
  await app.editor.press('ControlOrMeta+End');
  await page.keyboard.type('Or later.');
  await expect(app.result).toContainText('Or later.');
  expect((await app.dump()).stores.links.keys).toEqual([idOf(1)]);

  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('Saved to the ledger');
  expect((await app.dump()).stores.links.keys).toEqual([idOf(1), idOf(2)]);
});

test('a conflicting copy is named, waits for review, and replaces nothing', async ({ app }) => {
  await app.add(record(1));
  await app.add(record(1).replace('in spring', 'in autumn'));
  await expect(app.findings).toContainText([/RECORD_CONFLICT.*EFFECT of entry 1/s]);
  await app.tab('Review');
  await expect(app.queue).toContainText('conflict');
  await app.button('See the stored record').click();
  const versions = app.page.getByRole('region', { name: 'Versions' });
  await expect(versions).toContainText('in spring');
  await expect(versions).not.toContainText('autumn');
});

test('versions show their difference field by field, and each can be taken out', async ({ app, page }) => {
  await app.fill();
  await app.openRecord(3);
  const changes = page.getByRole('region', { name: 'Changes since VERSION 1.0' });
  await expect(changes.locator('tbody th')).toHaveText(['VERSION', 'EFFECT of entry 1', 'Entry 2']);
  await expect(changes.locator('del')).toHaveText(['1.0', 'spring']);
  await expect(changes.locator('ins')).toContainText(['1.1', 'autumn']);

  await app.button('VERSION 1.0 (1 entry)').click();
  await expect(changes).toBeHidden();
  const first = { name: `${idOf(3)}.txt`, text: record(3, { after: 2 }) };
  expect(await app.download(() => app.button('Download').click())).toEqual(first);
  await app.button('Copy as text').click();
  await expect(app.message).toContainText('Copied');
  expect(await app.clipboard()).toBe(first.text);
  await app.button('Back to Chain').click();
  await expect(app.link(3).getByRole('button')).toBeFocused();
});

test('removal takes a confirmation, and is logged', async ({ app }) => {
  await app.fill();
  await app.openRecord(3);
  await app.button('Remove…').click();
  await expect(app.dialog).toContainText('The chain will break at 1 record');
  await app.answer('Cancel');
  expect((await app.dump()).stores.links.keys).toContain(idOf(3));
  await app.button('Remove…').click();
  await app.answer('Remove');
  await expect(app.link(4)).toContainText('Break');
  await expect(app.link(3)).toHaveCount(0);
  await app.tab('Audit');
  await expect(app.events.first()).toContainText('Removed by the user, with 2 versions');
});

test('a rejected record opens in the editor, and leaves the queue once it is mended', async ({ app }) => {
  await app.add(record(1).replace('RETENTION', 'RETENSION'), rejected(2), record(3, { status: 'DRAFT' }));
  await app.tab('Review');
  const card = (day) => app.queue.getByRole('listitem').filter({ hasText: idOf(day) });
  await expect(card(1)).toContainText('looks like RETENTION PERIOD');
  await card(1).getByRole('button', { name: 'Open in the editor' }).click();
  await app.button('Fix all').click();
  await expect(app.status).toContainText('accepted');
  await app.button('Save to ledger').click();

  await app.tab('Review');
  await expect(app.queue.getByRole('heading', { level: 3 })).toHaveText([idOf(2)]);
  await card(2).getByRole('button', { name: 'Dismiss' }).click();
  await app.answer('Dismiss');
  await expect(app.queue).toContainText('Nothing waits for review');
  await expect(app.page.getByRole('region', { name: 'Withheld' })).toContainText(idOf(3));
});

test('search finds active entries by text and by each filter', async ({ app, page }) => {
  await app.fill();
  await app.tab('Search');
  const select = (name, value) => () => page.getByRole('combobox', { name }).selectOption(value);
  const fill = (name, value) => () => page.getByLabel(name).fill(value);
  for (const [narrow, days] of [
    [fill('Search active entries', '"heron route" autumn'), [3]],
    [fill('Search active entries', 'plover'), []],
    [select('Entity', 'EGRET WORKS'), [9]],
    [select('Geography', 'CHILE'), [4]],
    [select('Functional domain', 'SENSING'), [5]],
    [select('Subject class', 'PERMIT'), [5]],
    [select('Classification', 'INTERNAL'), [6]],
    [fill('From date', '2026-03-06'), [9, 6]],
    [fill('To date', '2026-03-03'), [3, 3]],
  ]) {
    await expect(app.entries).toHaveCount(6);
    await narrow();
    await expect(app.entries.getByRole('button', { name: /^AR-/ })).toHaveText(days.map((day) => idOf(day)));
    expect(page.url()).toMatch(/\/#\/ledger\/search$/);
    await app.button('Clear all').click();
  }
});

test('markup in a stored record shows as text', async ({ app }) => {
  await app.add(record(1, { word: '<b>x</b>' }), record(1, { word: '<i>y</i>', version: '1.1' }));
  await app.openRecord(1);
  await expect(app.main).toContainText('<i>y</i> ferry');
  await app.tab('Search');
  await expect(app.entries).toContainText(['<i>y</i> ferry']);
  await expect(app.main.locator('b, i')).toHaveCount(0);
});
