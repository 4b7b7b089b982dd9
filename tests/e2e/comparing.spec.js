import { SAMPLE, expect, fixture, test, textFile } from './support/app.js';
import { printed } from './support/browser-commands.js';

const editionsOf = (folder, formats = ['html', 'pdf', 'txt']) =>
  formats.map((format) => fixture(`editions/${folder}/rec.${format}`));
const BAD_UUID = SAMPLE.replace('0d4e72b9f165', '0d4e72b9').replace('RETENTION', 'RETENSION');

for (const [folder, odd] of [
  ['same', undefined],
  ['diff', 'rec.html is the odd one in 3 places. rec.pdf is the odd one in 1 place.'],
  ['short', 'rec.pdf lacks entry 6.'],
  ['stale', 'rec.pdf is the odd one in 2 places.'],
  ['draft', 'rec.html is the odd one in 3 places.'],
])
  test(`the comparison is the result for the files in ${folder}, in any order`, async ({ app, page }) => {
    for (const formats of [undefined, ['txt', 'pdf', 'html']]) {
      await app.choose(editionsOf(folder, formats));
      await expect(app.status).toContainText(odd ? 'The 3 files differ' : 'The 3 files agree');
      if (odd) await expect(page.getByRole('region', { name: 'Comparison' })).toContainText(odd);
      if (folder === 'draft')
        await expect(page.getByRole('table', { name: 'Differences' })).not.toContainText('FRANCE');
      await app.button('Clear').click();
    }
  });

test('a difference leads to its line, and to its place on the original page', async ({ app, page }) => {
  await app.choose(editionsOf('diff'));
  const differences = page.getByRole('table', { name: 'Differences' });
  await expect(differences.locator('mark').first()).toHaveText('FRANCE');
  await expect(app.result).toContainText('the ledger and the feed go by rec.html');
  await expect(page.getByRole('row', { name: 'rec.txt' }).first()).not.toContainText('RECORD_CONFLICT');
  await app.expectAccessible();
  await app.button('line 81 of rec.txt').click();
  await expect(page.locator('.cm-activeLine')).toContainText('DEFINITION:');
  await app.button('page 3 of rec.pdf').click();
  await expect(page.locator('[data-path="entry[4].body.definition"]').first()).toBeInViewport();
});

test('among other records, the table says whose files differ', async ({ app, page }) => {
  await app.choose([...editionsOf('short'), textFile('other.txt', SAMPLE)]);
  await expect(app.status).toContainText('The files of 1 record differ');
  await expect(page.getByRole('row', { name: 'rec.pdf' }).first()).toContainText('Differs from another file');
});

test('a faulty file’s first action is its sheet, which copies and prints', async ({ app, page }) => {
  await app.choose(textFile('a.txt', BAD_UUID));
  await expect(page.locator('.actions button').first()).toHaveText('Conformance sheet');
  await expect(page.locator('.actions button').nth(1)).toHaveText('Fix all');
  await app.button('Conformance sheet').click();
  const sheet = page.getByRole('dialog', { name: 'Conformance sheet' });
  await expect(sheet.getByRole('listitem').nth(1)).toContainText(
    /INGESTION ID of entry 2.*a\.txt, line \d+.*0d4e72b9/s,
  );
  await app.expectAccessible();

  const byTheBrowser = await printed(page);
  expect(byTheBrowser).toContain('2 not met');
  expect(byTheBrowser).not.toContain('Fragment mode');
  await page.evaluate(() => (window.print = () => {}));
  await app.button('Print').click();
  await expect(page.locator('.report')).toContainText('2 not met');
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  await app.button('Copy as text').click();
  await expect(sheet).toContainText('Copied.');
  await app.button('Close').click();
  expect(await app.clipboard()).toContain('[not met] Rule 04');

  await app.goTo('Ledger');
  await page.getByRole('link', { name: /^Review/ }).click();
  await app.button('Conformance sheet').click();
  await expect(sheet).toContainText('RETENSION PERIOD: PERMANENT');
});

test('a RESTRICTED record’s sheet asks before it is copied', async ({ app, page }) => {
  await app.choose(textFile('a.txt', BAD_UUID.replace('EXECUTIVE', 'RESTRICTED')));
  await app.button('Conformance sheet').click();
  await expect(page.getByRole('dialog', { name: 'Conformance sheet' })).toContainText('RETENSION');
  expect(await printed(page)).not.toContain('RETENSION');
  await app.button('Copy as text').click();
  await app.button('It stays on this system').click();
  await expect(page.getByRole('dialog', { name: 'Conformance sheet' })).toContainText('must stay on this system');
});

test('an export can be of the problems alone, and its menu follows the keys', async ({ app, page }) => {
  await app.choose([textFile('bad.txt', BAD_UUID), ...editionsOf('same', ['txt'])]);
  await app.button('Export').click();
  await page.getByRole('radio', { name: 'Problems only' }).check();
  await app.expectAccessible();
  await app.button('Export').focus();
  await page.keyboard.press('ArrowDown');
  const { text } = await app.download(() => page.keyboard.press('Enter'));
  expect(JSON.parse(text).documents.map(({ name }) => name)).toContain('bad.txt');

  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('button', { name: /^Text as shown/ })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('list', { name: 'Export' })).toBeHidden();
});
