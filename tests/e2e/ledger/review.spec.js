import { idOf, record } from '../../support/ferry-records.js';
import { editDatabase } from '../../support/raw-database.js';
import { expect, test } from './ledger.js';

test('review shows two copies side by side, says what is at stake, and takes one with a click', async ({
  app,
  page,
}) => {
  await app.add(record(1));
  await app.add(record(1, { status: 'SUPERSEDED' }).replace('in spring', 'in autumn'));
  await app.tab('Review');
  await expect(app.queue.getByRole('row')).toHaveText([
    /Stored, from Pasted text/,
    'STATUS',
    /FINALIZED\s*SUPERSEDED/,
    'EFFECT of entry 1',
    /in spring.*in autumn/s,
  ]);
  await expect(app.queue).toContainText('has taken it out of the active set');
  await app.button('Use this copy').click();
  await expect(app.queue).toContainText('Nothing waits for review');
  await expect(page.getByRole('region', { name: 'Decided' })).toContainText('The user chose it');

  await app.openRecord(1);
  await expect(app.main).toContainText('In the ledger, superseded');
  await app.button('VERSION 1.0 (1 entry), replaced').click();
  await app.button('Put this version back').click();
  await expect(app.main).toContainText('In the ledger');
});

test('a stored file that is mended and saved becomes a corrected reading, again and again', async ({ app, page }) => {
  await app.addAsFiles(`${record(1)}Ada`);
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+End');
  for (const left of [/spring\.\s+Ad$/, /spring\.\s+A$/]) {
    await app.editor.press('Backspace');
    await expect(app.result.getByRole('definition').last()).toHaveText(left);
    await expect(app.status).toContainText('No findings');
    await app.button('Save to ledger').click();
    await expect(app.result).toContainText('Saved as a corrected reading');
  }
  await app.openRecord(1);
  await app.button('Correct this reading').click();
  await app.editor.press('ControlOrMeta+End');
  await page.keyboard.type('Later.');
  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('Saved as a corrected reading');
  await app.openRecord(1);
  await expect(page.getByRole('button', { name: /replaced$/ })).toHaveCount(3);
});

test('a version that lost an entry is pointed out, and can be withdrawn', async ({ app }) => {
  await app.add(record(1, { entries: 2 }), record(1, { version: '11.0' }), record(1, { id: idOf(1, 2), after: 1 }));
  await app.openRecord(1);
  await expect(app.main).toContainText('VERSION 11.0 lacks entry 2 of VERSION 1.0');
  await expect(app.main).toContainText(`A later issue of this date exists: ${idOf(1, 2)}`, { useInnerText: true });
  await app.button('Withdraw this version…').click();
  await app.answer('Withdraw');
  await expect(app.button('VERSION 1.0 (2 entries)')).toHaveAttribute('aria-pressed', 'true');
  await app.tab('Audit');
  await expect(app.events.first()).toContainText('withdrawn by the user');
});

test('files that now read differently are taken in one click', async ({ app, page }) => {
  const folder = [record(1), record(2), record(3)];
  await app.addAsFiles(folder);
  const misread = (await app.dump()).stores.versions.values.slice(0, 2);
  for (const { extraction } of misread) extraction.entry[0].subject = 'MISREAD';
  await page.evaluate(
    editDatabase,
    misread.map((put) => ({ store: 'versions', put })),
  );
  await app.addAsFiles(folder);
  await expect(app.result).toContainText('2 records read differently now');
  await app.button('Use the new readings').click();
  await expect(app.result).toContainText('2 saved as a corrected reading');
  await expect(app.status).not.toContainText('conflict');
});
