import { expect, test, vi } from 'vitest';
import { dumpDatabase, editDatabase, loadDatabase } from './raw-database.js';
import { idOf, record } from './records.js';
import { ALL, ANYTHING, openTab, typed } from './session.js';

const refusing = (name) =>
  function () {
    throw new DOMException('Refused', name);
  };

function fillUpAt(store) {
  const { add } = IDBObjectStore.prototype;
  return vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (value, key) {
    return this.name === store ? refusing('QuotaExceededError')() : add.call(this, value, key);
  });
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
  ['is of a later format', () => loadDatabase({ version: 2, stores: {} }), 'newer version'],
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
  await expect(tab.api.export(request, 'copied', true)).rejects.toThrow('could not be logged');
  expect(await tab.backup()).toContain('heron');
});

test('a damaged latest version is reported, and the one before is not passed off as current', async () => {
  const tab = await openTab();
  await tab.save(record(1), record(1, { status: 'SUPERSEDED' }));
  await editDatabase([{ store: 'versions', put: { id: idOf(1), number: 2 } }]);
  expect(await tab.api.search(ALL, ANYTHING)).toMatchObject({ total: 0, damaged: 1 });
  expect(await tab.api.lookUp(idOf(1))).toMatchObject({ damaged: 1 });
  expect((await tab.api.export({ kind: 'backup' }, 'downloaded')).notice).toContain('1 damaged row');
});

test('a damaged link is reported, and mended by the record coming again', async () => {
  const tab = await openTab();
  await tab.save(record(1));
  await editDatabase([{ store: 'links', put: { id: idOf(1) } }]);
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject({ accepted: 0, damaged: 1 });
  await tab.save(record(1));
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject({ accepted: 1, damaged: 0 });
});
