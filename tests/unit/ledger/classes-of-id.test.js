// A class belongs to the RECORD ID, and so reaches what was checked or stored before.
import { expect, test } from 'vitest';
import { mail, plain } from '../../generator/mail-file.js';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { ALL, ANYTHING, openTab, typed, wipe } from './session.js';

const OPEN = record(1);
const REISSUED = record(1, { version: '1.1', access: 'RESTRICTED', word: 'osprey' });
const FEED = { kind: 'search', format: 'jsonl', query: ANYTHING };

test('under "never", a reissue as RESTRICTED keeps the first issue in too', async () => {
  const tab = await openTab({ restrictedExport: 'never' });
  for (const text of [OPEN, REISSUED, OPEN]) await tab.drop({ 'a.txt': text });
  const requests = [0, typed(OPEN)].flatMap((of) => [
    ...['json', 'csv', 'jsonl', 'print'].map((format) => ({ kind: 'report', format, of })),
    { kind: 'source', of },
    { kind: 'record', as: 'text', of, record: 0 },
  ]);
  for (const request of requests) expect((await tab.export(request, 'copied', true)).text ?? '').not.toMatch(/heron/i);
});

test.each([
  ['first', [REISSUED, OPEN]],
  ['last', [OPEN, REISSUED]],
])('a denied reissue that comes %s takes the record out of the feed and the backup', async (_, texts) => {
  const tab = await openTab({ authorize: ['EXECUTIVE'] });
  for (const text of texts) await tab.save(text);
  expect(await tab.found({})).toEqual([]);
  expect((await tab.export(FEED, 'downloaded')).text ?? '').toBe('');
  expect(await tab.backup()).not.toMatch(/heron|osprey/i);
  expect(await tab.codes(OPEN)).toEqual(['ACCESS_VIOLATION']);
});

test.each([
  ['conflicting', record(1, { access: 'RESTRICTED' })],
  ['rejected', rejected(1, { access: 'RESTRICTED' })],
])('a %s RESTRICTED copy raises the class, also in a ledger that is restored', async (_, copy) => {
  const tab = await openTab();
  await tab.save(OPEN);
  await tab.save(copy);
  expect(await tab.nodes()).toMatchObject([{ accessClass: 'RESTRICTED' }]);
  const backup = await tab.backup(false);
  wipe();
  const elsewhere = await openTab();
  await elsewhere.restore(backup);
  expect((await elsewhere.api.checkText(typed(OPEN))).records[0].classes).toContain('RESTRICTED');
});

test.each([
  ['a draft’s class', record(1, { access: 'RESTRICTED', status: 'DRAFT' })],
  ['a missing class', OPEN.replace(/ACCESS.*\n/, '')],
  ['a phone extension', mail(plain(`${OPEN}\nKind regards,\nAda Lind\nInternal: 4471`))],
])('%s raises nothing', async (_, copy) => {
  const tab = await openTab();
  await tab.save(OPEN);
  await tab.drop({ [copy.startsWith('From') ? 'a.eml' : 'a.txt']: copy });
  expect(await tab.nodes()).toMatchObject([{ accessClass: 'EXECUTIVE' }]);
});

test('a denied record has arrived, so its successor is no break', async () => {
  const tab = await openTab({ authorize: ['EXECUTIVE'] });
  const { rows } = await tab.drop({ 'a.txt': record(1, { access: 'INTERNAL' }), 'b.txt': record(2, { after: 1 }) });
  expect(rows.map(({ outcome, isBreak }) => [outcome, isBreak])).toEqual([
    ['denied', false],
    ['accepted', false],
  ]);
  expect((await tab.api.chain(ALL, false)).counts).toMatchObject({ denied: 1, breaks: 0, missing: 0 });
  expect((await tab.api.lookUp(idOf(1))).standing).toBe('denied');
});

test('a feed that leaves records out asks first, and its name says that it is incomplete', async () => {
  const tab = await openTab({ restrictedExport: 'never' });
  await tab.drop({ 'a.txt': OPEN, 'b.txt': record(2, { access: 'RESTRICTED' }) });
  for (const request of [FEED, { kind: 'report', format: 'jsonl', of: 'batch' }]) {
    expect(await tab.export(request, 'downloaded', undefined, { willDo: false })).toMatchObject({
      asks: 'whether it will do',
      leftOut: 1,
    });
    expect((await tab.export(request, 'downloaded')).fileName).toMatch(/-incomplete\.jsonl$/);
  }
});

test('a copy that the clipboard refused is not logged as done', async () => {
  const tab = await openTab();
  await tab.api.export({ kind: 'source', of: typed(OPEN) }, 'copied');
  await tab.api.copyEnded(false);
  expect(await tab.events()).toEqual([]);
  await tab.api.export({ kind: 'source', of: typed(REISSUED) }, 'copied', { staysOnSystem: true });
  await tab.api.copyEnded(false);
  expect((await tab.events()).at(-1).detail).toMatch(/not copied|refused|failed/);
});
