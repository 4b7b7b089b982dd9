import { describe, expect, test } from 'vitest';
import { SECRET } from '../../support/awkward-files.js';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { BACKUP_V1, DATABASE_V1, LEAKY_BACKUP_V1, LEAKY_DATABASE_V1 } from '../../support/frozen-ledgers.js';
import { contentOf, dumpDatabase, loadDatabase } from '../../support/raw-database.js';
import { ALL, ANYTHING, openTab, wipe } from './session.js';

async function expectWhole(tab) {
  const { ledger } = JSON.parse(BACKUP_V1);
  const again = JSON.parse(await tab.backup()).ledger;
  expect({ ...again, trail: again.trail.events.slice(0, 19) }).toMatchObject({ ...ledger, trail: ledger.trail.events });
  const counts = { accepted: 7, superseded: 1, declared: 131, breaks: 2, forks: 1, hidden: 0, damaged: 0 };
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject(counts);
  expect(await tab.found()).toHaveLength(7);
  expect([(await tab.api.verify(0)).fault, (await tab.api.verify(1)).fault]).toEqual([undefined, undefined]);

  // Stored digests must still match those of the same records: held keys, and the fingerprint of day 12.
  const known = [
    rejected(10, { after: 9, access: 'RESTRICTED', word: 'osprey' }),
    record(9, { after: 8, word: 'stork' }),
  ];
  expect((await tab.save(...known)).results).toEqual({ 'still waiting': 2 });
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

test('a backup of format 1 restores whole', async () => {
  const tab = await openTab();
  await tab.restore(BACKUP_V1);
  for (const [store, { keys, values }] of Object.entries(contentOf(DATABASE_V1)))
    expect((await dumpDatabase()).stores[store]).toMatchObject({ keys, values });
  await expectWhole(tab);
});

test('a conflicting copy of format 1 can be used', async () => {
  await loadDatabase(DATABASE_V1);
  const tab = await openTab();
  await tab.api.useCopy((await tab.held()).find(({ reason }) => reason === 'conflict').key);
  expect(await tab.found({ text: 'stork' })).toEqual([`${idOf(9)}-E1`]);
});

describe.each([
  ['database', (policy) => loadDatabase(LEAKY_DATABASE_V1).then(() => openTab(policy))],
  [
    'backup',
    async (policy) => {
      const tab = await openTab(policy);
      await tab.restore(LEAKY_BACKUP_V1);
      return tab;
    },
  ],
])('a %s of format 1 that holds RESTRICTED text under a laxer class', (_, opened) => {
  test('no longer lets it out', async () => {
    expect(JSON.stringify(JSON.parse(LEAKY_BACKUP_V1).ledger.trail)).toMatch(SECRET);
    const tab = await opened({ restrictedExport: 'never' });
    const trail = await tab.export({ kind: 'trail', index: 0 }, 'downloaded');
    expect(JSON.stringify([await tab.backup(), trail, await tab.events(), await tab.nodes()])).not.toMatch(SECRET);
    expect((await tab.api.verify(0)).fault).toBeUndefined();
    await tab.api.changeSettings({ switchedOff: ['RESTRICTED'] });
    const views = [await tab.api.search(ALL, ANYTHING), await tab.held(), await tab.held('withheld')];
    expect(JSON.stringify(views)).not.toMatch(SECRET);
  });

  test('still has all of it, also after another backup and restore', async () => {
    const backup = await (await opened()).backup();
    wipe();
    const tab = await openTab();
    await tab.restore(backup);
    const textsOf = ({ versions, held }) => [
      versions.map(({ extraction }) => extraction),
      held.map(({ text }) => text),
    ];
    expect(textsOf(JSON.parse(await tab.backup()).ledger)).toEqual(textsOf(JSON.parse(LEAKY_BACKUP_V1).ledger));
    expect(await tab.api.verify(0)).toMatchObject({ fault: undefined, redacted: 3 });
  });
});
