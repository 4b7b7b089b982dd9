// The page says what is so.
import { expect, test, vi } from 'vitest';
import { parseIdList } from '../../../src/core/chain/id-list.ts';
import { ageOf, describeDecision, describeRestoring } from '../../../src/ui/ledger/words.ts';
import { batchHeadline } from '../../../src/ui/validate/headline.ts';
import { idOfDay } from '../../generator/records.js';
import { SAMPLE, recordOfDay, swap, withValues } from '../../support/records.js';
import { ALL, openTab, typed, wipe } from './session.js';

const ID = 'AR-2026-02-09-V1';
const REWORDED = swap(SAMPLE, 'twelve', 'eleven');
const rejected = (text) => withValues({ DOMAIN: null }, text);

async function withConflict(...others) {
  const tab = await openTab();
  for (const text of [SAMPLE, ...others, REWORDED]) await tab.save(text);
  const [{ key }] = await tab.held();
  const decide = async (decision) => describeDecision(decision, await tab.api[decision](key));
  return { tab, decide };
}

test('a rejected record that is checked again still waits for review', async () => {
  const tab = await openTab();
  await tab.save(rejected(SAMPLE));
  expect((await tab.save(rejected(SAMPLE))).results).toEqual({ 'still waiting': 1 });
});

test('removing the card of a chosen copy leaves its text stored, and says so', async () => {
  const { decide } = await withConflict();
  expect(await decide('useCopy')).toBe('This copy is now in force.');
  expect(await decide('deleteHeld')).toBe('The card was removed. Its text stays stored, as VERSION 1.0.');
});

test('nothing is said to stay of a record that was removed', async () => {
  const { tab, decide } = await withConflict();
  await tab.api.removeRecord(ID);
  expect(await decide('keepStored')).toMatch(/^No version of this record is stored/);
});

test('a copy that is used under a later version is not said to be in force', async () => {
  const { decide } = await withConflict(withValues({ VERSION: '1.1' }));
  expect(await decide('useCopy')).toMatch(/stored as VERSION 1\.0\. The later VERSION 1\.1 .* stays in force/);
});

test('decided conflicts are restored as decided', async () => {
  const { tab, decide } = await withConflict();
  await decide('keepStored');
  const backup = await tab.backup();
  wipe();
  const other = await openTab();
  expect(describeRestoring(await other.restore(backup))).toBe('Restored 1 record and 1 copy that was decided on.');
  expect(await other.held()).toEqual([]);
  expect((await other.events()).filter(({ detail }) => detail.startsWith('Queued'))).toHaveLength(1);
});

test('a decision after a backup counts as not backed up', async () => {
  const { tab, decide } = await withConflict();
  await tab.backup();
  await tab.api.confirmBackup();
  expect(tab.state.backup.additionsSince).toBe(0);
  await decide('keepStored');
  expect(tab.state.backup.additionsSince).toBe(1);
});

test('a download cannot be confirmed for a ledger that was erased since, in any tab', async () => {
  const tab = await openTab();
  await tab.save(SAMPLE);
  await tab.backup();
  expect(await tab.api.unconfirmedBackup()).toEqual(expect.any(String));
  await (await openTab()).api.erase();
  await tab.save(recordOfDay(1));
  await expect(tab.api.confirmBackup()).rejects.toThrow(/no new backup/);
});

test.each([
  ['review', rejected(recordOfDay(1))],
  ['withheld', withValues({ STATUS: 'DRAFT' }, recordOfDay(1))],
  [undefined, recordOfDay(9)],
])('a missing predecessor is said to be under %s', async (heldAs, text) => {
  const tab = await openTab();
  await tab.save(text, recordOfDay(2, 1));
  expect((await tab.api.overview()).missing).toEqual([{ id: idOfDay(1), heldAs }]);
});

test('the first screen counts a declared predecessor as known, without reading the whole list', async () => {
  const tab = await openTab();
  await tab.declare(idOfDay(1), idOfDay(7));
  await tab.save(recordOfDay(2, 1), recordOfDay(4, 3));
  const reads = vi.spyOn(IDBObjectStore.prototype, 'getAll');
  const { missing, latest } = await tab.api.overview();
  expect([missing.map(({ id }) => id), latest.id]).toEqual([[idOfDay(3)], idOfDay(4)]);
  expect(reads.mock.contexts.map(({ name }) => name)).not.toContain('declared');
});

