// The report, the feed, the MCP server and the ledger must agree on what a record is, whatever the order of its copies.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { activeEntries, check, toJsonl } from '../../../src/index.ts';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { serve } from '../cli/mcp-client.js';
import { runs } from '../core/properties/arbitraries.js';
import { ANYTHING, openTab, wipe } from './session.js';

const EVERY_CLASS = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'];
const WORDS = { '1.0': 'heron', 1.1: 'egret', '1.10': 'tern' };

/** A sound copy of a VERSION has one wording and one class. A rejected copy or a draft may claim any class. */
const copiesIn = (classOfVersion) =>
  fc
    .record({
      day: fc.constantFrom(1, 2, 3),
      version: fc.constantFrom(...Object.keys(WORDS)),
      stage: fc.constantFrom('one entry', 'two entries', 'two entries', 'superseded', 'rejected', 'draft'),
      claimed: fc.constantFrom(...EVERY_CLASS),
    })
    .map(({ day, version, stage, claimed }) => {
      const options = {
        version,
        word: WORDS[version],
        entries: stage === 'one entry' ? 1 : 2,
        after: day > 1 ? day - 1 : null,
      };
      if (stage === 'rejected') return rejected(day, { ...options, access: claimed });
      if (stage === 'draft') return record(day, { ...options, access: claimed, status: 'DRAFT' });
      const access = day === 2 ? classOfVersion[version] : 'EXECUTIVE';
      return record(day, { ...options, access, status: stage === 'superseded' ? 'SUPERSEDED' : 'FINALIZED' });
    });

const inTwoOrders = fc
  .record(Object.fromEntries(Object.keys(WORDS).map((version) => [version, fc.constantFrom(...EVERY_CLASS)])))
  .chain((classes) => fc.array(copiesIn(classes), { minLength: 2, maxLength: 7, size: 'max' }))
  .chain((texts) => fc.tuple(fc.constant(texts), fc.shuffledSubarray(texts, { minLength: texts.length })));

const inWords = (entries) => entries.map(({ id, handled_as, entry }) => `${id} ${handled_as} ${entry.subject}`).sort();
const linesOf = (feed) =>
  feed
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const asFiles = (texts) => Object.fromEntries(texts.map((text, index) => [`${index}.txt`, text]));
const feedOf = async (tab, request) => inWords(linesOf((await tab.export(request, 'downloaded', true)).text ?? ''));

const reportOf = (texts, authorize) =>
  check(
    texts.map((content, index) => ({ name: `${index}.txt`, content })),
    { authorize },
  );

test.each([[EVERY_CLASS], [['EXECUTIVE', 'INTERNAL']], [['EXECUTIVE']]])(
  'for %s, in the report, the feeds and the ledger',
  async (authorize) => {
    const property = fc.asyncProperty(inTwoOrders, async ([texts, shuffled]) => {
      const report = await reportOf(texts, authorize);
      const active = inWords(activeEntries(report));
      expect(inWords(linesOf(toJsonl(await reportOf(shuffled, authorize))))).toEqual(active);

      wipe();
      const batch = await openTab({ authorize });
      await batch.drop(asFiles(shuffled));
      expect(await feedOf(batch, { kind: 'report', format: 'jsonl', of: 'batch' })).toEqual(active);
      expect(await feedOf(batch, { kind: 'search', format: 'jsonl', query: ANYTHING })).toEqual(active);

      wipe();
      const oneByOne = await openTab({ authorize });
      for (const text of texts) await oneByOne.save(text);
      expect(await feedOf(oneByOne, { kind: 'search', format: 'jsonl', query: ANYTHING })).toEqual(active);
      for (const { id, verdict, handled_as } of report.documents.flatMap(({ records }) => records))
        if (verdict === 'accepted')
          expect((await oneByOne.nodes()).find((node) => node.id === id).accessClass).toBe(handled_as);
    });
    await fc.assert(property, runs(25));
  },
);

test('and in the MCP server', async () => {
  const { folder, call } = await serve({ 'root/0/empty.txt': '' });
  let round = 0;
  const property = fc.asyncProperty(inTwoOrders, async ([texts, shuffled]) => {
    rmSync(join(folder, `root/${round}`), { recursive: true });
    mkdirSync(join(folder, `root/${++round}`));
    for (const [name, text] of Object.entries(asFiles(shuffled)))
      writeFileSync(join(folder, `root/${round}`, name), text);
    const active = activeEntries(await reportOf(texts, ['EXECUTIVE']));
    const { items } = await call('search_entries');
    expect(items.map(({ id, subject }) => `${id} ${subject}`).sort()).toEqual(
      active.map(({ id, entry }) => `${id} ${entry.subject}`).sort(),
    );
  });
  await fc.assert(property, runs(25));
});

test('a SUPERSEDED copy takes a record out of the active set even where its words conflict', async () => {
  const texts = [record(1), record(1, { status: 'SUPERSEDED', word: 'egret' })];
  expect(activeEntries(await reportOf(texts, EVERY_CLASS))).toEqual([]);
  const tab = await openTab();
  await tab.save(...texts);
  expect(await tab.found({})).toEqual([]);
  await tab.api.keepStored((await tab.held())[0].key);
  expect(await tab.found({})).toEqual([`${idOf(1)}-E1`]);
});
