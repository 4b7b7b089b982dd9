import { expect, test } from 'vitest';
import { idOf, record, rejected } from '../../support/ferry-records.js';
import { contentOf, dumpDatabase } from '../../support/raw-database.js';
import { openTab, typed } from './session.js';

test('an accepted record is active, and a superseded one is retained outside the active set', async () => {
  const tab = await openTab();
  const saving = await tab.save(record(1, { status: 'SUPERSEDED' }), record(2, { after: 1, access: 'INTERNAL' }));
  expect(saving).toEqual({ results: { added: 2 }, fault: null });
  expect(await tab.nodes()).toMatchObject([
    { id: idOf(2), kind: 'accepted', accessClass: 'INTERNAL', broken: undefined },
    { id: idOf(1), kind: 'superseded', accessClass: 'EXECUTIVE' },
  ]);
  expect(await tab.found()).toEqual([`${idOf(2)}-E1`]);
  const { extraction } = (await tab.api.checkText(typed(record(1, { status: 'SUPERSEDED' })))).records[0];
  expect((await tab.versions(idOf(1)))[0].extraction).toEqual(extraction);
});

test('a draft is retained with no extraction, and is no link in the chain', async () => {
  const tab = await openTab();
  await tab.save(record(1, { status: 'DRAFT' }));
  const [held] = await tab.held('withheld');
  expect(held).toMatchObject({ id: idOf(1), accessClass: 'EXECUTIVE', text: expect.stringContaining('heron') });
  expect(held).not.toHaveProperty('extraction');
  expect(await tab.held()).toEqual([]);
  expect(await tab.codes(record(2, { after: 1 }))).toEqual(['CHAIN_BROKEN']);
});

test('a rejected record waits with its findings until a good version arrives', async () => {
  const tab = await openTab();
  await tab.save(rejected(1), rejected(2));
  expect((await tab.held())[0].findings).toMatchObject([{ code: 'UUID_VALIDATION_FAILED' }]);
  await tab.save(record(1));
  expect(await tab.held()).toMatchObject([{ id: idOf(2) }]);
});

test('a rejected record with no ID is released by the version with its signature', async () => {
  const tab = await openTab();
  await tab.save(record(1).replace(/RECORD ID.*\n/, ''));
  expect(await tab.held()).toMatchObject([{ id: null }]);
  await tab.save(record(1));
  expect(await tab.held()).toEqual([]);
});

test('dismissing is logged', async () => {
  const tab = await openTab();
  await tab.save(rejected(1));
  await tab.api.deleteHeld((await tab.held())[0].key);
  expect(await tab.held()).toEqual([]);
  expect((await tab.events()).at(-1)).toMatchObject({ type: 'removed', recordId: idOf(1) });
});

test('a denied record leaves only an event, also beside a record whose text is held', async () => {
  const tab = await openTab({ authorize: ['EXECUTIVE'] });
  await tab.save(rejected(1), record(2, { access: 'RESTRICTED', word: 'osprey' }), rejected(3));
  expect(await tab.held()).toHaveLength(2);
  expect(await tab.events()).toContainEqual(
    expect.objectContaining({ type: 'denied', recordId: idOf(2), accessClass: 'RESTRICTED' }),
  );
  expect(JSON.stringify(await dumpDatabase())).not.toMatch(/osprey/i);
});

test('checking, samples, fragments and not remembering store nothing', async () => {
  const tab = await openTab();
  const empty = contentOf(await dumpDatabase());
  await tab.api.checkText(typed(record(1)));
  await tab.api.storeText(typed(record(1), { sample: { authorize: ['EXECUTIVE'] } }), 'records');
  await tab.api.storeText(typed(record(1), { fragment: true }), 'records');
  await tab.api.storeText(typed(record(1)), 'denials');
  expect(contentOf(await dumpDatabase())).toEqual(empty);
  expect(await tab.events()).toEqual([]);
});
