import { atLevel } from '../support/compare.js';
import { readCase } from '../support/corpus.js';
import { SAMPLE, expect, fixture, test, textFile } from './support/app.js';

async function shownExtraction(app) {
  await app.button('JSON').click();
  return JSON.parse(await app.result.locator('pre.card').textContent());
}

test('the empty page says what it does and promises, and offers samples', async ({ app }) => {
  await expect(app.result).toContainText('Check an Aurigent Research record');
  await expect(app.page.getByText('Nothing leaves this machine')).toHaveCount(1);
  await expect(app.status).toHaveText('');
  await app.result.getByRole('button', { name: 'A conforming record' }).click();
  await expect(app.status).toContainText('accepted');
  await expect(app.result).toContainText('Samples never enter the ledger');
  await expect(app.button('Save to ledger')).toHaveCount(0);
});

test('a pasted record can be superseded, withheld, rejected or denied', async ({ app }) => {
  for (const [verdict, from, to, code] of [
    ['superseded', 'FINALIZED', 'SUPERSEDED', 'STATUS_INELIGIBLE'],
    ['withheld', 'FINALIZED', 'DRAFT', 'STATUS_INELIGIBLE'],
    ['rejected', '5be7a94d02f3', '5be7', 'UUID_VALIDATION_FAILED'],
    ['denied', 'EXECUTIVE', 'COSMIC', 'ACCESS_VIOLATION'],
  ]) {
    await app.paste(SAMPLE.replace(from, to));
    await expect(app.status).toContainText(verdict);
    await expect(app.findings).toHaveText([new RegExp(code)]);
    await expect(app.result.getByText('Extracted fields')).toHaveCount(verdict === 'superseded' ? 1 : 0);
  }
});

test('a paste from the real clipboard into the editor is checked and remembered', async ({ app, page }) => {
  await page.evaluate((text) => {
    const box = document.body.appendChild(Object.assign(document.createElement('textarea'), { value: text }));
    box.select();
    box.onblur = () => box.remove();
  }, SAMPLE);
  await page.keyboard.press('ControlOrMeta+C');
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(app.status).toContainText('accepted');
  await expect(app.result).toContainText('Saved to the ledger');
  await expect(app.result).toContainText('EXECUTIVE');
  expect((await shownExtraction(app)).entry[1].entity).toEqual(['TESSEL HARBOUR AUTHORITY', 'ORRERY HAULAGE']);
});

test('a second record pasted at the end of a line does not run into it', async ({ app, page }) => {
  await app.paste(SAMPLE.trim());
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+End');
  await app.paste(SAMPLE.replaceAll('02-09', '02-16'), { target: app.editor });
  await expect(app.status).toContainText('2 accepted');
  await expect(app.result).toContainText('1 saved to the ledger');
  await expect(app.result).not.toContainText('RECORD_CONFLICT');
});

test('part of a record is rejected, and can be checked as a fragment', async ({ app }) => {
  const absent = /^(TYPE|RECORD SIGNATURE|VERSION|ISSUED|RECORD MODE|RETENTION PERIOD|ENTRY COUNT|INGESTION ID):.*\n/gm;
  await app.paste(SAMPLE.split('\nENTRY ID: AR-2026-02-09-V1-E2')[0].replace(absent, ''));
  await expect(app.status).toContainText('7 errors');
  await expect(app.result).toContainText('Put in the review queue');
  await expect(app.findings).toHaveCount(7);
  await expect(app.result).toContainText('7 anchors are missing');
  await app.button('Check as a fragment').click();
  await expect(app.status).toContainText('fragment');
  expect((await shownExtraction(app)).record).toEqual({
    id: 'AR-2026-02-09-V1',
    preceding_id: null,
    status: 'FINALIZED',
    schema_version: '3.2',
    access_class: 'EXECUTIVE',
  });
  await app.button('Check as a whole record').click();
  await expect(app.status).toContainText('rejected');
  await app.goTo('Ledger');
  await app.page.getByRole('link', { name: 'Review' }).click();
  await expect(app.page.getByText('Nothing waits for review')).toBeVisible();
});

test('a file of each format dropped on the editor shows its fields, or why it has none', async ({ app, page }) => {
  await app.remember(false);
  for (const name of ['rules/plain', 'html/paragraphs', 'html/bold-labels', 'docx/runs', 'pdf/libreoffice-pdfa']) {
    const { files, compare = 'exact', records } = readCase(name);
    const file = fixture(`corpus/${files[0]}`);
    await app.drop([file], app.editor);
    await expect(page.getByRole('heading', { name: file.name })).toBeVisible();
    await expect(app.status).toContainText('accepted');
    expect(atLevel(await shownExtraction(app), compare), name).toEqual(atLevel(records[0].extraction, compare));
  }
  await app.choose(fixture('corpus/pdf/password.pdf'));
  await expect(app.status).toContainText('unreadable');
  await expect(app.findings).toHaveText([/FILE_ENCRYPTED.*password/s]);
});

test('a paste uses the clipboard’s HTML only where that reads better', async ({ app, page }) => {
  const html = fixture('corpus/html/table.html').buffer.toString();
  await app.paste('TYPE:\tAR RECORD ID:\tall on one line', { html });
  await expect(page.getByRole('heading', { name: 'Pasted page' })).toBeVisible();
  await expect(app.status).toContainText('accepted');

  await app.paste(SAMPLE, { html: `<p>${SAMPLE}</p>` });
  await expect(app.result).toContainText('Saved to the ledger');
  await expect(app.status).toContainText('AR-2026-02-09-V1');
  await expect(page.getByRole('heading', { name: 'Source' })).toBeVisible();
});

test('declaring the predecessor heals a broken chain', async ({ app }) => {
  await app.choose(textFile('a.txt', SAMPLE.replace('NONE', 'AR-2026-02-02-V1')));
  await expect(app.status).toContainText('1 break in the chain');
  await app.button('Declare AR-2026-02-02-V1 as known').click();
  await expect(app.status).toContainText('No findings');
  await expect(app.result).toContainText('The chain holds');
});

test('a fragment check that was offered does not carry over to the next record', async ({ app }) => {
  await app.paste(SAMPLE.replace('TYPE: AR\n', ''));
  await app.button('Check as a fragment').press('Enter');
  await expect(app.status).toContainText('fragment');
  await expect(app.result).toBeFocused();
  await app.choose(textFile('a.txt', SAMPLE));
  await expect(app.status).toContainText('accepted');
});

test('an altered copy of a stored record does not look like a plain pass', async ({ app }) => {
  // A paste on another view comes to Validate.
  await app.goTo('Settings');
  await app.paste(SAMPLE);
  await expect(app.status).toContainText('accepted');
  await expect(app.result).toContainText('Saved to the ledger');
  await app.paste(SAMPLE.replace('twelve', 'twenty'));
  await expect(app.status).toContainText('1 conflict with another copy');
  await expect(app.result).not.toContainText('may be indexed');
});
