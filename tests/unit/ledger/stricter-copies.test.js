// A stricter copy protects what is stored under its ID, also where it is not in force itself.
import { expect, test } from 'vitest';
import { idOf, record } from '../../support/ferry-records.js';
import { openTab, typed } from './session.js';

const OPEN = record(1);
const SECRET = record(1, { access: 'RESTRICTED' });
const storedClass = async (tab) => (await tab.versions(idOf(1)))[0].accessClass;

test.each([
  ['a paste', (tab, text) => tab.api.storeText(typed(text), 'denials')],
  [
    'a file',
    async (tab, text) => {
      tab.api.addFiles([{ name: 'a.txt', content: new Blob([text]) }]);
      await tab.api.checkFiles({ run: 1, fragment: false, mode: 'denials' });
    },
  ],
])('%s that is not remembered raises the class of its stored twin, and leaves nothing else', async (_, check) => {
  const tab = await openTab();
  await tab.save(OPEN);
  await check(tab, `${SECRET}\n${record(2, { access: 'RESTRICTED' })}`);
  await expect.poll(() => storedClass(tab)).toBe('RESTRICTED');
  expect(await tab.held()).toEqual([]);
  expect(await tab.nodes()).toMatchObject([{ id: idOf(1) }]);
});

test('a class that is only typed does not', async () => {
  const tab = await openTab();
  await tab.save(OPEN);
  await tab.api.storeText(typed(SECRET, { originals: [OPEN] }), 'denials');
  await tab.api.storeText(typed(SECRET), 'denials', { isTyped: true });
  expect(await storedClass(tab)).toBe('EXECUTIVE');
});

test('removing a record lowers its class only once the stricter copy has left the review queue', async () => {
  const tab = await openTab();
  await tab.save(OPEN, SECRET);
  await tab.api.removeRecord(idOf(1));
  expect(await tab.codes(OPEN)).toContain('CLASSIFICATION_MIXED');
  await tab.api.deleteHeld((await tab.held())[0].key);
  expect(await tab.codes(OPEN)).toEqual([]);
});
