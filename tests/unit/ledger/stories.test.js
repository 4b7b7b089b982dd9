// What archivists do with a ledger, one file after another.
import { beforeEach, expect, test } from 'vitest';
import { column, pdfFile } from '../../generator/pdf-file.js';
import { idOf, record } from '../../support/ferry-records.js';
import { ALL, ANYTHING, openTab, typed } from './session.js';

const ID = idOf(1);
const copy = (options) => record(1, { entries: 2, ...options });
const misspelt = (text) => text.replace('RETENTION', 'RETENSION');
const BAD_CORRECTION = misspelt(copy({ version: '1.1', entries: 3 }));
const SUPERSEDED = { status: 'SUPERSEDED' };

let tab;
beforeEach(async () => void (tab = await openTab()));

async function dropEach(...texts) {
  const results = [];
  for (const [index, text] of texts.entries())
    results.push(...Object.keys((await tab.drop({ [`${index}.txt`]: text })).stored.results));
  return results;
}

const versions = async () =>
  (await tab.versions(ID)).map(({ extraction: { record } }) => `${record.version} ${record.status}`);
const waitingKey = async () => (await tab.held())[0].key;

test('a rejected correction still waits when the original comes again', async () => {
  await dropEach(copy(), BAD_CORRECTION, copy());
  expect(await tab.held()).toMatchObject([{ reason: 'rejected', text: BAD_CORRECTION }]);
});

test('what a batch says is in the review queue is there', async () => {
  const { stored } = await tab.drop({
    'a.txt': BAD_CORRECTION,
    'b.txt': copy(),
    'c.txt': misspelt(record(2)),
    'd.txt': record(2),
  });
  expect(stored.results).toEqual({ rejected: 1, answered: 1, added: 2 });
  expect([await tab.held(), await tab.held('answered')]).toMatchObject([[{ file: 'a.txt' }], [{ file: 'c.txt' }]]);
});

test('a copy that is really answered can still be looked up', async () => {
  await dropEach(BAD_CORRECTION, copy({ version: '1.1', entries: 3, word: 'egret' }));
  expect(await tab.held()).toHaveLength(1);
  await dropEach(copy({ version: '1.2', entries: 3 }));
  expect(await tab.held()).toEqual([]);
  expect((await tab.api.lookUp(ID)).held).toMatchObject([
    { text: BAD_CORRECTION, answered: { detail: expect.stringContaining('VERSION 1.2') } },
  ]);
});

test('a SUPERSEDED original that comes after its correction is retained', async () => {
  const results = await dropEach(
    copy({ version: '1.1', word: 'egret' }),
    copy(SUPERSEDED),
    copy({ version: '1.2', word: 'tern' }),
  );
  expect(results).toEqual(['added', 'earlier version', 'new version']);
  expect(await versions()).toEqual(['1.0 SUPERSEDED', '1.1 FINALIZED', '1.2 FINALIZED']);
  expect(await tab.found({ text: 'tern' })).toHaveLength(2);
});

test('an altered copy still waits when the record is superseded', async () => {
  await dropEach(copy(), copy({ word: 'egret' }), copy(SUPERSEDED));
  expect(await tab.held()).toMatchObject([{ reason: 'conflict', text: expect.stringContaining('egret') }]);
});

test('superseding 1.0 leaves 1.1 active', async () => {
  await dropEach(copy(), copy({ version: '1.1', word: 'egret' }), copy(SUPERSEDED));
  expect(await versions()).toEqual(['1.0 FINALIZED', '1.0 SUPERSEDED', '1.1 FINALIZED']);
  expect([await tab.held(), (await tab.found({ text: 'egret' })).length]).toEqual([[], 2]);
});

test('a SUPERSEDED notice that differs by a full stop is offered, with what is at stake', async () => {
  await dropEach(copy(), copy(SUPERSEDED).replace('spring.', 'spring'));
  expect(await tab.api.compare(await waitingKey())).toMatchObject({
    replaces: [{ version: { file: '0.txt' } }],
    latestNow: { isSuperseded: false },
    latestAfter: { isSuperseded: true },
  });
  await tab.api.useCopy(await waitingKey());
  expect(await tab.found()).toEqual([]);
});

test('V1 shows that a later issue of its date exists', async () => {
  await dropEach(copy(), record(1, { id: idOf(1, 2), after: 1 }), record(1, { id: idOf(1, 10), after: idOf(1, 2) }));
  const later = [idOf(1, 10), idOf(1, 10), undefined];
  expect((await tab.nodes()).map(({ laterIssue }) => laterIssue).toReversed()).toEqual(later);
  expect((await tab.api.lookUp(ID)).laterIssue).toBe(idOf(1, 10));
  expect((await tab.api.search(ALL, ANYTHING)).items.at(-1).laterIssue).toBe(idOf(1, 10));
});

