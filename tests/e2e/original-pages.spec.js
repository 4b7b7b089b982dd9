import { zipOf } from '../generator/docx-file.js';
import { mailWith } from '../generator/mail-file.js';
import { column, pdfFile, stream, text, typewritten, wrapped } from '../generator/pdf-file.js';
import { record } from '../support/ferry-records.js';
import { SAMPLE, expect, fileOf, fixture, test } from './support/app.js';

const pictureOf = (page, number) => page.getByRole('img', { name: `Page ${number} as drawn` });
const markOf = (page, path, kind = 'value') => page.locator(`[data-path="${path}"][data-kind="${kind}"]`).first();

/** The share of dark pixels in the picture under an element. */
const inkUnder = (element) =>
  element.evaluate((element) => {
    const canvas = element.closest('.paper, .cut').querySelector('canvas');
    const [box, whole] = [element, canvas].map((one) => one.getBoundingClientRect());
    const scale = canvas.width / whole.width;
    if (scale === 0) return 0;
    const area = [box.x - whole.x, box.y - whole.y, box.width, box.height].map((length) => length * scale);
    const { data } = canvas.getContext('2d').getImageData(...area);
    return data.filter((level, at) => at % 4 === 0 && level < 150).length / (data.length / 4);
  });

const expectInk = (element) => expect.poll(() => inkUnder(element)).toBeGreaterThan(0.03);

async function showPages(app, ...files) {
  await app.choose(files);
  await app.button('Original pages').click();
}

test.describe(() => {
  test.use({ isEverIdle: true });

  test('the sample opens as drawn, and a card and its place lead to each other', async ({ app, page, site }) => {
    await expect.poll(() => page.workers().length, 'an idle page prepares a reader').toBe(2);
    await app.result.getByRole('button', { name: 'A designed PDF' }).click();
    const subject = markOf(page, 'entry[0].subject');
    await expectInk(subject);
    await expect(page.getByRole('button', { name: 'Left out: Side box' })).toBeAttached();
    await app.expectAccessible();

    const card = (name) => app.result.getByRole('button', { name, exact: true });
    await subject.click();
    await expect(card('SUBJECT').first()).toBeFocused();
    await card('EFFECT').last().press('Enter');
    await expect(markOf(page, 'entry[1].body.effect')).toBeFocused();
    await expect(markOf(page, 'entry[1].body.effect')).toBeInViewport();
    await page.keyboard.press('ArrowLeft');
    await expect(page.getByRole('button', { name: 'STRUCTURE of entry 2' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(card('STRUCTURE').last()).toBeFocused();

    const widthOf = () =>
      pictureOf(page, 2)
        .locator('canvas')
        .evaluate(({ width }) => width);
    await expectInk(markOf(page, 'entry[1].body.structure'));
    const fitted = await widthOf();
    await app.button('Zoom in').click();
    await expect.poll(widthOf).toBeGreaterThan(1.2 * fitted);
    await expectInk(markOf(page, 'entry[1].body.structure'));

    await page.setViewportSize({ width: 390, height: 800 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await app.button('Text as read').click();
    await expect(app.editor).toBeVisible();
    expect([page.workers().length, site.requests.length]).toEqual([2, 1]);
  });
});

test('a doubtful reading shows its place, is found in a batch, and can be confirmed', async ({ app, page }) => {
  const hidden = text('not ', 400, 80 + 13 * 16, { state: '3 Tr' });
  const doubtful = pdfFile([column(wrapped(record(2, { after: 1 }))) + hidden]);
  await app.choose(fileOf('a.txt', record(1)), fileOf('b.zip', zipOf({ 'c.eml': mailWith({ 'd.pdf': doubtful }) })));
  await expect(app.status).toContainText('1 needs a look');
  await app.button('1 with warnings').click();
  await expect(page.getByRole('row', { name: /accepted/ })).toHaveText([/d\.pdf.*needs a look/s]);
  await app.button('Next to look at').click();

  const finding = app.findings.filter({ hasText: 'HIDDEN_TEXT' });
  await finding.scrollIntoViewIfNeeded();
  await expectInk(finding.locator('.cut .highlight'));
  await expect(finding.locator('mark')).not.toBeEmpty();
  await app.button('Original pages').click();
  await finding.getByRole('button', { name: /^page 1, line/ }).click();
  await expect(page.getByRole('button', { name: 'Warning: Hidden text was left out' })).toBeFocused();
  await expect(page.getByRole('button', { name: 'Left out: Hidden text' })).toBeAttached();
  await page.keyboard.press('Enter');
  await expect(finding).toBeFocused();
  await app.button('Show the extracted value').click();
  await expect(app.result.locator('dt:focus-within')).toBeVisible();
  await app.result.getByRole('button', { name: /^Go to the warning/ }).click();
  await expect(finding).toBeFocused();
  await app.expectAccessible();

  await app.button('Confirm this reading').click();
  await expect(app.result).toContainText('Its reading was confirmed');
  await expect(app.status).not.toContainText('a look');
});

test('a protected picture cannot be copied, dragged, saved or printed', async ({ app, page }) => {
  await showPages(app, fileOf('a.pdf', typewritten(SAMPLE.replace('EXECUTIVE', 'RESTRICTED'))));
  await expectInk(markOf(page, 'record.id'));
  const picture = pictureOf(page, 1);
  const isLetThrough = (type) =>
    picture.evaluate((element, type) => {
      getSelection().selectAllChildren(element.closest('.scroller'));
      const Kind = { copy: ClipboardEvent, dragstart: DragEvent }[type] ?? MouseEvent;
      return element.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true }));
    }, type);
  for (const type of ['dragstart', 'contextmenu', 'copy']) expect(await isLetThrough(type), type).toBe(false);
  await expect(app.message).toContainText('cannot be copied or saved');
  await expect(picture.locator('canvas')).toHaveCSS('pointer-events', 'none');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('canvas')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });

  // So is a scan's, whose class nobody knows.
  await app.choose(fixture('corpus/pdf/scanned.pdf'));
  await expect(app.status).toContainText('unreadable');
  await expect.poll(() => inkUnder(picture)).toBeGreaterThan(0.001);
  expect(await isLetThrough('contextmenu')).toBe(false);
});

