// What an archivist has decided lasts: through a restore in either order, and when a file comes again.
import { expect, test } from 'vitest';
import { column, pdfFile } from '../../generator/pdf-file.js';
import { idOf, record } from '../../support/ferry-records.js';
import { ALL, ANYTHING, openTab, typed, wipe } from './session.js';

const MISTYPED = record(1, { version: '11.0', word: 'avocet' });
const MISREAD = `${record(4, { word: 'dunlin' })}Ada Lind`;
const FILES = {
  'withdrawn.txt': MISTYPED,
  'right.txt': record(1, { version: '1.1', word: 'curlew' }),
  'first.txt': record(2, { word: 'heron' }),
  'chosen.txt': record(2, { word: 'egret' }),
  'kept.txt': record(3, { word: 'tern' }),
  'passed-over.txt': record(3, { word: 'stork' }),
  'misread.txt': MISREAD,
  // Its second page has no text.
  'doubtful.pdf': pdfFile([
    column(record(5, { word: 'crane' }).split('\n')),
    'q 500 0 0 700 40 40 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q',
  ]),
};

async function stateOf(tab) {
  const { items } = await tab.api.search(ALL, ANYTHING);
  return {
    active: items.map(({ entry }) => `${entry.subject} ${entry.body.effect}`).sort(),
    waiting: await tab.held(),
    toLookAt: (await tab.nodes()).filter(({ needsLook }) => needsLook),
  };
}

/** On Monday the files came, and by Friday all was decided. */
async function aWeek() {
  const tab = await openTab();
  await tab.drop(FILES);
  const monday = await tab.backup();
  expect((await stateOf(tab)).toLookAt.map(({ id }) => id)).toEqual([idOf(5), idOf(3), idOf(2)]);
  const keyOf = async (day) => (await tab.held()).find(({ id }) => id === idOf(day)).key;
  await tab.api.withdrawVersion(idOf(1), 1);
  await tab.api.useCopy(await keyOf(2));
  await tab.api.keepStored(await keyOf(3));
  await tab.api.storeText(typed(record(4, { word: 'dunlin' }), { originals: [MISREAD] }), 'records');
  await tab.api.confirmVersion(idOf(5), 1);
  return { tab, monday, friday: await tab.backup() };
}

test.each([
  ['monday', 'friday'],
  ['friday', 'monday'],
])('a withdrawal, a choice, a correction and a confirmation survive restoring %s and then %s', async (...days) => {
  const { tab, ...backups } = await aWeek();
  const decided = await stateOf(tab);
  expect(decided).toMatchObject({ waiting: [], toLookAt: [] });
  expect(decided.active.join()).not.toMatch(/avocet|heron|stork|Ada Lind/i);
  wipe();
  const elsewhere = await openTab();
  for (const day of days) await elsewhere.restore(backups[day]);
  expect(await stateOf(elsewhere)).toEqual(decided);
});

test('where an unrelated ledger has chosen otherwise, its copy waits for review', async () => {
  const { friday } = await aWeek();
  wipe();
  const unrelated = await openTab();
  await unrelated.save(FILES['first.txt']);
  await unrelated.restore(friday);
  expect(await unrelated.found({ text: 'heron' })).toHaveLength(1);
  expect(await unrelated.held()).toMatchObject([{ id: idOf(2), reason: 'conflict' }]);
});

test('the feed of a batch says where the ledger has decided otherwise', async () => {
  const { tab } = await aWeek();
  await tab.drop(FILES);
  const question = await tab.export({ kind: 'report', format: 'jsonl', of: 'batch' }, 'downloaded', undefined, {
    willDo: false,
  });
  expect(question).toMatchObject({ asks: 'whether it will do', overruled: [idOf(1), idOf(2), idOf(4)] });
});

test('a withdrawn version stays withdrawn when it comes again with a line break after a hyphen', async () => {
  const tab = await openTab();
  const withdrawn = MISTYPED.replace('without a crew', 'as a self-steering craft');
  await tab.save(withdrawn, FILES['right.txt']);
  await tab.api.withdrawVersion(idOf(1), 1);
  await tab.save(withdrawn.replace('self-', 'self-\n'));
  expect(await tab.found({ text: 'avocet' })).toEqual([]);
  expect(await tab.found({ text: 'curlew' })).toHaveLength(1);
});

