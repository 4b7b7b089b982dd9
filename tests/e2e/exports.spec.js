import { SAMPLE, expect, test } from './support/app.js';

const RESTRICTED = SAMPLE.replace('EXECUTIVE', 'RESTRICTED');

test('each report downloads in its format', async ({ app }) => {
  await app.paste(SAMPLE.replace('YARD AUTOMATION', '=1+1').replace('VERSION: 1.0', 'VERSION: one'));
  const json = JSON.parse((await app.download(() => app.pick('Export', 'JSON report'))).text);
  expect(json.documents[0].records[0].extraction.entry[0].domain).toBe('=1+1');

  const csv = await app.download(() => app.pick('Export', 'CSV'));
  expect(csv.name).toBe('aurigent-report.csv');
  expect(csv.text).toContain("'=1+1");
  expect(csv.text.match(/EXECUTIVE/g)).toHaveLength(2);

  const sarif = JSON.parse((await app.download(() => app.pick('Export', 'SARIF'))).text);
  expect(sarif.runs[0].results.map(({ ruleId }) => ruleId)).toEqual(['VERSION_FORMAT']);
});

test('canonical text is copied on plain http, and reads back as the same record', async ({ app, page }) => {
  expect(await page.evaluate(() => navigator.clipboard)).toBeUndefined();
  await app.paste(SAMPLE.replace('TYPE: AR', '  TYPE:    AR'));
  await app.pick('Copy or download', 'Copy as structured text');
  await expect(app.message).toContainText('Copied');
  const copied = await app.clipboard();
  expect(copied).toBe(SAMPLE);
  await app.paste(copied);
  await expect(app.result).toContainText('Already in the ledger');
});

test('the printed report stands in for the page', async ({ app, page }) => {
  await page.evaluate(() => (window.print = () => {}));
  await app.paste(RESTRICTED);
  await app.pick('Export', 'Print report');
  await app.button('It stays on this system').click();
  await expect(app.message).toContainText('printing');
  await page.emulateMedia({ media: 'print' });
  const printed = await page.locator('body').innerText();
  expect(printed).toMatch(/^RESTRICTED: this copy must stay on this system/);
  expect(printed).toContain('AR-2026-02-09-V1: accepted');
  expect(printed).toContain('twelve driverless tractors');
  expect(printed).not.toContain('Choose files');
});

test('restricted text can be moved within the editor without reaching the clipboard', async ({ app, page }) => {
  await app.paste(RESTRICTED);
  await expect(app.status).toContainText('accepted');
  await app.editor.click();
  for (const key of ['Home', 'A', 'X']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect(app.status).toHaveText('');
  expect(await app.clipboard()).toMatch(/^\[RESTRICTED text, kept inside/);
  await app.editor.press('ControlOrMeta+V');
  await expect(app.status).toContainText('accepted');
  await expect(app.editor).toContainText('twelve driverless tractors');
});
