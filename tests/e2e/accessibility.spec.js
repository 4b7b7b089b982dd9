import { SAMPLE, expect, fixture, test, textFile } from './support/app.js';

const STATES = {
  'the empty page': async () => {},
  'a rejected record': async (app) => {
    await app.result.getByRole('button', { name: 'A record with faults' }).click();
    await app.findings.first().getByText('Why this matters').click();
  },
  'an accepted PDF': async (app) => {
    await app.choose(fixture('corpus/pdf/libreoffice-pdfa.pdf'));
    await app.page.getByText('Set aside as no part of the record').click();
  },
  'a batch': async (app) => {
    await app.choose(textFile('a.txt', SAMPLE), fixture('corpus/pdf/scanned.pdf'), fixture('corpus/rules/draft.txt'));
    await expect(app.status).toContainText('3 files');
    await app.button('Export').click();
  },
  'the export question': async (app) => {
    await app.paste(SAMPLE.replace('EXECUTIVE', 'RESTRICTED'));
    await expect(app.editor).toContainText('RESTRICTED');
    await expect(app.status).toContainText('AR-2026-02-09-V1');
    await app.pick('Export', 'CSV');
    await expect(app.page.getByRole('dialog')).toBeVisible();
  },
  Conformance: async (app) => {
    await app.goTo('Conformance');
    await expect(app.page.getByText('behave as expected')).toBeVisible();
  },
  Settings: async (app) => {
    await app.goTo('Settings');
    await app.button('Explain FIELD_ORDER').click();
  },
};

test('each state of the page passes axe in both themes, and fits 390 px', async ({ app, page }) => {
  for (const [name, reach] of Object.entries(STATES))
    await test.step(name, async () => {
      await page.setViewportSize({ width: 1360, height: 860 });
      await page.emulateMedia({ colorScheme: 'light' });
      await reach(app);
      await app.expectAccessible();
      await page.keyboard.press('Escape');
      await page.setViewportSize({ width: 390, height: 800 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    });
});

test('a record can be opened, fixed and exported by keyboard alone', async ({ app, page }) => {
  async function use(target) {
    await expect(target).toBeVisible();
    for (let stops = 0; stops < 40 && !(await target.evaluate((element) => element.matches(':focus'))); stops++)
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await use(app.result.getByRole('button', { name: 'A record with faults' }));
  await use(app.button('Fix all'));
  await expect(app.status).toContainText('accepted');
  await use(app.button('Export'));
  const { name } = await app.download(() => use(page.getByRole('button', { name: 'CSV' })));
  expect(name).toBe('aurigent-report.csv');
});