const rowsByFile = ({ rows }) => Object.fromEntries(rows.map((row) => [row.file, row]));

test('what has been decided does not ask for a look when its files come again', async () => {
  const { tab } = await aWeek();
  const { rows } = await tab.drop(FILES);
  expect(rows.filter(({ isOverruled }) => isOverruled).map(({ file }) => file)).toEqual([
    'withdrawn.txt',
    'first.txt',
    'passed-over.txt',
    'misread.txt',
  ]);
  expect(rows.filter(({ needsLook }) => needsLook)).toEqual([]);
  expect((await tab.api.fileAt(1)).records[0].findings).toEqual([]);
  expect(await tab.findings(FILES['first.txt'])).toMatchObject([
    { code: 'RECORD_CONFLICT', message: expect.stringContaining('has been decided') },
  ]);
  const third = await tab.drop({ ...FILES, 'third.txt': record(2, { word: 'merlin' }) });
  expect(rowsByFile(third)['third.txt']).toMatchObject({ needsLook: true, isOverruled: false });
});

test('a break is counted once, also where only the ledger has the copy in force', async () => {
  const tab = await openTab();
  await tab.save(record(3, { after: 2, word: 'egret' }));
  const { rows } = await tab.drop({ 'a.txt': record(3, { after: 2 }), 'b.txt': record(3, { after: 2 }) });
  expect(rows.map(({ isBreak }) => isBreak)).toEqual([true, false]);
});

test('a file that agrees with most others still needs a look if it conflicts with the ledger', async () => {
  const tab = await openTab();
  await tab.save(record(1, { word: 'egret' }));
  const { rows } = await tab.drop({ 'a.txt': record(1), 'b.txt': record(1), 'c.txt': record(1, { word: 'tern' }) });
  expect(rows.map(({ needsLook, summary }) => needsLook && summary)).toEqual(Array(3).fill('RECORD_CONFLICT'));
});

test('the feed of a batch says so where a rejected file has been mended in the ledger', async () => {
  const tab = await openTab();
  const files = { 'faulty.txt': record(1).replace('DOMAIN: HERON', 'DOMAIN HERON'), 'sound.txt': record(2) };
  const feed = () =>
    tab.export({ kind: 'report', format: 'jsonl', of: 'batch' }, 'downloaded', undefined, { willDo: false });
  await tab.drop(files);
  expect(await feed()).toMatchObject({ needsAnswer: false });
  await tab.api.storeText(typed(record(1), { originals: [files['faulty.txt']] }), 'records');
  expect((await tab.drop(files)).stored.results).toEqual({ 'already answered': 1, 'already there': 1 });
  expect(await feed()).toMatchObject({ asks: 'whether it will do', overruled: [idOf(1)] });
});

test('a backup counts a record once, however many copies it has', async () => {
  const tab = await openTab();
  await tab.save(record(1, { access: 'RESTRICTED' }), record(1, { access: 'RESTRICTED', word: 'egret' }));
  const { notice } = await tab.export({ kind: 'backup' }, 'downloaded', false);
  expect(notice).toBe('The content of 1 RESTRICTED record was left out.');
});

test('a rejected correction that was mended leaves nothing to look at when its folder comes again', async () => {
  const tab = await openTab();
  const mended = record(1, { version: '1.1', word: 'egret' });
  const files = { 'first.txt': record(1), 'correction.txt': mended.replace('RETENTION', 'RETENSION') };
  expect((await tab.drop(files)).rows).toMatchObject([{ needsLook: true }, { isOverruled: false }]);
  await tab.api.storeText(typed(mended, { originals: [files['correction.txt']] }), 'records');
  expect((await tab.drop(files)).rows).toMatchObject([{ needsLook: false }, { isOverruled: true }]);
});

test('a withdrawal is restored into a new ledger that has been given the same files first', async () => {
  const { friday } = await aWeek();
  wipe();
  const fresh = await openTab();
  await fresh.drop(FILES);
  await fresh.restore(friday);
  expect(await fresh.found({ text: 'avocet' })).toEqual([]);
  expect(await fresh.found({ text: 'curlew' })).toHaveLength(1);
});
