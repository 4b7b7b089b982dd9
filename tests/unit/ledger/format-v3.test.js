import { expect, test } from 'vitest';
import { idOf, record } from '../../support/ferry-records.js';
import { BACKUP_V3, DATABASE_V3 } from '../../support/frozen-ledgers.js';
import { loadDatabase } from '../../support/raw-database.js';
import { ALL, openTab, typed } from './session.js';

test.each(['database', 'backup'])('a %s of format 3 opens whole', async (kind) => {
  if (kind === 'database') await loadDatabase(DATABASE_V3);
  const tab = await openTab();
  if (kind === 'backup') await tab.restore(BACKUP_V3);
  const { trail, ...content } = JSON.parse(BACKUP_V3).ledger;
  const again = JSON.parse(await tab.backup()).ledger;
  expect(again).toMatchObject(content);
  expect(again.trail.events.slice(0, trail.events.length)).toEqual(trail.events);
  expect((await tab.api.verify(0)).fault).toBeUndefined();
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject({
    accepted: 9,
    denied: 1,
    declared: 4,
    breaks: 1,
    damaged: 0,
  });

  // On day 20, godwit replaced avocet. On day 21, dunlin was withdrawn in favour of curlew.
  const found = async (text) => (await tab.found({ text })).length;
  expect(await Promise.all(['avocet', 'godwit', 'dunlin', 'curlew'].map(found))).toEqual([0, 1, 0, 1]);
  // Day 22 had a rejected RESTRICTED copy, and day 23 a denied INTERNAL one.
  const classOf = async (day) => (await tab.api.checkText(typed(record(day)))).records[0].classes[0];
  expect([await classOf(22), await classOf(23)]).toEqual(['RESTRICTED', 'INTERNAL']);
  expect((await tab.api.lookUp(idOf(23))).standing).toBe('denied');
});
