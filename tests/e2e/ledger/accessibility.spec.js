import { idOf } from '../../support/ferry-records.js';
import { expect, test } from './ledger.js';

const TABS = {
  Chain: ['No records to show yet', 'Break:'],
  Search: ['Nothing to search', '6 active entries'],
  Review: ['Nothing waits for review', 'STATUS_INELIGIBLE'],
  Audit: ['No events yet', 'Head hash'],
  Backup: ['Not persistent', 'Not persistent'],
};

async function expectUsable(app, words, widths = [1360]) {
  await expect(app.main).toContainText(words);
  await expect(app.main.locator('[role=status]')).toHaveCount(0);
  for (const width of widths) {
    await app.page.setViewportSize({ width, height: 860 });
    // Colours do not depend on the width, so the other theme is tried once.
    await app.expectAccessible({ bothThemes: width === 1360 });
    expect(await app.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  }
}

test('every tab of an empty ledger says what it is for, and passes axe', async ({ app }) => {
  for (const [tab, [words]] of Object.entries(TABS)) {
    await app.tab(tab);
    await expectUsable(app, words);
  }
});

test('every tab of a full ledger fits 390 and 1360 px, and passes axe', async ({ app }) => {
  await app.fill();
  for (const [tab, [, words]] of Object.entries(TABS)) {
    await app.tab(tab);
    await expectUsable(app, words, [390, 1360]);
  }
  await app.openRecord(3);
  await expectUsable(app, 'Changes since VERSION 1.0', [390, 1360]);
});

test('a record can be opened and removed by keyboard, and the focus is never lost', async ({ app, page }) => {
  await app.fill();
  await app.link(9).getByRole('button').press('Enter');
  await expect(app.button('Remove…')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(app.dialog).toContainText(idOf(9));
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(app.counts).toContainText('4 accepted');
  await expect(page.getByRole('link', { name: 'Chain', exact: true })).toBeFocused();
});
