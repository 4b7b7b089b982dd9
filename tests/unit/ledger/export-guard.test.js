import { describe, expect, test } from 'vitest';
import { AWKWARD_FILES, COVERED_IN_LEDGER_ONLY, SECRET } from '../../support/awkward-files.js';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { dumpDatabase } from '../../support/raw-database.js';
import { ALL, ANYTHING, openTab, typed } from './session.js';

describe.each(['RESTRICTED', 'INTERNAL'])('%s', (access) => {
  const secret = { access, word: 'osprey' };
  const texts = [record(1, secret), rejected(2, secret), record(3)];
  const of = typed(texts.join('\n'));
  const requests = [
    { kind: 'report', format: 'json', of },
    { kind: 'report', format: 'csv', of },
    { kind: 'source', of },
    { kind: 'record', as: 'text', of, record: 0 },
    { kind: 'record', as: 'json', of, record: 0 },
    { kind: 'stored', id: idOf(1), number: 1 },
    { kind: 'screen', label: 'Selection', classes: [access], text: 'osprey' },
    { kind: 'backup' },
  ];

  describe.each(requests)('$kind $format $as', (request) => {
    test('asks first, leaves the content out unless confirmed, and then marks and logs it', async () => {
      const tab = await openTab();
      await tab.save(...texts);
      expect(await tab.export(request, 'copied')).toMatchObject({ needsAnswer: true, confirmable: [access] });
      const without = await tab.export(request, 'copied', false);
      expect(JSON.stringify(without)).not.toMatch(/osprey/i);
      expect(without.notice).toContain('left out');

      const { text, fileName } = await tab.export(request, 'copied', true);
      expect(text).toMatch(/osprey/i);
      expect(text).toContain(`${access}: this copy must stay on this system`);
      expect(fileName).toContain(access);
      expect((await tab.events()).at(-1)).toMatchObject({ type: 'exported', accessClass: access });
    });

    test('has no such choice where the policy says never', async () => {
      const tab = await openTab({ restrictedExport: 'never' });
      await tab.save(...texts);
      expect((await tab.export(request, 'copied')).needsAnswer).toBe(false);
      expect(JSON.stringify(await tab.export(request, 'copied', true))).not.toMatch(/osprey/i);
    });
  });

  test('SARIF never quotes it', async () => {
    const { text } = await (await openTab()).export({ kind: 'report', format: 'sarif', of }, 'downloaded', true);
    expect(text).toContain('UUID_VALIDATION_FAILED');
    expect(text).not.toMatch(/osprey/i);
  });
});

test('a record with no classification is guarded as RESTRICTED', async () => {
  const tab = await openTab();
  await tab.save(record(1).replace(/ACCESS.*\n/, ''));
  expect(await tab.backup(false)).not.toMatch(/heron/i);
  expect(await tab.backup(true)).toMatch(/heron/i);
});

test('a later version does not open up an earlier protected one, nor itself', async () => {
  const tab = await openTab();
  await tab.save(
    record(1, { access: 'RESTRICTED', word: 'osprey' }),
    record(1, { version: '2.0' }),
    record(2, { word: 'tern' }),
  );
  const backup = await tab.backup(false);
  expect(backup).toMatch(/tern ferry/);
  expect(backup).not.toMatch(/osprey|heron/i);
});

test.each(['\n-----\nThe osprey briefing\n\n', '\nTHE OSPREY BRIEFING\n=====\n\n'])(
  'the title %j of a protected record is not kept with the record before it',
  async (title) => {
    const tab = await openTab();
    await tab.save(rejected(1) + title + record(2, { access: 'RESTRICTED' }));
    expect(await tab.held()).toMatchObject([{ text: rejected(1) }]);
    expect(await tab.backup(false)).not.toMatch(/osprey/i);
  },
);

test.each(['> ', '    '])(
  'a protected record quoted with “%s” in an EXECUTIVE one is guarded as itself',
  async (lead) => {
    const text = record(1) + record(2, { access: 'INTERNAL', word: 'osprey' }).replace(/^/gm, lead);
    const tab = await openTab();
    await tab.save(text);
    expect(await tab.nodes()).toMatchObject([{ id: idOf(1), accessClass: 'INTERNAL' }]);
    for (const request of [{ kind: 'report', format: 'json', of: typed(text) }, { kind: 'backup' }]) {
      expect((await tab.export(request, 'copied', false)).text).not.toMatch(/osprey/i);
      expect((await tab.export(request, 'copied', true)).text).toMatch(/osprey/i);
    }
  },
);

test('under "never", no awkward file gets into a backup, the trail or an unguarded view', async () => {
  const tab = await openTab({ restrictedExport: 'never' });
  await tab.drop(AWKWARD_FILES);
  const { items } = await tab.api.search(ALL, { ...ANYTHING, text: 'osprey' });
  expect(items.length).toBeGreaterThan(10);
  expect(items.filter(({ classes }) => !classes.includes('RESTRICTED'))).toEqual([]);
  expect(JSON.stringify([await tab.backup(), await tab.events(), await tab.nodes()])).not.toMatch(SECRET);
});

test('where RESTRICTED is not authorized, each awkward file is logged, and none of it is stored', async () => {
  const tab = await openTab({ authorize: ['EXECUTIVE'] });
  const { [COVERED_IN_LEDGER_ONLY]: _, ...files } = AWKWARD_FILES;
  await tab.drop(files);
  expect(JSON.stringify(await dumpDatabase())).not.toMatch(SECRET);
  const denials = (await tab.events()).filter(({ type }) => type === 'denied');
  expect(denials.map(({ detail }) => detail)).toEqual(Object.keys(files).map((name) => `Access denied in ${name}`));
});

test.each(['jsonl', 'csv'])('search results go out as %s only as far as the guard clears them', async (format) => {
  const tab = await openTab();
  await tab.save(
    record(2, { after: 1, entries: 2 }),
    record(3, { access: 'RESTRICTED', word: 'osprey' }),
    record(4, { status: 'SUPERSEDED' }),
  );
  const request = (text) => ({ kind: 'search', format, query: { ...ANYTHING, text } });
  expect(await tab.export(request(''), 'downloaded')).toMatchObject({ needsAnswer: true, confirmable: ['RESTRICTED'] });
  const { text } = await tab.export(request(''), 'downloaded', false);
  expect([...new Set(text.match(/AR-[\d-]+V1-E\d/g))]).toEqual([`${idOf(2)}-E1`, `${idOf(2)}-E2`]);
  expect([text.includes('CHAIN_BROKEN'), text.includes(idOf(3))]).toEqual([true, false]);
  const cleared = await tab.export(request('osprey'), 'downloaded', true);
  expect([cleared.fileName, cleared.text.includes(idOf(2))]).toEqual([`RESTRICTED-aurigent-search.${format}`, false]);
  expect(cleared.text).toMatch(/RESTRICTED.*osprey/is);
  expect((await tab.events()).at(-1)).toMatchObject({ type: 'exported', accessClass: 'RESTRICTED' });
});
