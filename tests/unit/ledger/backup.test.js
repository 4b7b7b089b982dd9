import { beforeEach, expect, test, vi } from 'vitest';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { contentOf, dumpDatabase, editDatabase } from '../../support/raw-database.js';
import { ALL, openTab, wipe } from './session.js';

let first, backup, original;

async function freshTab(policy) {
  wipe();
  return openTab(policy);
}

beforeEach(async () => {
  first = await openTab();
  await first.declare(idOf(1));
  await first.save(
    record(2, { after: 1 }),
    record(2, { after: 1, entries: 2 }),
    record(2, { after: 1, word: 'egret' }),
    record(3, { after: 2, access: 'RESTRICTED', word: 'osprey' }),
    record(4, { after: 3 }),
    rejected(4, { after: 3 }),
    record(5, { status: 'DRAFT' }),
  );
  original = await dumpDatabase();
  backup = await first.backup();
  await first.api.confirmBackup();
});

test('a new browser gets the same ledger, and carries the trail on', async () => {
  const tab = await freshTab();
  await tab.restore(backup);
  const restored = await dumpDatabase();
  expect(contentOf(restored)).toEqual(contentOf(original));
  const { values } = original.stores.events;
  expect(restored.stores.events.values.slice(0, values.length)).toEqual(values);
  expect((await tab.api.verify(0)).fault).toBeUndefined();
});

test('erasing keeps the trail, and restoring twice adds nothing more', async () => {
  await first.api.erase();
  expect(await first.nodes()).toEqual([]);
  await first.restore(backup);
  expect(new Set((await first.restore(backup)).results)).toEqual(new Set(['already there', 'still waiting']));
  expect(contentOf(await dumpDatabase())).toEqual(contentOf(original));
  expect((await first.events()).some(({ detail }) => detail.includes('erased'))).toBe(true);
  expect((await first.api.trail(ALL, 0)).otherTrails).toBe(0);
});

test('a merge replaces nothing, and keeps both trails', async () => {
  const tab = await freshTab();
  await tab.save(record(4, { after: 3, word: 'crane' }), record(9));
  await tab.restore(backup);
  expect(await tab.found({ text: 'crane' })).toEqual([`${idOf(4)}-E1`]);
  expect(await tab.nodes()).toHaveLength(5);
  expect(await tab.held()).toContainEqual(expect.objectContaining({ id: idOf(4), reason: 'conflict' }));
  expect(await tab.api.verify(1)).toEqual({
    head: JSON.parse(backup).ledger.trail.head,
    fault: undefined,
    redacted: 0,
  });
  expect((await tab.api.verify(0)).fault).toBeUndefined();
});

test('a trail that has lost its head is not written over', async () => {
  const tab = await freshTab();
  await tab.save(record(9));
  const [own] = await tab.events();
  await editDatabase([{ store: 'meta', remove: 'head' }]);
  await tab.restore(backup);
  expect((await tab.events())[0]).toEqual(own);
});

test('a backup without protected content keeps the chain whole, and a full one fills it in', async () => {
  const partial = await first.backup(false);
  await first.api.confirmBackup();
  expect(first.state.backup.wasPartial).toBe(true);
  const tab = await freshTab();
  await tab.restore(partial);
  expect((await tab.api.chain(ALL, true)).counts).toMatchObject({ breaks: 0, forks: 0 });
  expect(await tab.found({ text: 'osprey' })).toEqual([]);
  await tab.restore(backup);
  await tab.restore(partial);
  expect(contentOf(await dumpDatabase())).toEqual(contentOf(original));
});

test.each([
  ['cut short', (text) => text.slice(0, -200), 'cut short'],
  ['with a changed word', (text) => text.replace('ferry', 'barge'), 'checksum'],
  ['with a changed shape', (text) => text.replace('"declared":[', '"declared":[7,'), 'damaged at declared[0]'],
  ['of a later format', (text) => text.replace('"format_version":3', '"format_version":4'), 'newer version'],
  ['of something else', () => '{"documents":[]}', 'not a ledger backup'],
  ['that is empty', () => '', 'not a ledger backup'],
])('a file %s changes nothing', async (_, spoil, message) => {
  const tab = await freshTab();
  const before = await dumpDatabase();
  await expect(tab.restore(spoil(backup))).rejects.toThrow(message);
  expect(await dumpDatabase()).toEqual(before);
});

