import { beforeEach, expect, test } from 'vitest';
import { folded } from '../../../src/core/query.ts';
import { seeded } from '../../generator/random.js';
import { asPlainText, idOfDay, inventRecord } from '../../generator/records.js';
import { idOf, record } from '../../support/ferry-records.js';
import { dumpDatabase } from '../../support/raw-database.js';
import { ANYTHING, openTab, wipe } from './session.js';

let tab;

beforeEach(async () => {
  tab = await openTab();
  await tab.save(
    record(1, { word: 'héron', entity: 'ALDER; BIRCH', subjectClass: 'PERMIT' }),
    record(2, { word: 'stale' }),
    record(2, { word: 'egret', version: '1.1', geography: 'CHILE', access: 'INTERNAL' }),
    record(3, { word: 'crane', entity: 'BIRCH', functionalDomain: 'SENSING' }),
    record(4, { word: 'crane', status: 'SUPERSEDED' }),
  );
});

test.each([
  [{}, [3, 2, 1]],
  [{ text: 'HERON spring' }, [1]],
  [{ text: '"egret ferry"' }, [2]],
  [{ text: '"ferry egret"' }, []],
  [{ text: '"crew. two"' }, []],
  [{ text: 'stale' }, []],
  [{ entity: 'BIRCH' }, [3, 1]],
  [{ geography: 'CHILE' }, [2]],
  [{ functional_domain: 'SENSING' }, [3]],
  [{ subject_class: 'PERMIT' }, [1]],
  [{ accessClass: 'INTERNAL' }, [2]],
  [{ from: '2026-03-02', to: '2026-03-02' }, [2]],
  [{ entity: 'BIRCH', text: 'crane' }, [3]],
])('%j finds the entries of days %j', async (query, days) => {
  expect(await tab.found(query)).toEqual(days.map((day) => `${idOf(day)}-E1`));
});

test('the stored index finds what reading every entry finds, through additions, corrections and removals', async () => {
  wipe();
  tab = await openTab();
  const random = seeded(5);
  const active = new Map();
  async function store(days, version = '1.0') {
    const records = days.map((day) =>
      inventRecord(random, { day, entries: 2, sentences: 1, accessClass: 'EXECUTIVE' }),
    );
    for (const one of records) active.set(one.record.id, Object.assign(one, { record: { ...one.record, version } }));
    await tab.save(...records.map(asPlainText));
  }
  async function expectSameAsReading() {
    const entries = [...active.values()].toReversed().flatMap(({ entry }) => entry);
    const fieldsOf = ({ body, ...rest }) =>
      Object.values({ ...rest, ...body }).map((value) => folded([value].flat().join('; ')).replace(/\s+/g, ' '));
    for (let round = 0; round < 12; round++) {
      const field = random.pick(fieldsOf(random.pick(entries)));
      const start = random.int(0, field.length - 2);
      const phrase = field
        .slice(start, start + random.int(2, 30))
        .replace(/["“”]/g, '')
        .trim();
      const geography = random.chance(0.3) ? random.pick(entries).geography[0] : '';
      const wanted = entries.filter(
        (entry) =>
          fieldsOf(entry).some((text) => text.includes(phrase)) && (!geography || entry.geography.includes(geography)),
      );
      expect(await tab.found({ text: `"${phrase}"`, geography })).toEqual(wanted.map(({ id }) => id));
    }
    const page = await tab.api.search({ from: 3, size: 4 }, ANYTHING);
    expect([page.total, page.items.map(({ entry }) => entry)]).toEqual([entries.length, entries.slice(3, 7)]);
    expect(page.choices.entity).toEqual([...new Set(entries.flatMap(({ entity }) => entity))].sort());
  }

  await store([...Array(60).keys()]);
  await tab.api.updateSearchIndex();
  expect((await dumpDatabase()).stores.unindexed.keys).toEqual([]);
  await expectSameAsReading();
  await store([60, 61]);
  await store([7], '1.1');
  await expectSameAsReading();

  const { entry } = active.get(idOfDay(20));
  await tab.api.removeRecord(idOfDay(20));
  active.delete(idOfDay(20));
  expect(JSON.stringify(await dumpDatabase())).not.toContain(entry[0].ingestion_uuid);
  await expectSameAsReading();
});
