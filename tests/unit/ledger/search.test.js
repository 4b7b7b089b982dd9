import { beforeEach, expect, test } from 'vitest';
import { idOf, record } from './records.js';
import { openTab } from './session.js';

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
