import { editDatabase } from '../../support/raw-database.js';
import { expect, test } from './ledger.js';

const put = (event) => ({ store: 'events', put: event });

test('the trail verifies, and is exported with the head hash on show', async ({ app }) => {
  await app.fill();
  await app.expectVerified('intact: 11 events');
  const shown = await app.main.locator('code').textContent();
  const { head, events } = JSON.parse((await app.download(() => app.button('Export the trail').click())).text);
  expect([head, events.at(-1).hash]).toEqual([{ number: 11, hash: shown }, shown]);
});

test('Verify names the event that was edited, removed or moved', async ({ app, page }) => {
  await app.fill();
  const events = (await app.dump()).stores.events.values;
  for (const [words, edits] of [
    ['Event 4 has been edited', [put({ ...events[3], accessClass: 'EXECUTIVE', time: 'never' })]],
    ['Event 4 has been removed', [{ store: 'events', remove: 4 }]],
    ['Event 11 has been removed', [{ store: 'events', remove: 11 }]],
    ['Event 4 is out of order', [put({ ...events[3], number: 5 }), put({ ...events[4], number: 4 })]],
  ]) {
    await page.evaluate(editDatabase, [...events.map(put), ...edits]);
    await app.expectVerified(`The trail has been changed. ${words}.`);
  }
});
