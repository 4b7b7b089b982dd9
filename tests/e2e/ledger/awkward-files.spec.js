// RESTRICTED text in awkward shapes, through every way out of the page, under each policy.
import { AWKWARD_FILES, COVERED_IN_LEDGER_ONLY, SECRET } from '../../support/awkward-files.js';
import { textFile } from '../support/app.js';
import { copiedWhole, printed } from '../support/browser-commands.js';
import { expect, test } from './ledger.js';

const ALL = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'];
const NAMES = Object.keys(AWKWARD_FILES).filter((name) => name !== COVERED_IN_LEDGER_ONLY);
const filesOf = (names) => names.map((name) => textFile(name, AWKWARD_FILES[name]));

/** Opens each file of the batch, and each tab of the ledger. */
async function visitEveryScreen(app, look) {
  for (const name of NAMES) {
    await app.button(name).first().click();
    await expect(app.result.getByRole('heading', { name })).toBeVisible();
    await look(name);
  }
  for (const [tab, words] of Object.entries({
    Chain: 'accepted',
    Search: 'active entr',
    Review: 'Review queue',
    Audit: 'Head hash',
  })) {
    await app.tab(tab);
    await expect(app.main).toContainText(words);
    await look(tab);
  }
}

async function everyExport(app, answer) {
  const exported = (item) => async () => {
    await app.pick('Export', item);
    if (answer && item !== 'SARIF') await app.answer(answer);
  };
  await app.goTo('Validate');
  const files = [];
  for (const item of ['JSON report', 'CSV', 'SARIF']) files.push(await app.download(exported(item)));
  await app.page.evaluate(() => void (window.print = () => {}));
  await exported('Print report')();
  await expect(app.message).toContainText('printing');
  files.push({ text: await printed(app.page) }, await app.backup(answer));
  await app.tab('Audit');
  files.push(await app.download(() => app.button('Export the trail').click()));
  for (const { text } of files) expect(text).toContain('AR-2026-03-19-V1');
  return files.map(({ text }) => text).join();
}

test.describe('where RESTRICTED is not authorized', () => {
  test.use({ policy: { authorize: ['EXECUTIVE'] } });

  test('none of it is in the page, the database or any export', async ({ app, page }) => {
    await app.drop(filesOf(NAMES));
    await expect(app.result).toContainText('saved to the ledger', { ignoreCase: true });
    await visitEveryScreen(app, async (name) =>
      expect(await page.locator('#app').innerHTML(), name).not.toMatch(SECRET),
    );
    await expect(app.events.filter({ hasText: 'Access denied' })).toHaveCount(NAMES.length);
    expect(JSON.stringify(await app.dump()) + (await everyExport(app))).not.toMatch(SECRET);
  });
});

for (const [name, policy, answer] of [
  ['never', { restrictedExport: 'never' }],
  ['confirm', { restrictedExport: 'confirm' }, 'Leave that content out'],
]) {
  test.describe(`under "${name}"`, () => {
    test.use({ policy: { authorize: ALL, ...policy } });

    test('it is on the screen, and in no copy, print, export or backup', async ({ app, page }) => {
      await app.add(AWKWARD_FILES[COVERED_IN_LEDGER_ONLY]);
      await app.drop(filesOf(NAMES));
      await expect(app.status).toContainText(`${NAMES.length} files`);
      await visitEveryScreen(app, async (screen) => {
        if (screen === 'Search') await expect(app.main).toContainText(SECRET);
        expect((await printed(page)) + (await copiedWhole(app)), screen).not.toMatch(SECRET);
      });
      expect(await everyExport(app, answer)).not.toMatch(SECRET);
    });
  });
}

test.describe('retaining IDs', () => {
  test.use({ policy: { authorize: ALL, retain: 'ids' } });

  test('none of it is stored', async ({ app }) => {
    await app.drop(filesOf(NAMES));
    await expect(app.result).toContainText('saved to the ledger');
    expect(JSON.stringify(await app.dump())).not.toMatch(SECRET);
  });
});

test('text that is taken from a document with a banner stays guarded in the editor', async ({ app, page }) => {
  await app.drop(filesOf(['banner.html']));
  await app.button('Edit as text').click();
  await expect(app.findings).toContainText([/came from a document that is handled as RESTRICTED/]);
  await app.editor.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  expect(await app.clipboard()).toMatch(/^\[RESTRICTED text, kept inside/);
});
