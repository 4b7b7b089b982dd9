import { SAMPLE, expect, test, textFile } from './support/app.js';

const FURNITURE = 'Page 2 of 9';
const withFurniture = (text) => text.replace('\nSTRUCTURE:', `\n${FURNITURE}\nSTRUCTURE:`);
const LEAVE_OUT = 'Leave this line out from now on';

async function storedText(app) {
  await app.goTo('Ledger');
  await app.page.getByRole('link', { name: 'Search', exact: true }).click();
  const { text } = await app.download(() => app.pick('Export the results', 'Index feed'));
  await app.goTo('Validate');
  return text;
}

for (const [way, bring] of [
  ['a file', (app, text) => app.choose(textFile('a.txt', text))],
  ['a paste', (app, text) => app.paste(text)],
])
  test(`a doubtful line of ${way} is left out at once, in the ledger too, and Undo brings it back`, async ({ app }) => {
    await bring(app, withFurniture(SAMPLE));
    await expect(app.result).toContainText('Saved to the ledger');
    await app.button(LEAVE_OUT).click();
    await expect(app.findings).toHaveText([/HOUSE_STYLE_APPLIED/]);
    await expect(app.result).not.toContainText(FURNITURE);
    expect(await storedText(app)).not.toContain(FURNITURE);

    await app.goTo('Settings');
    await app.button('Remove').click();
    await app.goTo('Validate');
    await expect(app.findings).toHaveText([/IMPLAUSIBLE_TEXT/]);
    expect(await storedText(app)).toContain(FURNITURE);
    await app.button(LEAVE_OUT).click();
    await app.message.getByRole('button', { name: 'Undo' }).click();
    await expect(app.message).not.toContainText('from now on');
    await expect(app.findings).toHaveText([/IMPLAUSIBLE_TEXT/]);
  });

test('a style lasts, is exported, and is imported elsewhere', async ({ app, page }) => {
  await app.paste(`${SAMPLE.slice(0, SAMPLE.lastIndexOf('EFFECT:'))}EFFECT:\nIt ends.\n\nKind regards\nThe desk`);
  await app.button('The record ends above this').click();
  await expect(app.result).not.toContainText('The desk');
  await page.reload();
  await app.goTo('Settings');
  await app.expectAccessible();
  const { text } = await app.download(() => app.button('Export the house style').click());
  expect(JSON.parse(text)).toEqual({ ignore: [], closing: ['Kind regards'] });

  await app.button('Remove').click();
  await expect(page.getByRole('cell', { name: 'Kind regards' })).toHaveCount(0);
  await page.getByLabel('Import a house style').setInputFiles(textFile('style.json', '{"ignore": 1}'));
  await expect(app.message).toContainText('style.json is no house style');
  await page.getByLabel('Import a house style').setInputFiles(textFile('style.json', text));
  await expect(page.getByRole('cell', { name: 'Kind regards' })).toBeVisible();
});

test('a style that came with the page is in force', async ({ unopened, site }) => {
  site.edit = (html) => html.replace('id="house-style">{}', 'id="house-style">{"ignore":["Page # of #"]}');
  const app = await unopened.open(site.url);
  await app.choose(textFile('a.txt', withFurniture(SAMPLE)));
  await expect(app.findings).toHaveText([/HOUSE_STYLE_APPLIED/]);
});

test.describe('where nothing protected may be exported', () => {
  test.use({ policy: { authorize: ['EXECUTIVE', 'RESTRICTED'], restrictedExport: 'never' } });

  test('a line from a RESTRICTED record stays in', async ({ app }) => {
    await app.paste(withFurniture(SAMPLE.replace('EXECUTIVE', 'RESTRICTED')));
    await app.button(LEAVE_OUT).click();
    await app.goTo('Settings');
    const { text } = await app.download(() => app.button('Export the house style').click());
    expect(JSON.parse(text)).toEqual({ ignore: [], closing: [] });
    await expect(app.message).toContainText('left out');
  });
});
