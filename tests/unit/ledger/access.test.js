import { expect, test, vi } from 'vitest';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { contentOf, dumpDatabase } from '../../support/raw-database.js';
import { ALL, ANYTHING, openTab } from './session.js';

const secret = { access: 'RESTRICTED', word: 'osprey' };
const everyKind = [
  record(1, secret),
  record(1, { ...secret, entries: 2 }),
  record(1, { ...secret, geography: 'OSPREY BAY' }),
  rejected(3, secret),
  record(4, { ...secret, status: 'DRAFT' }),
];

const allThatShows = async ({ api, export: exported }) =>
  JSON.stringify([
    await api.chain(ALL, false),
    await api.search(ALL, ANYTHING),
    await api.held(ALL, 'review'),
    await api.held(ALL, 'withheld'),
    await api.trail(ALL, 0),
    await api.lookUp(idOf(1)),
    await exported({ kind: 'stored', id: idOf(1), number: 1 }, 'copied', true).catch(String),
    await exported({ kind: 'backup' }, 'downloaded', true),
  ]);

test('retaining IDs, no entry text is anywhere in the database, and chains still work', async () => {
  const tab = await openTab({ retain: 'ids' });
  expect((await tab.save(...everyKind)).results).toEqual({
    added: 1,
    'new version': 1,
    conflict: 1,
    rejected: 1,
    withheld: 1,
  });
  expect(JSON.stringify(await dumpDatabase())).not.toMatch(/osprey|ferry|norway|navigation/i);
  expect(await tab.codes(record(2, { after: 1 }))).toEqual([]);
});

test('a record known by its fingerprint gets its text once the policy retains records', async () => {
  await (await openTab({ retain: 'ids' })).save(record(1));
  const tab = await openTab();
  await tab.save(record(1));
  expect(await tab.found()).toEqual([`${idOf(1)}-E1`]);
  expect((await tab.api.lookUp(idOf(1))).versions).toHaveLength(1);
});

test('narrowing hides stored records, keeps the chain whole, and loses nothing', async () => {
  const tab = await openTab();
  await tab.save(...everyKind, record(2, { after: 1 }));
  const before = contentOf(await dumpDatabase());
  expect(await allThatShows(tab)).toMatch(/osprey/i);

  await tab.api.changeSettings({ switchedOff: ['RESTRICTED'] });
  expect(await allThatShows(tab)).not.toMatch(/osprey/i);
  expect(await allThatShows(await openTab())).not.toMatch(/osprey/i);
  expect(await tab.api.chain(ALL, false)).toMatchObject({ items: [{ broken: undefined }], counts: { hidden: 1 } });
  expect(await tab.api.held(ALL, 'review')).toMatchObject({ total: 0, hidden: 2 });
  await expect(tab.api.removeRecord(idOf(1))).rejects.toThrow('not authorized');
  expect(contentOf(await dumpDatabase())).toEqual(before);

  await tab.api.changeSettings({ switchedOff: [] });
  expect(await tab.found({ text: 'osprey' })).toHaveLength(2);
  expect((await tab.events()).filter(({ type }) => type === 'settings')).toHaveLength(2);
});

test('a hidden record cannot be dismissed from a list that was read before', async () => {
  const tab = await openTab();
  await tab.save(rejected(3, secret));
  const [{ key }] = await tab.held();
  await tab.api.changeSettings({ switchedOff: ['RESTRICTED'] });
  await expect(tab.api.deleteHeld(key)).rejects.toThrow('not authorized');
});

test('narrowing in one tab reaches another', async () => {
  const [one, other] = [await openTab(), await openTab()];
  await other.save(...everyKind);
  await one.api.changeSettings({ switchedOff: ['RESTRICTED'] });
  await vi.waitUntil(() => other.state.settings.switchedOff.length > 0, { timeout: 60_000 });
  expect(await allThatShows(other)).not.toMatch(/osprey/i);
});

test.each([[{ authorize: ['EXECUTIVE'] }], ['{ "authorize": ']])('the policy %j hides and keeps', async (policy) => {
  await (await openTab()).save(...everyKind);
  const before = contentOf(await dumpDatabase());
  const tab = await openTab(policy);
  await tab.api.changeSettings({ switchedOff: [] });
  expect(await allThatShows(tab)).not.toMatch(/osprey/i);
  expect(contentOf(await dumpDatabase())).toEqual(before);
});

test('the page learns of a changed setting before it is stored', async () => {
  const tab = await openTab();
  const storing = tab.api.changeSettings({ remember: false });
  expect(tab.state.settings.remember).toBe(false);
  await storing;
});