test.describe(() => {
  test.use({ policy: { authorize: ['EXECUTIVE'] } });

  test('a denied record’s page is never drawn, even if the page asks the worker for it', async ({ app, page }) => {
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (call, ...rest) {
        if (call?.method === 'drawPage' && window.wantedPage) call.args[1].page = window.wantedPage;
        postMessage.call(this, call, ...rest);
      };
    });
    const pages = [record(1), record(2, { access: 'RESTRICTED' })].map((one) => column(wrapped(one)));
    await showPages(app, fileOf('a.pdf', pdfFile(pages)));
    await expectInk(markOf(page, 'record.id'));
    await app.button('Zoom out').click();
    await expect(page.locator('[data-page="2"]')).toContainText('not authorized');
    await expect(page.locator('[data-page="2"]').locator('canvas, [data-path]')).toHaveCount(0);
    await page.evaluate(() => (window.wantedPage = 2));
    await app.button('Zoom out').click();
    await expect(page.locator('[data-page="1"]')).toContainText('This system is not authorized for this page');
  });
});

test('of 2,000 pages only those in sight are drawn, and a picture that needs WASM leaves a labelled gap', async ({
  app,
  page,
}) => {
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  const picture = stream(
    'no picture',
    '/Subtype/Image/Width 8/Height 8/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/JPXDecode',
  );
  const pages = [column(['A brochure, and no record.']), ...Array(1998).fill(''), 'q 200 0 0 100 50 700 cm /P Do Q'];
  await showPages(app, fileOf('a.pdf', pdfFile(pages, { objects: [picture], resources: '/XObject<</P 3 0 R>>' })));
  await expect(pictureOf(page, 1)).toHaveAttribute('aria-busy', 'false');
  await page.getByRole('spinbutton', { name: 'Page' }).fill('2000');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-page="2000"]')).toContainText('1 picture cannot be shown');
  expect(await inkUnder(pictureOf(page, 2000))).toBeGreaterThan(0);
  expect(await page.locator('canvas').count()).toBeLessThan(4);
  expect(complaints).toEqual([]);
});

test('what a web page leaves out is shown in its place, with the reason', async ({ app, page }) => {
  const lines = SAMPLE.replace(/.+/g, '<p>$&</p>').replace('<p>VERSION', '<p hidden>STATUS: DRAFT</p><p>VERSION');
  await app.choose(fileOf('a.html', `<!doctype html><nav><a href=/>Home</a></nav>${lines}`));
  await expect(app.editor).toContainText(
    /^Left out: Navigation Home.*TYPE: AR.*RECORD SIGNATURE.*Left out: Hidden text VERSION/s,
  );
  await expect(app.editor).not.toContainText('DRAFT');
  await expect(page.getByRole('button', { name: 'Original pages' })).toHaveCount(0);
});
