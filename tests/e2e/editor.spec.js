import { SAMPLE, expect, fixture, test, textFile } from './support/app.js';

const selected = (page) => page.evaluate(() => getSelection().toString());
const MISSPELT = SAMPLE.replace('RETENTION', 'RETENSION');

test('it rechecks as you type, and stores nothing until you save', async ({ app, page }) => {
  await app.replaceText(SAMPLE);
  await expect(app.status).toContainText('accepted');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('X');
  await expect(app.status).toContainText('rejected');
  await page.keyboard.press('Backspace');
  await expect(app.status).toContainText('accepted');
  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('Saved to the ledger');
  await expect(page.getByText('Unsaved edits')).toHaveCount(0);
});

test('anchors, findings and invisible characters are marked', async ({ app, page }) => {
  await app.paste(MISSPELT.replace('WEEKLY', 'WEEK\u200bLY'));
  await expect(page.locator('.cm-lintRange-error')).toHaveText(/^RETENSION PERIOD/);
  await expect(page.locator('.cm-lint-marker-error')).toHaveCount(1);
  await expect(page.locator('.cm-anchor').first()).toHaveText('TYPE:');
  await expect(page.locator('.cm-specialChar')).toHaveAttribute('title', /U\+200B/);

  // A missing anchor is marked where it belongs, not on the sound line there.
  await app.paste(SAMPLE.replace('VERSION: 1.0\n', ''));
  await expect(page.locator('.cm-lintPoint')).toHaveCount(1);
  await expect(page.locator('.cm-lintRange')).toHaveCount(0);
});

test('a finding explains itself and jumps to its source, and so does an extracted field', async ({ app, page }) => {
  await app.paste(MISSPELT);
  await app.button('line 9, column 1').click();
  await expect(app.editor).toBeFocused();
  expect(await selected(page)).toMatch(/^RETENSION PERIOD/);
  await app.findings.getByText('Why this matters').click();
  for (const part of [/Specification: Section 03/, /RETENTION PERIOD: PERMANENT/, /Retention period: PERMANENT/])
    await expect(app.findings.getByText(part)).toBeVisible();

  await app.paste(SAMPLE);
  await app.button('SUBJECT CLASS').last().click();
  await expect.poll(() => selected(page)).toBe('SUBJECT CLASS: APPROVAL');
});

test('after a scan the editor takes typing, and a PDF’s text as read can be edited as text', async ({ app, page }) => {
  await app.choose(fixture('corpus/pdf/scanned.pdf'));
  await expect(app.status).toContainText('unreadable');
  await app.replaceText(MISSPELT);
  await expect(app.status).toContainText('rejected');
  await app.replaceText('');

  await app.choose(fixture('corpus/pdf/libreoffice-pdfa.pdf'));
  await expect(app.status).toContainText('accepted');
  await expect(page.getByText('Claims PDF/A-2b')).toBeVisible();
  await expect(page.locator('.cm-page').nth(1)).toHaveText('Page 2');
  await page.getByText('Set aside as no part of the record').click();
  await expect(page.getByRole('group', { name: 'Text set aside' })).toContainText('Header or footer, page 1:');
  await app.editor.press('x');
  await expect(page.getByText('Unsaved edits')).toHaveCount(0);

  await app.button('Edit as text').click();
  await expect(app.result).toContainText('Saved to the ledger');
  await app.editor.press('x');
  await expect(page.getByText('Unsaved edits')).toBeVisible();
});

test('a fix takes one click, and can be undone', async ({ app, page }) => {
  await app.choose(textFile('windows.txt', MISSPELT.replaceAll('\n', '\r\n')));
  await app.findings.getByRole('button', { name: /^Fix:/ }).click();
  await expect(app.status).toContainText('accepted');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(app.status).toContainText('rejected');
});

test('Fix all repairs every slip in one step', async ({ app }) => {
  await app.result.getByRole('button', { name: 'A record with faults' }).click();
  await expect(app.findings).toHaveCount(4);
  await app.button('Fix all').click();
  await expect(app.status).toContainText('No findings');
  expect((await app.download(() => app.pick('Export', 'Text as shown'))).text).toBe(SAMPLE);
  await app.editor.press('ControlOrMeta+Z');
  await expect(app.findings).toHaveCount(4);
});

test('a record quoted in an e-mail is unquoted by its fix', async ({ app }) => {
  await app.paste(SAMPLE.replace(/^/gm, '> '));
  await expect(app.status).toContainText('unreadable');
  await app.button('Fix all').click();
  await expect(app.status).toContainText('accepted');
});

test('unsaved edits are put aside, not lost, when something else is opened', async ({ app }) => {
  await app.replaceText('TYPE: my unsaved work');
  await app.choose(textFile('a.txt', SAMPLE));
  await expect(app.status).toContainText('accepted');
  await app.button('Bring back').click();
  await expect(app.editor).toHaveText('TYPE: my unsaved work');
  await expect(app.status).toContainText('rejected');
});

test('closing the page with unsaved edits asks first', async ({ app, page }) => {
  await app.editor.click();
  await page.keyboard.type('TYPE: AR');
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
});

test('a new record follows the ledger’s latest, and gains numbered entries', async ({ app, page }) => {
  await app.paste(SAMPLE);
  await expect(app.result).toContainText('Saved to the ledger');
  await app.button('New record').click();
  await expect(app.status).toContainText('withheld');
  const today = await page.evaluate(() => new Date().toLocaleDateString('sv'));
  expect(await app.text()).toContain(`RECORD ID: AR-${today}-V1\nPRECEDING RECORD: AR-2026-02-09-V1\n`);
  await expect(app.findings.filter({ hasText: 'PLACEHOLDER' })).toHaveCount(10);
  expect(await selected(page)).toBe('[Insert record mode]');

  await app.button('Add entry').click();
  await expect(app.editor).toContainText(`ENTRY ID: AR-${today}-V1-E2`);
  await expect(app.findings.filter({ hasText: 'PLACEHOLDER' })).toHaveCount(19);
  await expect(app.findings.filter({ hasText: 'UUID' })).toHaveCount(0);
});
