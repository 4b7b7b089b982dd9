import { expect, test } from 'vitest';
import { BACKUP_V1, DATABASE_V1 } from './frozen.js';
import { contentOf, dumpDatabase, loadDatabase } from './raw-database.js';
import { idOf, record, rejected } from './records.js';
import { ALL, openTab } from './session.js';

async function expectWhole(tab) {
  const { ledger } = JSON.parse(BACKUP_V1);
  const again = JSON.parse(await tab.backup()).ledger;
  expect({ ...again, trail: again.trail.events.slice(0, 19) }).toEqual({ ...ledger, trail: ledger.trail.events });
  const counts = { accepted: 7, superseded: 1, declared: 131, breaks: 2, forks: 1, hidden: 0, damaged: 0 };
  expect((await tab.api.chain(ALL, false)).counts).toEqual(counts);
  expect(await tab.found()).toHaveLength(7);
  expect([(await tab.api.verify(0)).fault, (await tab.api.verify(1)).fault]).toEqual([undefined, undefined]);

  // Stored digests must still match those of the same records: held keys, and the fingerprint of day 12.
  const known = [
    rejected(10, { after: 9, access: 'RESTRICTED', word: 'osprey' }),
    record(9, { after: 8, word: 'stork' }),
  ];
  expect((await tab.save(...known)).results).toEqual({ 'already there': 2 });
  expect(await tab.codes(record(12, { after: 9, access: 'INTERNAL', word: 'kestrel' }))).toEqual([]);
  expect(await tab.codes(record(12, { after: 9, access: 'INTERNAL', word: 'hobby' }))).toEqual(['RECORD_CONFLICT']);
  expect((await tab.api.lookUp(idOf(1))).standing).toBe('declared');
}

test('a database of format 1 opens whole', async () => {
  await loadDatabase(DATABASE_V1);
  const tab = await openTab();
  expect(tab.state).toMatchObject({ storageFault: null, settings: { disabled: ['ENTITY_VARIANT'] } });
  await expectWhole(tab);
});

test('a backup of format 1 restores whole, into the stores that format 1 has', async () => {
  const tab = await openTab();
  await tab.restore(BACKUP_V1);
  expect(contentOf(await dumpDatabase())).toEqual(contentOf(DATABASE_V1));
  await expectWhole(tab);
});
