import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idOf, record } from '../../support/ferry-records.js';
import { dumpDatabase } from '../../support/raw-database.js';
import { runs } from '../core/properties/arbitraries.js';
import { openTab, wipe } from './session.js';

const WORDS = { '1.0': 'heron', 1.1: 'egret', '1.10': 'tern', '2.0': 'stork' };

/** Copies that can all be true at once: a VERSION has one wording, and is superseded only with all its entries. */
const honest = fc
  .record({
    day: fc.constantFrom(1, 2),
    version: fc.constantFrom(...Object.keys(WORDS)),
    stage: fc.integer({ min: 1, max: 3 }),
  })
  .map(({ day, version, stage }) =>
    record(day, {
      version,
      word: WORDS[version],
      entries: Math.min(stage, 2),
      status: stage === 3 ? 'SUPERSEDED' : 'FINALIZED',
      access: version === '1.1' ? 'INTERNAL' : 'EXECUTIVE',
      after: version === '2.0' ? 9 : null,
    }),
  );

const spoilt = fc
  .tuple(
    honest,
    fc.constantFrom(
      (text) => text.replace('in spring', 'in autumn'),
      (text) => text.replace('in spring', 'inspring'),
      (text) => text.replace('RETENTION', 'RETENSION'),
      (text) => text.replace('FINALIZED', 'DRAFT'),
      (text) => text.replace('EFFECT:', 'Effect:'),
      (text) => text.replace('EFFECT:', 'Effect:').replace('in spring', 'in winter'),
    ),
  )
  .map(([text, spoil]) => spoil(text));

const inTwoOrders = (copy) =>
  fc
    .array(copy, { minLength: 2, maxLength: 8, size: 'max' })
    .chain((texts) => fc.tuple(fc.constant(texts), fc.shuffledSubarray(texts, { minLength: texts.length })));

async function ledgerOf(texts) {
  wipe();
  const tab = await openTab();
  for (const text of texts) await tab.save(text);
  return tab;
}

test('the same files give the same versions, classes, chain and active set in any order', async () => {
  const outcomeOf = async (tab) => ({
    versions: [...(await tab.versions(idOf(1))), ...(await tab.versions(idOf(2)))].map(({ extraction, classes }) => [
      extraction,
      classes,
    ]),
    chain: await tab.nodes(),
    active: await Promise.all(Object.values(WORDS).map((text) => tab.found({ text }))),
    waiting: await tab.held(),
  });
  const property = fc.asyncProperty(inTwoOrders(honest), async ([one, other]) => {
    const outcome = await outcomeOf(await ledgerOf(one));
    expect(await outcomeOf(await ledgerOf(other))).toEqual({ ...outcome, waiting: [] });
  });
  await fc.assert(property, runs(30));
});

test('with altered, broken and draft copies among them, no order loses any', async () => {
  const property = fc.asyncProperty(inTwoOrders(fc.oneof(honest, spoilt)), async ([, texts]) => {
    const tab = await ledgerOf(texts);
    const { versions, held } = (await dumpDatabase()).stores;
    const stored = held.values.map(({ text }) => text);
    for (const { id, number } of versions.values)
      stored.push((await tab.export({ kind: 'stored', id, number }, 'copied', true)).text);
    for (const text of texts) expect(stored.filter((one) => one.endsWith(text))).not.toEqual([]);
    expect((await tab.events()).filter(({ type }) => type === 'removed')).toEqual([]);
  });
  await fc.assert(property, runs(50));
});
