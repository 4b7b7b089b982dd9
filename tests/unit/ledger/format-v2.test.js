import { expect, test } from 'vitest';
import { idOf, record } from '../../support/ferry-records.js';
import { BACKUP_V2, DATABASE_V2 } from '../../support/frozen-ledgers.js';
import { loadDatabase } from '../../support/raw-database.js';
import { ALL, openTab } from './session.js';

async function opensDatabase() {
  await loadDatabase(DATABASE_V2);
  return openTab();
}

async function restoresBackup() {
  const tab = await openTab();
  await tab.restore(BACKUP_V2);
  return tab;
}

test.each([
  ['database', opensDatabase],
  ['backup', restoresBackup],
])('a %s of format 2 opens whole', async (_, open) => {
  const tab = await open();
  const { trail, ...content } = JSON.parse(BACKUP_V2).ledger;
  const again = JSON.parse(await tab.backup()).ledger;
  expect(again).toMatchObject(content);
  expect(again.trail.events.slice(0, trail.events.length)).toEqual(trail.events);
  expect((await tab.api.verify(0)).fault).toBeUndefined();
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject({ accepted: 9, declared: 131, damaged: 0 });

  // On day 20, godwit replaced avocet. On day 21, dunlin was withdrawn in favour of curlew.
  const found = async (text) => (await tab.found({ text, from: '2026-03-20' })).length;
  expect(await Promise.all(['avocet', 'godwit', 'dunlin', 'curlew'].map(found))).toEqual([0, 1, 0, 2]);
  expect((await tab.held('answered')).map(({ id }) => id)).toEqual([idOf(20)]);
  expect(await tab.codes(record(20, { after: 12, word: 'godwit' }))).toEqual([]);
});
