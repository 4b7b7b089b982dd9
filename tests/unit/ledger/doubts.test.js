import { expect, test } from 'vitest';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { ALL, openTab, typed, wipe } from './session.js';

const doubtful = (day, options) => record(day, options).replace(/^DOMAIN: .*/m, 'DOMAIN:');
const looks = ({ rows }) => rows.map(({ needsLook }) => needsLook);
const doubtsIn = async (tab) => (await tab.api.chain(ALL, false)).counts.doubts;

test('a confirmation is logged, and holds in the batch, the ledger, another tab and a backup', async () => {
  const tab = await openTab();
  expect(looks(await tab.drop({ 'a.txt': doubtful(2, { after: 1 }), 'b.txt': record(4, { after: 3 }) }))).toEqual([
    true,
    false,
  ]);
  expect(await doubtsIn(tab)).toBe(1);
  await tab.api.confirmReading(0, 0);
  expect([looks(await tab.api.reconcileBatch()), await doubtsIn(tab)]).toEqual([[false, false], 0]);
  expect((await tab.events()).at(-1)).toMatchObject({
    recordId: idOf(2),
    detail: 'Reading of a.txt confirmed by the user, in spite of EMPTY_VALUE',
  });

  const other = await openTab();
  const withAnotherDoubt = doubtful(2, { after: 1 }).replace('FINALIZED', 'Finalized');
  expect(looks(await other.drop({ 'c.txt': doubtful(2, { after: 1 }), 'd.txt': withAnotherDoubt }))).toEqual([
    false,
    true,
  ]);

  const backup = await tab.backup();
  wipe();
  const restored = await openTab();
  await restored.restore(backup);
  expect([(await restored.versions(idOf(2)))[0].confirmed.codes, await doubtsIn(restored)]).toEqual([
    ['EMPTY_VALUE'],
    0,
  ]);
});

test('a reading that is confirmed before it is saved is stored as confirmed, and a stored one can be confirmed', async () => {
  const tab = await openTab();
  await tab.api.confirmReading(typed(doubtful(1)), 0);
  await tab.save(doubtful(1));
  await tab.save(doubtful(2));
  expect((await tab.nodes()).map(({ needsLook }) => needsLook)).toEqual([true, false]);
  await tab.api.confirmVersion(idOf(2), 1);
  expect(await doubtsIn(tab)).toBe(0);
});

test('a conflict is not confirmed away, and of two files neither is the right one', async () => {
  const tab = await openTab();
  await tab.drop({ 'a.txt': record(1), 'b.txt': doubtful(1) });
  await tab.api.confirmReading(1, 0);
  expect([looks(await tab.api.reconcileBatch()), await doubtsIn(tab)]).toEqual([[true, true], 1]);
});

test('a batch counts the breaks that the ledger does', async () => {
  const tab = await openTab();
  const texts = [
    record(2, { after: 1 }),
    record(2, { after: 1 }),
    rejected(4, { after: 3 }),
    record(6, { after: 5, status: 'DRAFT' }),
    record(8, { after: 7 }),
  ];
  const { rows } = await tab.drop({ ...texts });
  expect(rows.filter(({ codes }) => codes.includes('CHAIN_BROKEN'))).toHaveLength(5);
  const { counts, overview, missing } = await tab.api.chain(ALL, false);
  expect([
    rows.filter(({ isBreak }) => isBreak).length,
    counts.breaks,
    overview.break,
    missing.map(({ id }) => id),
  ]).toEqual([2, 2, [0, 1], [idOf(1), idOf(7)]]);
});
