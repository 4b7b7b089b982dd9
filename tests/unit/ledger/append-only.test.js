import { describe, expect, test } from 'vitest';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { dumpDatabase } from '../../support/raw-database.js';
import { openTab } from './session.js';

describe.each(['records', 'ids'])('retaining %s', (retain) => {
  test('the same record again adds nothing, however it is spaced or spelt', async () => {
    const tab = await openTab({ retain });
    const texts = [record(1), rejected(2), record(3, { status: 'DRAFT' })];
    await tab.save(...texts);
    const before = await dumpDatabase();
    const respaced = texts.map((text) => text.replaceAll('ferry ', 'ferry\n').replaceAll('\n', '\r\n'));
    expect((await tab.save(...respaced)).results).toEqual({ 'already there': 2, 'still waiting': 1 });
    await tab.save(record(1).replace(/^([A-Z]+) ([A-Z]+):/gm, '$1_$2:'));
    expect(await dumpDatabase()).toEqual(before);
  });

  test.each([
    ['more entries', { entries: 2 }],
    ['being superseded', { status: 'SUPERSEDED' }],
    ['a correction', { version: '1.1', word: 'egret' }],
  ])('%s adds a version and leaves the first', async (_, change) => {
    const tab = await openTab({ retain });
    await tab.save(record(1));
    const [first] = await tab.versions(idOf(1));
    expect((await tab.save(record(1, change))).results).toEqual({ 'new version': 1 });
    expect((await tab.save(record(1))).results).toEqual({ 'already there': 1 });
    expect(await tab.versions(idOf(1))).toEqual([first, expect.objectContaining({ number: 2 })]);
  });

  test.each([
    ['other words', { entries: 2, word: 'egret' }],
    ['a lost entry', { entries: 1, status: 'SUPERSEDED' }],
    ['a laxer classification', { entries: 2, access: 'EXECUTIVE' }],
    ['another predecessor', { entries: 2, after: 1 }],
  ])('a copy with %s goes to review and replaces nothing', async (_, change) => {
    const tab = await openTab({ retain });
    await tab.save(record(2, { entries: 2, access: 'INTERNAL' }));
    const before = await dumpDatabase();
    const copy = record(2, { access: 'INTERNAL', ...change });
    expect((await tab.save(copy)).results).toEqual({ conflict: 1 });
    expect((await tab.save(copy)).results).toEqual({ 'still waiting': 1 });
    expect(await tab.codes(copy)).toContain('RECORD_CONFLICT');
    const { versions } = (await dumpDatabase()).stores;
    const wordingsOf = ({ values }) =>
      values.map(({ fingerprint, extraction, retired }) => [fingerprint, extraction, retired]);
    expect(wordingsOf(versions)).toEqual(wordingsOf(before.stores.versions));
    expect(await tab.held()).toMatchObject([{ reason: 'conflict', id: idOf(2) }]);
  });
});

test('a conflict is answered by a correction, not by the original coming again', async () => {
  const tab = await openTab();
  await tab.save(record(1), record(1, { word: 'egret' }), record(1));
  expect(await tab.held()).toHaveLength(1);
  await tab.save(record(1, { word: 'egret', version: '1.1' }));
  expect(await tab.held()).toEqual([]);
});

test('removal takes every version, breaks the chain, and is logged', async () => {
  const tab = await openTab();
  await tab.save(record(1), record(1, { entries: 2 }), record(2, { after: 1, word: 'egret' }));
  await tab.api.removeRecord(idOf(1));
  expect(await tab.nodes()).toMatchObject([{ id: idOf(2), broken: 'unknown' }]);
  expect(JSON.stringify(await dumpDatabase())).not.toMatch(/heron/i);
  expect((await tab.events()).at(-1)).toMatchObject({ type: 'removed', detail: expect.stringContaining('2 versions') });
});