test('a doubtful reading keeps its warning and its digest, and one step takes the clean copy', async () => {
  const lines = record(1).split('\n');
  const page = (from, to) => column(['ACCESS CLASSIFICATION: RESTRICTED'], 200, 30) + column(lines.slice(from, to));
  await tab.drop({ 'doubtful.pdf': pdfFile([page(0, 12), page(12)]) });
  expect(await tab.versions(ID)).toMatchObject([
    { sha256: expect.stringMatching(/^\w{64}$/), findings: [{ code: 'CLASSIFICATION_MIXED' }] },
  ]);
  expect(await dropEach(record(1, { access: 'RESTRICTED' }))).toEqual(['conflict']);
  await tab.api.useCopy(await waitingKey());
  expect(await tab.api.lookUp(ID)).toMatchObject({
    versions: [{ version: { file: '0.txt', findings: [] } }],
    retired: [{ version: { file: 'doubtful.pdf', retired: { reason: 'replaced' } } }],
  });
  expect((await tab.events()).slice(-3).map(({ type }) => type)).toEqual(['changed', 'added', 'changed']);
});

test('a copy whose words break differently can be taken', async () => {
  const [glued, clean] = [copy({ word: 'lan ternbay' }), copy({ word: 'lantern bay' })];
  expect(await dropEach(glued, clean, glued)).toEqual(['added', 'conflict', 'already there']);
  await tab.api.useCopy(await waitingKey());
  expect(await tab.found({ text: 'lantern' })).toHaveLength(2);
  expect(await dropEach(glued, clean)).toEqual(['retired', 'already there']);
});

test('a mended text saves as a corrected reading, and a pasted one does not', async () => {
  const original = `${copy()}\nKind regards, Ada`;
  await dropEach(original);
  expect(await tab.codes(copy())).toEqual(['RECORD_CONFLICT']);
  const mended = typed(copy(), { originals: [original] });
  expect((await tab.api.checkText(mended)).records[0].findings).toEqual([]);
  expect((await tab.api.storeText(mended, 'records')).results).toEqual({ corrected: 1 });
  expect(await tab.found({ text: 'regards' })).toEqual([]);
  expect((await tab.api.lookUp(ID)).retired).toHaveLength(1);
});

test('an edit that raises VERSION is a new version, and replaces nothing', async () => {
  await dropEach(copy());
  const edited = typed(copy({ version: '1.1', word: 'egret' }), { originals: [copy()] });
  expect((await tab.api.storeText(edited, 'records')).results).toEqual({ 'new version': 1 });
});

test.each([false, true])('RESTRICTED covers every version and held copy (reversed: %s)', async (isReversed) => {
  tab = await openTab({ restrictedExport: 'never' });
  const texts = [
    misspelt(copy({ version: '0.9', word: 'heronry' })),
    copy(),
    copy({ version: '1.1', access: 'RESTRICTED' }),
  ];
  await dropEach(...(isReversed ? texts.toReversed() : texts));
  expect(await tab.backup()).not.toMatch(/heron/i);
  for (const number of [1, 2])
    expect((await tab.export({ kind: 'stored', id: ID, number }, 'copied', true)).text).toBeNull();

  // Nor does the editor open a way out.
  const [earlier] = await tab.versions(ID);
  for (const opened of [await tab.api.openVersion(ID, earlier.number), await tab.api.openHeld(await waitingKey())])
    expect((await tab.export({ kind: 'source', of: typed('', opened) }, 'copied', true)).text).toBeNull();
});

test('a mistyped 11.0 that drops an entry gets a warning, and can be withdrawn and put back', async () => {
  const [typo, next] = [copy({ version: '11.0', entries: 1 }), copy({ version: '1.2', entries: 3 })];
  await dropEach(copy(), typo, next);
  expect([await tab.codes(typo), await tab.codes(next)]).toEqual([
    ['ENTRIES_LOST'],
    ['ENTRIES_LOST', 'EARLIER_VERSION'],
  ]);
  await tab.api.withdrawVersion(ID, 2);
  expect([await versions(), (await tab.found()).length]).toEqual([['1.0 FINALIZED', '1.2 FINALIZED'], 3]);
  expect(await dropEach(typo)).toEqual(['retired']);
  await tab.api.reinstateVersion(ID, 2);
  expect(await tab.found()).toHaveLength(1);
});

test('the only version in force cannot be withdrawn', async () => {
  await dropEach(copy());
  await expect(tab.api.withdrawVersion(ID, 1)).rejects.toThrow('Remove the record instead');
});

test('a copy that the user turns down does not come back to the queue', async () => {
  await dropEach(copy(), copy({ word: 'egret' }));
  await tab.api.keepStored(await waitingKey());
  expect([await dropEach(copy({ word: 'egret' })), await tab.held()]).toEqual([['already answered'], []]);
});