test.each(['ar-2026-01-19-v1', 'AR–2026–01–19–V1', 'AR-2026-01-19-V1.', 'AR‑2026‑01‑19‑v1, sent late'])(
  '“%s” in a list is the ID that was meant',
  (line) => {
    expect(parseIdList(`${line}\n`).ids).toEqual(['AR-2026-01-19-V1']);
  },
);

test('a list is declared and undone as one, and what was declared before stays', async () => {
  const tab = await openTab();
  await tab.declare(idOfDay(0));
  const { addedIds } = await tab.declare(...Array.from({ length: 61 }, (_, day) => idOfDay(day)));
  expect(await tab.api.undeclare(addedIds)).toBe(60);
  expect((await tab.nodes()).map(({ id }) => id)).toEqual([idOfDay(0)]);
});

test('a confirmation that is not stored says so, and none takes a placeholder away', async () => {
  const tab = await openTab();
  const text = swap(swap(SAMPLE, 'twelve', 'TBD'), 'VERSION: 1.0', 'VERSION: one');
  await tab.api.confirmReading(typed(text), 0);
  expect((await tab.api.checkText(typed(text))).records[0]).toMatchObject({ isConfirmedInTab: true });
  const { rows } = await tab.drop({ 'a.txt': text });
  expect([rows[0].needsLook, (await tab.nodes())[0].needsLook]).toEqual([true, true]);
  expect((await tab.api.checkText(typed(text))).records[0].isConfirmedInTab).toBeUndefined();
});

test('a backup among other files is named, and none of its text is shown', async () => {
  const tab = await openTab();
  await tab.save(swap(SAMPLE, 'EXECUTIVE', 'RESTRICTED'));
  const { rows } = await tab.drop({ 'backup.json': await tab.backup(), 'a.txt': recordOfDay(1) });
  expect(rows[0].summary).toMatch(/backup of a ledger/);
  expect((await tab.api.fileAt(0)).source).toBeNull();
});

test('a batch and the ledger count the same records to look at', async () => {
  const tab = await openTab();
  const corrected = (text) => withValues({ VERSION: '9.0' }, text);
  const result = await tab.drop({
    sound: recordOfDay(1),
    placeholder: withValues({ DOMAIN: 'TBD' }, recordOfDay(2, 1)),
    'its twin': withValues({ DOMAIN: 'TBD' }, recordOfDay(2, 1)),
    fork: recordOfDay(3, 1),
    full: recordOfDay(4, 3),
    shortened: corrected(recordOfDay(4, 3, { entries: 1 })),
    stale: recordOfDay(5, 4),
    'rejected correction': rejected(corrected(recordOfDay(5, 4))),
  });
  expect(batchHeadline(result).detail).toContain('4 need a look');
  expect((await tab.api.chain(ALL, false)).counts.doubts).toBe(4);
});

test('a folder that is chosen again tells what is new and what has changed', async () => {
  const tab = await openTab();
  const folder = { 1: recordOfDay(1), 2: recordOfDay(2, 1) };
  expect(batchHeadline(await tab.drop(folder)).detail).not.toContain('new');
  const again = await tab.drop({ ...folder, 3: recordOfDay(3, 2), 4: withValues({ VERSION: '9.0' }, recordOfDay(1)) });
  expect(again.rows.map(({ news }) => news)).toEqual(['known', 'known', 'new', 'changed']);
  expect(batchHeadline(again).detail).toContain('1 new, 1 changed');
});

test.each([
  ['2026-03-20', 'today'],
  ['2026-03-12', '8 days ago'],
  ['2026-02-20', '4 weeks ago'],
  ['2025-09-01', '6 months ago'],
])('on 20 March, %s is %s', (date, age) => {
  expect(ageOf(date, new Date(2026, 2, 20, 23))).toBe(age);
});
