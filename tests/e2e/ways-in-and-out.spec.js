import { mkdirSync, writeFileSync } from 'node:fs';
import { docxFile, paragraph, part, run } from '../generator/docx-file.js';
import { idOf, record } from '../support/ferry-records.js';
import { expect, test } from './ledger/ledger.js';
import { fileOf, fixture, textFile } from './support/app.js';
import { DIST } from './support/site.js';

const OPEN = record(1);
const SECRET = record(2, { access: 'RESTRICTED', word: 'osprey' });

const denialsIn = async (app) =>
  (await app.dump()).stores.events.values.filter(({ type }) => type === 'denied').map(({ recordId }) => recordId);

async function dragIn(page, data, target) {
  const browser = await page.context().newCDPSession(page);
  const { x, y } = await target.boundingBox();
  // The mask allows copy, link and move.
  const drag = { x: x + 60, y: y + 8, data: { items: [], dragOperationsMask: 19, ...data } };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, ...drag });
}

test.describe('under "never"', () => {
  test.use({ policy: { authorize: ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'], restrictedExport: 'never' } });

  async function expectKeptIn(app) {
    await expect(app.result).toContainText('Handled as RESTRICTED');
    await app.pick('Export', 'Text as shown');
    await expect(app.message).toContainText('Nothing was downloaded');
  }

  test('a RESTRICTED record cannot be dragged out, or edited into an EXECUTIVE one', async ({ app, page }) => {
    await app.remember(false);
    await app.paste(SECRET);
    await expect(app.status).toContainText('accepted');
    await page.evaluate(() => {
      const field = Object.assign(document.createElement('div'), { id: 'outside', contentEditable: true });
      Object.assign(field.style, { position: 'fixed', inset: '400px 0 0 900px', zIndex: 99, background: 'white' });
      document.body.append(field);
      // A field of another program knows nothing of this page.
      for (const type of ['dragover', 'drop'])
        addEventListener(type, (event) => event.stopImmediatePropagation(), true);
    });
    await app.editor.press('ControlOrMeta+A');
    await app.editor.getByText('OSPREY WORKS').dragTo(page.locator('#outside'), { sourcePosition: { x: 30, y: 8 } });
    await expect(app.message).toContainText('cannot be dragged');
    await expect(page.locator('#outside')).toBeEmpty();
    await page.locator('#outside').evaluate((field) => field.remove());

    await app.replaceWord('RESTRICTED', 'EXECUTIVE');
    await expectKeptIn(app);
    await app.replaceWord(idOf(2), idOf(3));
    await expect(app.status).toContainText(idOf(3));
    await expectKeptIn(app);
  });

  test('a copied paragraph keeps its class through Clear', async ({ app, page }) => {
    await app.paste(SECRET);
    await expect(app.status).toContainText('accepted');
    await app.editor.getByText('Two osprey pilots').click({ clickCount: 3 });
    await page.keyboard.press('ControlOrMeta+C');
    await app.button('Clear').click();
    await page.keyboard.press('ControlOrMeta+V');
    await expect(app.status).toContainText('unreadable');
    await expect(app.editor).toContainText('osprey');
    for (const key of ['ControlOrMeta+A', 'ControlOrMeta+C']) await app.editor.press(key);
    expect(await app.clipboard()).toContain('kept inside Aurigent Validator');
  });

  test('the marking in a Word header stays with the text that is copied from its edit', async ({ app, page }) => {
    await app.remember(false);
    const body = OPEN.split('\n').map((line) => paragraph(run(line)));
    const parts = {
      'word/_rels/document.xml.rels':
        '<Relationships><Relationship Type="a/header" Target="header1.xml"/></Relationships>',
      'word/header1.xml': part('hdr', paragraph(run('RESTRICTED'))),
    };
    await app.choose(fileOf('a.docx', docxFile(body.join(''), parts)));
    await app.button('Edit as text').click();
    await expectKeptIn(app);
    for (const key of ['ControlOrMeta+A', 'ControlOrMeta+C', 'ControlOrMeta+V']) await app.editor.press(key);
    await expect(page.getByRole('heading', { name: 'Source' })).toBeVisible();
    await expectKeptIn(app);
  });

  test('after a correction has gone through a backup, the record’s page offers the file’s reading', async ({
    app,
    site,
  }) => {
    await app.addAsFiles(SECRET);
    await app.replaceWord('spring', 'autumn');
    await app.button('Save to ledger').click();
    await expect(app.result).toContainText('Saved as a corrected reading');
    const { text } = await app.backup();
    await app.open(site.secureUrl);
    await app.restore(text);
    await expect(app.main).toContainText('Restored');
    await app.addAsFiles(SECRET);
    await app.openRecord(2);
    await expect(app.main).toContainText('The text of this version is not stored');
    await app.button('Use the file’s reading').click();
    await expect(app.main).toContainText('The osprey route may open in spring.');
  });
});

test.describe('for EXECUTIVE only', () => {
  test.use({ policy: { authorize: ['EXECUTIVE'] } });

  const WAYS_IN = {
    pasted: (app) => app.paste(SECRET),
    'pasted with markup': (app) => app.paste(SECRET, { html: SECRET.replace(/.+/g, '<p>$&</p>') }),
    'dragged into the editor': (app) =>
      dragIn(app.page, { items: [{ mimeType: 'text/plain', data: SECRET }] }, app.editor),
    'pasted under another record': async (app) => {
      await app.add(OPEN);
      await app.editor.press('ControlOrMeta+End');
      await app.paste(SECRET, { target: app.editor });
    },
    'pasted after New record': async (app) => {
      await app.button('New record').click();
      await expect(app.editor).toContainText('[Insert');
      await app.editor.press('ControlOrMeta+End');
      await app.paste(SECRET, { target: app.editor });
    },
  };

  for (const [way, bringIn] of Object.entries(WAYS_IN))
    test(`a RESTRICTED record that is ${way} is concealed, and its denial logged once`, async ({ app, page }) => {
      await bringIn(app);
      await expect(app.status).toContainText('denied');
      await expect(app.editor).toContainText('Not shown');
      await expect(page.locator('body')).not.toContainText(/osprey/i);
      await expect.poll(() => denialsIn(app)).toEqual([idOf(2)]);
      await app.expectVerified();
      expect(await denialsIn(app)).toEqual([idOf(2)]);
    });

  test('a typed classification is logged when the typing rests, and can be put right', async ({ app }) => {
    await app.add(OPEN);
    await app.replaceWord('EXECUTIVE', 'INTERNAL');
    await expect.poll(() => denialsIn(app)).toEqual([idOf(1)]);
    await expect(app.editor).toContainText('heron');
  });
});

test('switching a class off conceals and logs the open record, and switching it on brings back the edits', async ({
  app,
}) => {
  await app.add(SECRET);
  await app.replaceWord('spring', 'autumn');
  await app.switchAccess('RESTRICTED', false);
  await app.goTo('Validate');
  await expect(app.editor).toContainText('Not shown');
  await expect.poll(() => denialsIn(app)).toEqual([idOf(2)]);
  await app.switchAccess('RESTRICTED', true);
  await app.goTo('Validate');
  await expect(app.editor).toContainText('in autumn');
});

test('the editor’s Undo does not bring back a record whose class has been switched off', async ({ app }) => {
  await app.add(SECRET);
  await app.replaceText('');
  await app.switchAccess('RESTRICTED', false);
  await expect.poll(async () => JSON.stringify((await app.dump()).stores.settings)).toContain('RESTRICTED');
  await app.goTo('Validate');
  await app.editor.press('ControlOrMeta+Z');
  await app.editor.press('x');
  await expect(app.editor).toHaveText('x');
});

test('an open sheet takes on the class of a copy that arrives in another tab', async ({ app, page }) => {
  await app.add(OPEN);
  await app.button('Conformance sheet').click();
  const sheet = page.getByRole('dialog', { name: 'Conformance sheet' });
  await expect(sheet).toContainText('EXECUTIVE');
  await (await app.anotherTab()).add(record(1, { access: 'RESTRICTED' }));
  await expect(sheet.locator('[data-guarded="RESTRICTED"]')).toBeVisible();
});

test('a drop answers "copy", so that a mail program keeps what was dragged', async ({ app, page }, info) => {
  mkdirSync(info.outputPath(), { recursive: true });
  writeFileSync(info.outputPath('a.txt'), OPEN);
  await page.evaluate(() =>
    addEventListener('dragover', ({ dataTransfer }) => (window.effect = dataTransfer.dropEffect)),
  );
  await dragIn(page, { files: [info.outputPath('a.txt')] }, app.result);
  await expect(app.status).toContainText('accepted');
  expect(await page.evaluate(() => window.effect)).toBe('copy');
});

test('a folder that is dropped on a page opened as a file leads to “Choose a folder”', async ({
  unopened: app,
  page,
}, info) => {
  mkdirSync(info.outputPath('archive'), { recursive: true });
  writeFileSync(info.outputPath('archive/a.txt'), OPEN);
  await app.open(new URL('index.html', DIST).href);
  await dragIn(page, { files: [info.outputPath('archive')] }, app.result);
  await expect(app.message).toContainText('“Choose a folder” works');
});

test('a copy that the browser refuses is not called done, and a second click can make it', async ({ app, page }) => {
  await app.add(OPEN);
  await page.evaluate(() => (document.execCommand = () => false));
  await app.pick('Copy or download', 'Copy as JSON');
  await app.answer('Cancel');
  await expect(app.message).toContainText('Nothing was copied');
  await app.pick('Copy or download', 'Copy as JSON');
  await expect(app.dialog).toBeVisible();
  await page.evaluate(() => delete document.execCommand);
  await app.answer('Copy');
  await expect(app.message).toContainText('Copied.');
  expect(await app.clipboard()).toContain('"id"');
  expect((await app.dump()).stores.events.values.filter(({ type }) => type === 'exported')).toHaveLength(1);
});

test('an edited copy keeps its file’s warnings and its original pages', async ({ app, page }) => {
  await app.choose(fixture('corpus/pdf/last-page-scanned.pdf'));
  await app.button('Edit as text').click();
  await app.editor.press('ControlOrMeta+End');
  await page.keyboard.insertText(' Indeed.');
  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('Saved as a corrected reading');
  await expect(app.status).toContainText('Needs a look');
  await expect(app.result).toContainText('PAGE_WITHOUT_TEXT');
  await app.button('Original pages').click();
  await expect(page.locator('canvas').first()).toBeVisible();
});

test('a correction may replace the whole text, and one of the ID offers to remove the misread record', async ({
  app,
}) => {
  await app.add(OPEN);
  await app.openRecord(1);
  await app.button('Correct this reading').click();
  await app.editor.press('ControlOrMeta+A');
  await app.paste(record(1, { word: 'egret' }), { target: app.editor });
  await app.button('Save to ledger').click();
  await expect(app.result).toContainText('Saved as a corrected reading');

  for (let places = 0; places < 2; places++) await app.replaceWord(idOf(1), idOf(1, 2));
  await app.button('Save to ledger').click();
  await app.button(`Remove ${idOf(1)}`).click();
  await app.tab('Chain');
  await expect(app.links).toHaveText([new RegExp(idOf(1, 2))]);
});

test('the feed of a batch leads to the ledger’s, where that has decided otherwise', async ({ app }) => {
  await app.add(record(1, { word: 'egret' }));
  await app.choose(textFile('a.txt', OPEN), textFile('b.txt', record(3)));
  await expect(app.status).toContainText('2 accepted');
  await app.pick('Export', 'Index feed');
  await expect(app.dialog).toContainText(`decided otherwise on ${idOf(1)}`);
  expect((await app.download(() => app.answer('Export the ledger’s feed'))).text).toContain('egret');
});
