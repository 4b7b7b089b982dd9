import { expect, test, vi } from 'vitest';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { DATABASE_V1 } from '../../support/frozen-ledgers.js';
import { dumpDatabase, editDatabase, loadDatabase } from '../../support/raw-database.js';
import { ALL, ANYTHING, openTab, typed, wipe } from './session.js';

const refusing = (name) =>
  function () {
    throw new DOMException('Refused', name);
  };

/** Refuses every write to a store, or without a name to all of them. Deleting still works, as in a browser. */
function fillUpAt(store) {
  const spies = ['add', 'put'].map((method) => {
    const write = IDBObjectStore.prototype[method];
    return vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (value, key) {
      return this.name === (store ?? this.name) ? refusing('QuotaExceededError')() : write.call(this, value, key);
    });
  });
  return { mockRestore: () => spies.forEach((spy) => spy.mockRestore()) };
}

test.each(['versions', 'events'])('with no room in %s, neither the record nor its event is stored', async (store) => {
  const tab = await openTab();
  await tab.save(record(1));
  const before = await dumpDatabase();
  const full = fillUpAt(store);
  expect(await tab.save(record(2, { after: 1 }))).toEqual({ results: {}, fault: 'The browser’s storage is full.' });
  expect(tab.state.storageFault).toContain('full');
  expect(await tab.codes(record(2, { after: 1 }))).toEqual([]);
  expect(await dumpDatabase()).toEqual(before);
  full.mockRestore();
  expect((await tab.save(record(2, { after: 1 }))).results).toEqual({ added: 1 });
  expect(tab.state.storageFault).toBeNull();
});

test.each([
  ['is blocked', () => vi.spyOn(indexedDB, 'open').mockImplementation(refusing('SecurityError')), 'blocks'],
  ['is absent', () => vi.stubGlobal('indexedDB', undefined), 'unavailable'],
  ['is of a later format', () => loadDatabase({ version: 4, stores: {} }), 'newer version'],
])('when storage %s, checking and narrowing still work', async (_, spoil, message) => {
  await spoil();
  const tab = await openTab();
  expect(tab.state.storageFault).toContain(message);
  expect(await tab.codes(record(2, { after: 1 }))).toEqual(['CHAIN_BROKEN']);
  expect((await tab.save(record(1))).fault).toContain(message);
  await tab.api.changeSettings({ switchedOff: ['EXECUTIVE'] });
  expect(await tab.codes(record(1))).toEqual(['ACCESS_VIOLATION']);
});

test('a browser that refuses a channel between tabs can still check', async () => {
  vi.stubGlobal('BroadcastChannel', refusing('SecurityError'));
  expect((await (await openTab()).save(record(1))).results).toEqual({ added: 1 });
});

test('storage that comes back brings the stored narrowing with it', async () => {
  const earlier = await openTab();
  await earlier.save(record(1, { access: 'INTERNAL' }));
  await earlier.api.changeSettings({ switchedOff: ['INTERNAL'] });
  const down = vi.spyOn(indexedDB, 'open').mockImplementation(refusing('UnknownError'));
  const tab = await openTab();
  await expect(tab.found()).rejects.toThrow('unavailable');
  down.mockRestore();
  expect((await tab.api.lookUp(idOf(1))).standing).toBe('hidden');
  expect(await tab.found()).toEqual([]);
  expect(tab.state.storageFault).toBeNull();
});

test('protected content does not go out when that cannot be logged, but the rest can be rescued', async () => {
  const tab = await openTab();
  await tab.save(record(1));
  fillUpAt('events');
  const request = { kind: 'source', of: typed(record(2, { access: 'RESTRICTED' })) };
  await expect(tab.export(request, 'copied', true)).rejects.toThrow('could not be logged');
  expect(await tab.backup()).toContain('heron');
});

test('a damaged latest version is reported, and the one before is not passed off as current', async () => {
  const tab = await openTab();
  await tab.save(record(1), record(1, { version: '1.1' }));
  await editDatabase([{ store: 'versions', put: { id: idOf(1), number: 2 } }]);
  expect(await tab.api.search(ALL, ANYTHING)).toMatchObject({ total: 0, unsearched: { damaged: 1 } });
  expect(await tab.api.lookUp(idOf(1))).toMatchObject({ damaged: 1 });
  expect((await tab.export({ kind: 'backup' }, 'downloaded')).notice).toContain('1 damaged row');
});

test('a damaged link is reported, and mended by the record coming again', async () => {
  const tab = await openTab();
  await tab.save(record(1));
  await editDatabase([{ store: 'links', put: { id: idOf(1) } }]);
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject({ accepted: 0, damaged: 1 });
  await tab.save(record(1));
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject({ accepted: 1, damaged: 0 });
});

test('with storage full, backing up, removing and erasing work, and are logged once there is room', async () => {
  const tab = await openTab();
  await tab.save(record(1), record(2, { access: 'RESTRICTED', word: 'osprey' }), rejected(3));
  const full = fillUpAt();
  expect(await tab.backup()).toContain('osprey');
  await tab.api.removeRecord(idOf(1));
  await tab.api.deleteHeld((await tab.held())[0].key);
  expect([await tab.held(), await tab.found()]).toEqual([[], [`${idOf(2)}-E1`]]);
  await tab.api.erase();
  expect(await tab.nodes()).toEqual([]);
  const { deferredEvents } = tab.state;
  expect(deferredEvents.map(({ type }) => type)).toEqual(['exported', 'removed', 'removed', 'removed']);

  // The next visit has them too, and so does the tab that is still open. Each is logged once.
  full.mockRestore();
  const next = await openTab({}, { deferredEvents });
  await Promise.all([next.save(record(4)), tab.save(record(5))]);
  const late = (await next.events()).filter(({ detail }) => detail.includes('Logged late'));
  expect(late.map(({ time, type }) => [time, type])).toEqual(deferredEvents.map(({ time, type }) => [time, type]));
  expect([next.state.deferredEvents, (await next.api.verify(0)).fault]).toEqual([[], undefined]);
});

test('a ledger of format 1 with no room for its migration can be backed up whole, and erased', async () => {
  await loadDatabase(DATABASE_V1);
  const full = fillUpAt();
  const tab = await openTab();
  await expect(tab.nodes()).rejects.toThrow('too full to upgrade');
  expect(await tab.codes(record(20))).toEqual([]);
  expect(await tab.backup(false)).not.toMatch(/osprey/i);
  const backup = await tab.backup();
  await tab.api.erase();
  full.mockRestore();
  wipe();
  const next = await openTab();
  await next.restore(backup);
  expect(await next.found()).toHaveLength(7);
});
