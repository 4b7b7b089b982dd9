// Files that are checked again after the readers have improved.
import { expect, test, vi } from 'vitest';
import { ACTIVE_SCHEMA } from '../../../src/core/check/schemas.ts';
import { idOf, record } from '../../support/ferry-records.js';
import { dumpDatabase, editDatabase } from '../../support/raw-database.js';
import { openTab } from './session.js';

const FOLDER = Object.fromEntries([1, 2, 3].map((day) => [`in/${day}.txt`, record(day)]));

/** Stores the folder as an earlier release might have read it: day 1 with a wrong word, day 2 with an entry too many. */
async function storeMisread(tab) {
  const { extract } = ACTIVE_SCHEMA;
  const misreading = vi.spyOn(ACTIVE_SCHEMA, 'extract').mockImplementation((context) => {
    const extraction = extract(context);
    if (extraction.record.id === idOf(1)) extraction.entry[0].subject = 'MISREAD';
    if (extraction.record.id === idOf(2)) extraction.entry.push({ ...extraction.entry[0], subject: 'MISREAD' });
    return extraction;
  });
  await tab.drop(FOLDER);
  misreading.mockRestore();
}

test('one step takes the new readings of a whole folder, and the old ones stay as history', async () => {
  const tab = await openTab();
  await storeMisread(tab);
  expect((await tab.drop(FOLDER)).stored.results).toEqual({ 'new reading': 2, 'already there': 1 });
  expect(await tab.found({ text: 'misread' })).toHaveLength(2);
  const { stored, rows } = await tab.api.useNewReadingsOfBatch();
  expect([stored.results, rows.flatMap(({ codes }) => codes)]).toEqual([{ corrected: 2, 'already there': 1 }, []]);
  expect([await tab.found({ text: 'misread' }), await tab.held()]).toEqual([[], []]);
  expect((await tab.api.lookUp(idOf(2))).retired).toHaveLength(1);
});

test('a version that has no digest goes by its file’s name, and an altered copy is not taken along', async () => {
  const tab = await openTab();
  await storeMisread(tab);
  const { values } = (await dumpDatabase()).stores.versions;
  await editDatabase(values.map((version) => ({ store: 'versions', put: { ...version, sha256: null } })));
  await tab.drop({ 'moved/1.txt': record(1), 'other.txt': record(3, { word: 'egret' }) });
  expect(await tab.api.useNewReadings()).toBe(1);
  expect(await tab.held()).toMatchObject([{ file: 'other.txt' }]);
});

test('two copies in one file are no two readings of it', async () => {
  const { stored } = await (
    await openTab()
  ).drop({ 'a.txt': record(1) + record(1, { version: '1.1' }) + record(1, { word: 'egret' }) });
  expect(stored.results).toEqual({ added: 1, 'new version': 1, conflict: 1 });
});
