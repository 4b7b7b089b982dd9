import { expect, test } from 'vitest';
import { idOf, manyIds, record } from '../../support/ferry-records.js';
import { openTab } from './session.js';

const known = async (tab) => (await tab.nodes()).map(({ id }) => id).sort();

test('a list is taken once, with comments and blank lines aside', async () => {
  const tab = await openTab();
  expect(await tab.declare('# archive', idOf(1), '', ` ${idOf(2)} ${idOf(3)}`, idOf(1))).toMatchObject({
    ids: 3,
    added: 3,
    refused: 0,
  });
  expect(await tab.declare(idOf(3), idOf(4))).toMatchObject({ ids: 2, added: 1 });
  expect((await tab.events()).map(({ detail }) => detail)).toEqual([
    '3 IDs declared as known',
    '1 ID declared as known',
  ]);
});

test('one line may list IDs with commas', async () => {
  const tab = await openTab();
  await tab.declare(`${idOf(1)}, ${idOf(2)};${idOf(3)}`);
  expect(await known(tab)).toEqual([idOf(1), idOf(2), idOf(3)]);
});

test('of a table only the first column is taken, and the user is told', async () => {
  const tab = await openTab();
  const result = await tab.declare('id,follows', `"${idOf(2)}",${idOf(1)}`, `${idOf(3)}\t${idOf(2)}`);
  expect(result).toMatchObject({ added: 2, refused: 1, firstRefused: 1, inOtherColumns: 2 });
  expect(await known(tab)).toEqual([idOf(2), idOf(3)]);
});

test('an ID within prose is refused, and so are file names and dates', async () => {
  const tab = await openTab();
  const result = await tab.declare(idOf(1), `we never received ${idOf(2)}`, 'week7.pdf', '2026-02-09');
  expect(result).toMatchObject({ added: 1, refused: 3, firstRefused: 2 });
});

test('an ID of another form is taken, and any line that a stored record follows', async () => {
  const tab = await openTab();
  await tab.save(record(2, { after: 1 }).replace(idOf(1), 'OLD ARCHIVE'));
  expect(await tab.declare('LEGACY-17', 'OLD ARCHIVE', 'NEW ARCHIVE')).toMatchObject({ added: 2, refused: 1 });
  expect((await tab.api.chain({ from: 0, size: 1 }, false)).counts.breaks).toBe(0);
});

test('IDs that came with the page heal a chain, and never hide what the ledger knows', async () => {
  const tab = await openTab({}, { knownIdsJson: JSON.stringify([1, 3, 4, 6].map((day) => idOf(day))) });
  expect(await tab.codes(record(2, { after: 1 }))).toEqual([]);
  await tab.save(record(6, { after: 5 }));
  await tab.declare(idOf(3));
  expect((await tab.nodes()).map(({ kind, broken }) => [kind, broken].join(' ').trim())).toEqual([
    'accepted unknown',
    'supplied',
    'declared',
    'supplied',
  ]);
  expect((await tab.api.lookUp(idOf(4))).standing).toBe('supplied');
  const listOf = async (kind) => (await tab.export({ kind }, 'downloaded')).text;
  expect(await listOf('known IDs')).toBe([1, 3, 4, 6].map((day) => `${idOf(day)}\n`).join(''));
  expect(await listOf('missing IDs')).toBe(`${idOf(5)}\n`);
  expect(await (await openTab()).codes(record(2, { after: 1 }))).toEqual(['CHAIN_BROKEN']);
});

test('a damaged list in the page is reported', async () => {
  expect((await openTab({}, { knownIdsJson: '["AR-' })).state.hasDamagedIds).toBe(true);
});

test('a record pasted as a list does not declare its own missing predecessor', async () => {
  const tab = await openTab();
  await expect(tab.declare(record(2, { after: 1 }).replaceAll(': ', ':\n'))).rejects.toThrow('a record');
  expect(await known(tab)).toEqual([]);
});

test('a declaration can be withdrawn', async () => {
  const tab = await openTab();
  await tab.declare(idOf(1));
  await tab.api.removeRecord(idOf(1));
  expect(await tab.codes(record(2, { after: 1 }))).toEqual(['CHAIN_BROKEN']);
});

test('every ID of long lists that interleave is known, and no other', async () => {
  const tab = await openTab();
  const ids = manyIds(600);
  await tab.declare(...ids.filter((_, at) => at % 3 === 0));
  await tab.declare(...ids.filter((_, at) => at % 3 === 1));
  const found = await Promise.all(ids.map(tab.api.lookUp));
  expect(found.map(({ standing }) => standing)).toEqual(ids.map((_, at) => (at % 3 === 2 ? 'unknown' : 'declared')));
  const days = (id) => Date.parse(id.slice(3, 13)) / 86_400_000;
  const far = found.filter(({ id, standing, nearest }) => standing === 'unknown' && days(id) !== days(nearest));
  expect(far).toEqual([]);
  expect(await tab.api.startDraft()).toContain(`PRECEDING RECORD: ${ids.at(-2)}`);
});
