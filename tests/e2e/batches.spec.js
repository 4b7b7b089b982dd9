import { mkdirSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { seeded } from '../generator/random.js';
import { asPlainText, idOfDay, inventRecord } from '../generator/records.js';
import { SAMPLE, expect, fixture, test, textFile } from './support/app.js';

const rowsOf = (page) => page.getByRole('table', { name: 'Results by file' }).locator('tr.result');
const MIXED = [
  textFile('good.txt', SAMPLE),
  fixture('corpus/pdf/scanned.pdf'),
  fixture('corpus/rules/uuid-short.txt'),
  fixture('corpus/docx/runs.docx'),
];

test('a batch is counted by verdict, and its table filters, sorts and opens rows', async ({ app, page }) => {
  await app.drop(MIXED);
  await expect(app.status).toContainText('2 accepted, 1 rejected, 1 unreadable');
  await expect(rowsOf(page).nth(1)).toContainText(/scan/i);

  await app.button('2 accepted').click();
  await expect(rowsOf(page)).toHaveText([/good\.txt/, /runs\.docx/]);
  await app.button('2 accepted').click();
  await app.button('Verdict').click();
  await expect(rowsOf(page)).toHaveText([/unreadable/, /rejected/, /accepted/, /accepted/]);
  await page.getByRole('searchbox', { name: 'Filter the files' }).fill('uuid_val');
  await expect(rowsOf(page)).toHaveText([/uuid-short/]);

  await rowsOf(page).click();
  await expect(app.result.getByRole('heading', { name: 'uuid-short.txt' })).toBeVisible();
  await expect(app.findings.first()).toContainText('UUID_VALIDATION_FAILED');
});

test('a folder is read with its subfolders, without what the system left in it', async ({ app, page }, info) => {
  const folder = info.outputPath('archive');
  mkdirSync(`${folder}/2026`, { recursive: true });
  writeFileSync(`${folder}/2026/a.txt`, SAMPLE);
  writeFileSync(`${folder}/b.docx`, MIXED[3].buffer);
  writeFileSync(`${folder}/Thumbs.db`, 'x');
  const paths = [/archive\/2026\/a\.txt/, /archive\/b\.docx/];

  await expect(page.getByLabel('Choose a folder')).toHaveAccessibleDescription(/“upload”\. Nothing is sent/);
  await page.getByLabel('Choose a folder').setInputFiles(folder);
  await expect(rowsOf(page)).toHaveText(paths);

  await app.button('Clear').click();
  await expect(rowsOf(page)).toHaveCount(0);
  // Only the browser itself can make a drop that holds a folder.
  const browser = await page.context().newCDPSession(page);
  const drag = { x: 900, y: 400, data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver']) await browser.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(page.getByText('Drop to check')).toBeVisible();
  await browser.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
  await expect(rowsOf(page)).toHaveText(paths);
});

test('a zip of 1,200 records makes a table that draws few rows and works by keyboard', async ({ app, page }) => {
  const random = seeded(5);
  const files = Array.from({ length: 1200 }, (_, day) => {
    const record = inventRecord(random, { day: day + 1, entries: 1, preceding: idOfDay(day) });
    return [`${1000 + day}.txt`, Buffer.from(asPlainText(record))];
  });
  await app.remember(false);
  await app.choose(textFile('all.zip', zipSync(Object.fromEntries(files), { level: 1 })));
  await expect(app.status).toContainText('1,200 accepted', { timeout: 150_000 });
  await expect(app.status).toContainText('1 break in the chain');
  expect(await rowsOf(page).count()).toBeLessThan(50);

  await app.button('all.zip/1000.txt').focus();
  for (const key of ['End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(app.button('all.zip/2198.txt')).toBeInViewport();
  await expect(app.result.getByRole('heading', { name: 'all.zip/2198.txt' })).toBeVisible();
});

test('files checked without remembering can be saved afterwards', async ({ app }) => {
  await app.remember(false);
  await app.choose(MIXED);
  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('2 saved to the ledger; 1 put in the review queue');
});

test('a file of the batch can be mended without losing the table', async ({ app, page }) => {
  await app.choose(textFile('slip.txt', SAMPLE.replace('ISSUED', 'Issued')), MIXED[3]);
  await expect(app.status).toContainText('1 accepted, 1 rejected');
  await app.button('Fix all in this file').click();
  await expect(page.getByRole('heading', { name: 'Edited copy of slip.txt' })).toBeVisible();
  await expect(app.status).toContainText('2 accepted');
  await rowsOf(page).last().click();
  await expect(app.status).toContainText('2 accepted');
  await app.button('Clear').click();
  await app.button('Bring back').click();
  await expect(app.status).toContainText('2 accepted');
});

test('a row follows its edited copy, and leads back to it', async ({ app, page }) => {
  await app.choose(textFile('a.txt', SAMPLE.replace('STATUS:', 'Status:')), textFile('b.txt', ''));
  const row = page.getByRole('row', { name: /a\.txt/ });
  await app.button('Fix all in this file').click();
  await expect(row).toContainText(/accepted.*Edited; file rejected/s);
  await page.getByRole('button', { name: 'b.txt' }).click();
  await expect(app.status).toContainText('1 accepted, 1 unreadable');
  await row.click();
  await expect(app.editor).toContainText('STATUS: FINALIZED');
  await app.button('Discard the edits').click();
  await expect(row).toContainText(/rejected\s*ANCHOR_NOT_FOUND/);
});
