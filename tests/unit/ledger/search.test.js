import { beforeEach, expect, test, vi } from 'vitest';
import { idOf, record } from '../../support/ferry-records.js';
import { ALL, ANYTHING, openTab, wipe } from './session.js';

let tab;

beforeEach(async () => {
  tab = await openTab();
  await tab.save(
    record(1, { word: 'héron', entity: 'ALDER; BIRCH', subjectClass: 'PERMIT' }),
    record(2, { word: 'stale' }),
    record(2, { word: 'egret', version: '1.1', geography: 'CHILE', access: 'INTERNAL' }),
    record(3, { word: 'crane', entity: 'BIRCH', functionalDomain: 'SENSING' }),
    record(4, { word: 'crane', status: 'SUPERSEDED' }),
  );
});

test.each([
  [{}, [3, 2, 1]],
  [{ text: 'HERON spring' }, [1]],
  [{ text: '"egret ferry"' }, [2]],
  [{ text: '"ferry egret"' }, []],
  [{ text: '"crew. two"' }, []],
  [{ text: 'stale' }, []],
  [{ entity: 'BIRCH' }, [3, 1]],
  [{ geography: 'CHILE' }, [2]],
  [{ functional_domain: 'SENSING' }, [3]],
  [{ subject_class: 'PERMIT' }, [1]],
  [{ accessClass: 'INTERNAL' }, [2]],
  [{ from: '2026-03-02', to: '2026-03-02' }, [2]],
  [{ entity: 'BIRCH', text: 'crane' }, [3]],
])('%j finds the entries of days %j', async (query, days) => {
  expect(await tab.found(query)).toEqual(days.map((day) => `${idOf(day)}-E1`));
});

test('what is kept in memory follows additions, corrections and removals, in another tab too', async () => {
  const other = await openTab();
  const found = async (text) => (await tab.api.changeSettings({}), tab.found({ text }));
  expect(await found('heron')).toEqual([`${idOf(1)}-E1`]);
  await other.api.removeRecord(idOf(1));
  await other.save(
    record(1, { word: 'stork' }),
    record(3, { word: 'ibis', version: '1.1' }),
    record(5, { word: 'stork' }),
  );
  expect([await found('heron'), await found('crane')]).toEqual([[], []]);
  expect(await found('stork')).toEqual([`${idOf(5)}-E1`, `${idOf(1)}-E1`]);
  expect(await found('ibis')).toEqual([`${idOf(3)}-E1`]);
});

test('a later search reads no version again, and after an addition only that one', async () => {
  await tab.save(...[5, 6, 7, 8, 9].map((day) => record(day)));
  await tab.found({});
  await tab.save(record(10));
  const reads = ['get', 'getAll'].map((method) => vi.spyOn(IDBObjectStore.prototype, method));
  const ofVersions = () => reads.flatMap((spy) => spy.mock.contexts).filter(({ name }) => name === 'versions').length;
  await tab.found({ text: 'ferry' });
  await tab.found({ text: 'crane' });
  expect(ofVersions()).toBe(1);
});

test('a ledger that is read in several ranges loses no record at their ends', async () => {
  const ids = Array.from({ length: 230 }, (_, year) => `AR-${1790 + year}-03-01-V1`);
  await tab.save(ids.map((id) => record(1, { id, word: 'stork' })).join('\n'));
  const { total, unsearched } = await tab.api.search(ALL, { ...ANYTHING, text: 'stork' });
  expect([total, unsearched.damaged]).toEqual([230, 0]);
});

test('of the searches that wait for the records, only the last is made', async () => {
  const [early, late] = await Promise.all(['c', 'crane'].map((text) => tab.api.search(ALL, { ...ANYTHING, text })));
  expect([early, late.total]).toEqual([undefined, 1]);
});

test('the spellings of an entity are one choice, which is counted among the other filters’ results', async () => {
  await tab.save(record(5, { entity: 'Birch, Inc.; BIRCH', geography: 'CHILE' }));
  const { total, chosen, choices, entity } = await tab.api.search(ALL, { ...ANYTHING, entity: 'birch inc' });
  expect([total, entity.months]).toEqual([3, [['2026-03', 3]]]);
  expect(chosen.entity.spellings).toEqual([
    { text: 'BIRCH', entries: 3 },
    { text: 'Birch, Inc.', entries: 1 },
  ]);
  expect(choices.geography).toContainEqual({ entries: 1, spellings: [{ text: 'CHILE', entries: 1 }] });
  expect(choices.entity.map(({ spellings }) => spellings[0].text)).toContain('ALDER');
});

test('every name is on offer, however many there are', async () => {
  await tab.save(record(5, { entity: Array.from({ length: 1_200 }, (_, number) => `FIRM ${number}`).join('; ') }));
  expect((await tab.api.search(ALL, ANYTHING)).choices.entity.length).toBeGreaterThan(1_200);
});

test('a hit has its version, and tells of a conflict that waits', async () => {
  await tab.save(record(2, { word: 'other', version: '1.1', access: 'INTERNAL' }));
  const { items } = await tab.api.search(ALL, { ...ANYTHING, text: 'egret' });
  expect(items).toMatchObject([{ version: '1.1', waiting: 'RECORD_CONFLICT' }]);
});

test('a result says what it could not search', async () => {
  const backup = await tab.backup(false);
  await tab.api.changeSettings({ switchedOff: ['INTERNAL'] });
  expect((await tab.api.search(ALL, ANYTHING)).unsearched).toEqual({ hidden: 1, withoutText: 0, damaged: 0 });
  wipe();
  tab = await openTab();
  expect(await tab.restore(backup)).toMatchObject({ withoutText: 1 });
  expect((await tab.api.search(ALL, ANYTHING)).unsearched).toEqual({ hidden: 0, withoutText: 1, damaged: 0 });
});

test('a citation has the entry’s ID, version, date and class, and passes the guard', async () => {
  const cite = (day, number, staysOnSystem) =>
    tab.export({ kind: 'citation', id: idOf(day), number, entry: 0 }, 'copied', staysOnSystem);
  expect((await cite(1, 1)).text).toBe(`Aurigent Research, ${idOf(1)}-E1, version 1.0, issued 2026-03-01, EXECUTIVE`);
  expect(await cite(2, 2)).toMatchObject({ needsAnswer: true });
  expect((await cite(2, 2, true)).text).toMatch(/version 1\.1, .*INTERNAL/);
});
