import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { idOf, manyIds, record } from '../../support/ferry-records.js';
import { openTab, wipe } from './session.js';

test('a break heals everywhere when the predecessor arrives, or is declared', async () => {
  const tab = await openTab();
  await tab.save(record(3, { after: 2 }));
  expect(await tab.nodes()).toMatchObject([{ broken: 'unknown' }]);
  await tab.save(record(2, { after: 1 }));
  expect((await tab.nodes()).map(({ broken }) => broken)).toEqual([undefined, 'unknown']);
  expect(await tab.codes(record(3, { after: 2 }))).toEqual([]);
  await tab.declare(idOf(1));
  expect((await tab.nodes()).filter(({ broken }) => broken)).toEqual([]);
  expect(await tab.codes(record(2, { after: 1 }))).toEqual([]);
});

test('a look-up gives both directions, and the nearest ID for one that is unknown', async () => {
  const tab = await openTab();
  await tab.save(record(2, { after: 1 }), record(3, { after: 2 }), record(4, { after: 3 }), record(5, { after: 3 }));
  expect(await tab.api.lookUp(` ${idOf(3).toLowerCase()} `)).toMatchObject({
    standing: 'accepted',
    predecessors: [
      { id: idOf(2), isKnown: true },
      { id: idOf(1), isKnown: false },
    ],
    successors: [idOf(4), idOf(5)],
  });
  expect(await tab.api.lookUp(idOf(9))).toMatchObject({ standing: 'unknown', nearest: idOf(5) });
});

test('in any order of arrival, the ledger finds what one batch of all the records finds', async () => {
  // More than are read in one go, with several a day, so that look-ups by key and cycles both occur.
  const ids = [1, 2, 3, 4].flatMap((day) => [1, 2, 9, 10].map((version) => idOf(day, version)));
  const predecessors = fc.array(fc.constantFrom(null, idOf(28), ...ids), { minLength: 16, maxLength: 16 });
  const order = fc.shuffledSubarray([...ids.keys()], { minLength: 16 });
  const property = fc.asyncProperty(predecessors, order, async (afters, arrival) => {
    const texts = ids.map((id, at) => record(0, { id, after: afters[at] }));
    const causes = (findings) => findings.map(({ code, message }) => `${code} ${message.split(' The nearest')[0]}`);
    wipe();
    const together = await openTab();
    const expected = causes(await together.findings(texts.join('\n')));
    await together.save(...texts);
    const nodes = await together.nodes();

    wipe();
    const apart = await openTab();
    for (const at of arrival) await apart.save(texts[at]);
    expect(await apart.nodes()).toEqual(nodes);
    expect(causes((await Promise.all(texts.map(apart.findings))).flat())).toEqual(expected);
    expect(nodes.filter(({ broken, forksFrom }) => broken ?? forksFrom)).toHaveLength(expected.length);
  });
  await fc.assert(property, { seed: 4, numRuns: 12 });
});

test('a chain check reads no more from a large ledger than from a small one', async () => {
  async function rowsRead(size) {
    wipe();
    const tab = await openTab();
    const ids = manyIds(size * 2);
    await tab.declare(...ids.slice(0, size));
    await tab.save(...ids.slice(size).map((id, at) => record(0, { id, after: ids[size + at - 1] })));
    const spies = [IDBObjectStore, IDBIndex].flatMap(({ prototype }) =>
      ['get', 'getKey', 'getAll', 'getAllKeys', 'openCursor', 'openKeyCursor'].map((name) => vi.spyOn(prototype, name)),
    );
    spies.push(vi.spyOn(IDBCursor.prototype, 'continue'));
    expect(await tab.codes(record(2, { after: ids.at(-1) }))).toEqual([]);
    expect(await tab.codes(record(2, { after: 1 }))).toEqual(['CHAIN_BROKEN']);
    const requests = spies.flatMap(({ mock }) => mock.results.map(({ value }) => value?.result));
    vi.restoreAllMocks();
    return requests.reduce((sum, result) => sum + (Array.isArray(result) ? result.length : 1), 0);
  }
  const small = await rowsRead(128);
  expect(small).toBeGreaterThan(0);
  // The tab may still be refreshing its status, which takes a few reads. Reading every record would take 512 more.
  expect(await rowsRead(640)).toBeLessThan(small + 50);
});