test('a backup that an editor has reformatted still opens', async () => {
  await (await freshTab()).restore(`\ufeff${JSON.stringify(JSON.parse(backup), null, 2).replaceAll('\n', '\r\n')}`);
  expect(contentOf(await dumpDatabase())).toEqual(contentOf(original));
});

test('restoring obeys what is authorized, and what may be retained', async () => {
  const tab = await freshTab({ authorize: ['EXECUTIVE'] });
  expect((await tab.restore(backup)).refused).toBe(1);
  expect(JSON.stringify(await dumpDatabase())).not.toMatch(/osprey/i);
  expect(await tab.events()).toContainEqual(expect.objectContaining({ type: 'denied', recordId: idOf(3) }));

  const bare = await freshTab({ retain: 'ids' });
  await bare.restore(backup);
  expect(await bare.nodes()).toHaveLength(4);
  expect(JSON.stringify(await dumpDatabase())).not.toMatch(/osprey|heron|egret/i);
});

test('a failure at the very end of a restore undoes all of it', async () => {
  const tab = await freshTab();
  const before = await dumpDatabase();
  const { add } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (value, key) {
    if (value.type === 'restored') throw new DOMException('', 'QuotaExceededError');
    return add.call(this, value, key);
  });
  await expect(tab.restore(backup)).rejects.toThrow('full');
  expect(await dumpDatabase()).toEqual(before);
});

test('the reminder counts what the last backup lacks, even if it came while that was being made', async () => {
  expect(first.state.backup).toMatchObject({ additionsSince: 0, wasPartial: false });
  const [made] = await Promise.all([first.backup(), first.declare(idOf(20))]);
  expect(made).not.toContain(idOf(20));
  await first.api.confirmBackup();
  expect(first.state.backup.additionsSince).toBe(1);
  const [next] = await Promise.all([first.backup(), first.api.removeRecord(idOf(2))]);
  expect(next).toContain(idOf(20));
  await first.api.confirmBackup();
  expect(first.state.backup.additionsSince).toBe(0);
});

test('a download counts as a backup only once its file is found whole', async () => {
  await first.save(record(9));
  const { lastTime } = first.state.backup;
  const made = await first.backup();
  expect(first.state.backup).toMatchObject({ lastTime, additionsSince: 1 });
  await expect(first.api.confirmBackup(new Blob([made.slice(0, -9)]))).rejects.toThrow('cut short');
  await expect(first.api.confirmBackup(new Blob([backup]))).rejects.toThrow('not the one');
  await first.api.confirmBackup(new Blob([made]));
  expect(first.state.backup).toMatchObject({ additionsSince: 0, evidence: 'file checked' });
});

test.each([true, false])('history and answered copies are restored (with protected text: %s)', async (withText) => {
  const glued = record(7, { access: 'INTERNAL', word: 'kes trel' });
  await first.save(glued, glued.replaceAll('kes trel', 'kestrel'), record(7, { access: 'INTERNAL', version: '9.0' }));
  await first.api.useCopy((await first.held()).find(({ id }) => id === idOf(7)).key);
  await first.api.withdrawVersion(idOf(7), 2);
  const [before, made] = [await first.api.lookUp(idOf(7)), await first.backup(withText)];
  const tab = await freshTab();
  await tab.restore(made);
  const outline = ({ versions, retired, held }) => [
    [versions, retired].map((list) =>
      list.map(({ version: { number, retired }, rank }) => ({ number, retired, rank })),
    ),
    held.map(({ answered }) => answered),
  ];
  expect(before.retired).toHaveLength(2);
  expect(outline(await tab.api.lookUp(idOf(7)))).toEqual(outline(before));
});
