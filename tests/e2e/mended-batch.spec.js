// A mended row is a member of its batch.
import { typewritten } from '../generator/pdf-file.js';
import { idOf, record } from '../support/ferry-records.js';
import { expect, test } from './ledger/ledger.js';
import { fileOf, textFile } from './support/app.js';

const withSlip = (text) => text.replace('STATUS:', 'Status:');
const BATCH = [
  textFile('a.txt', record(1)),
  textFile('b.txt', withSlip(record(2, { after: 1 }))),
  textFile('c.txt', record(3, { after: 2 })),
];
const rowsOf = (page) => page.getByRole('table', { name: 'Results by file' }).locator('tr.result');

async function mendSecond(app) {
  await app.remember(false);
  await app.choose(BATCH);
  await expect(app.status).toContainText('2 accepted, 1 rejected');
  await app.button('b.txt').click();
  await app.button('Fix all in this file').click();
  await expect(app.status).toContainText('3 accepted');
}

test('the chain, every export and Save have the mend, whichever row is open', async ({ app, page }) => {
  await mendSecond(app);
  await expect(app.status).toContainText('No break in the chain');
  for (const name of ['b.txt', 'c.txt']) {
    await app.button(name).click();
    const { text } = await app.download(() => app.pick('Export', 'CSV'));
    expect(text.match(/accepted|rejected/g)).toEqual(['accepted', 'accepted', 'accepted']);
  }
  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('3 saved to the ledger.');
  await expect(app.status).toContainText('No break in the chain');
  await app.button('b.txt').click();
  await expect(page.getByText('Unsaved edits')).toHaveCount(0);
  await app.tab('Review');
  await expect(app.queue).toContainText('Nothing waits for review');
});

test('mends stay through fragment mode, and a new batch has a fresh filter', async ({ app, page }) => {
  await mendSecond(app);
  await page.getByLabel('Fragment mode').check();
  await expect(app.status).toContainText('3 fragment');
  await page.getByLabel('Fragment mode').uncheck();
  await expect(app.status).toContainText('3 accepted');
  await page.getByLabel('Filter the files').fill('c.txt');
  await expect(rowsOf(page)).toHaveCount(1);
  await app.choose(BATCH.slice(0, 2));
  await expect(rowsOf(page)).toHaveCount(2);
});

test('each record of a file has its own row, and its own Add entry', async ({ app, page }) => {
  await app.choose(textFile('a.txt', `${record(1)}\n${withSlip(record(2))}`), textFile('b.txt', record(3)));
  await rowsOf(page).nth(1).click();
  await app.button('Fix all in this file').click();
  await expect(rowsOf(page)).toHaveText([/accepted\s*None/, /accepted.*Edited; file rejected/s, /accepted/]);
  await rowsOf(page).first().click();
  await expect(rowsOf(page).first().getByRole('button')).toHaveAttribute('aria-current', 'true');
  await app.button('Add entry').click();
  await expect(app.editor).toContainText(`${idOf(1)}-E2`);
});

test('a stray paste and Clear can be undone', async ({ app, page }) => {
  await app.choose(BATCH);
  for (const lose of [() => app.paste('word'), () => app.button('Clear').click()]) {
    await expect(app.status).toContainText('2 accepted, 1 rejected');
    await lose();
    await expect(rowsOf(page)).toHaveCount(0);
    await app.button('Undo').click();
  }
  await expect(app.status).toContainText('2 accepted, 1 rejected');
});

test('“Edit as text” keeps a mistyped label that stands as a heading, with its fix', async ({ app }) => {
  const page = record(1).replace(/.+/g, '<p>$&</p>').replace('<p>STRUCTURE:</p>', '<h3>Structure:</h3>');
  await app.choose(textFile('a.html', `<!doctype html>${page}`));
  await expect(app.status).toContainText('rejected');
  await app.button('Edit as text').click();
  await app.button('Fix all').click();
  await expect(app.status).toContainText('accepted');
});

test('on a laptop the table leaves room for the pages, and can be folded and resized', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.choose(
    fileOf('0.pdf', typewritten(record(20))),
    Array.from({ length: 15 }, (_, day) => textFile(`${day + 1}.txt`, record(day + 1))),
  );
  await app.button('Original pages').click();
  const table = page.locator('#batch-table');
  const heightOf = async (locator) => (await locator.boundingBox()).height;
  const source = page.getByRole('region', { name: '0.pdf' });
  await expect.poll(() => heightOf(source)).toBeGreaterThan(330);

  const { x, y, width, height } = await table.boundingBox();
  await page.mouse.move(x + width - 4, y + height - 4);
  await page.mouse.down();
  await page.mouse.move(x + width - 4, y + height + 96);
  await page.mouse.up();
  expect(await heightOf(table)).toBeCloseTo(height + 100, -1);
  await app.button('Fold table').click();
  await expect(table).toBeHidden();
  expect(await heightOf(source)).toBeGreaterThan(430);
});

test('Undo is offered only for as long as it works', async ({ app, page }) => {
  await mendSecond(app);
  await expect(app.button('Undo')).toBeVisible();
  for (const name of ['c.txt', 'b.txt']) await app.button(name).click();
  await expect(page.getByText('Unsaved edits')).toBeVisible();
  await expect(app.button('Undo')).toHaveCount(0);
  await app.button('Discard the edits').click();
  await expect(app.status).toContainText('2 accepted, 1 rejected');
  await app.button('Undo').click();
  await expect(app.status).toContainText('3 accepted');
});
