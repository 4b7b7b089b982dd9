import { createHash } from 'node:crypto';
import { beforeEach, expect, test } from 'vitest';
import { record } from '../../support/ferry-records.js';
import { editDatabase } from '../../support/raw-database.js';
import { openTab } from './session.js';

const hashOf = ({ time, type, recordId, accessClass, detail, previous }) =>
  createHash('sha256')
    .update(JSON.stringify([time, type, recordId, accessClass, detail, previous]))
    .digest('hex');
const rehashed = (event) => ({ ...event, hash: hashOf(event) });
const put = (event) => ({ store: 'events', put: event });
const remove = (number) => ({ store: 'events', remove: number });

let tab, events;

beforeEach(async () => {
  tab = await openTab();
  await tab.save(...[1, 2, 3, 4, 5].map((day) => record(day)));
  events = [undefined, ...(await tab.events())];
});

test('the exported trail can be checked from its documented form alone, and holds no record text', async () => {
  const { text } = await tab.export({ kind: 'trail', index: 0 }, 'downloaded');
  const trail = JSON.parse(text);
  const last = trail.events.reduce((previous, event) => hashOf({ ...event, previous }), '0'.repeat(64));
  expect(trail.head).toEqual({ number: 5, hash: last });
  expect(text).not.toMatch(/heron/i);
  expect((await tab.api.verify(0)).fault).toBeUndefined();
});

test.each([
  ['an edit', () => [put({ ...events[3], detail: 'Nothing' })], 'edited', 3],
  ['an edit with a new hash', () => [put(rehashed({ ...events[3], detail: 'Nothing' }))], 'edited', 3],
  ['an edit of the last with a new hash', () => [put(rehashed({ ...events[5], detail: 'Nothing' }))], 'edited', 5],
  ['an event of the wrong shape', () => [put({ number: 2 })], 'edited', 2],
  ['the first removed', () => [remove(1)], 'removed', 1],
  ['one removed', () => [remove(3)], 'removed', 3],
  ['the last two removed', () => [remove(4), remove(5)], 'removed', 4],
  ['one removed and the gap closed', () => [put({ ...events[5], number: 4 }), remove(5)], 'removed', 4],
  ['two swapped', () => [put({ ...events[2], number: 4 }), put({ ...events[4], number: 2 })], 'reordered', 2],
])('Verify names %s, also after more events', async (_, edits, kind, number) => {
  await editDatabase(edits());
  expect((await tab.api.verify(0)).fault).toEqual({ kind, number });
  expect((await tab.save(record(6))).fault).toBeNull();
  expect((await tab.api.verify(0)).fault).toMatchObject({ number });
});

test('a lost head is not blamed on an event', async () => {
  await editDatabase([{ store: 'meta', remove: 'head' }]);
  expect((await tab.api.verify(0)).fault).toEqual({ kind: 'beyond the head', number: 1 });
});

test('pages of the trail run from the newest', async () => {
  const page = await tab.api.trail({ from: 2, size: 2 }, 0);
  expect(page).toMatchObject({ total: 5, items: [{ number: 3 }, { number: 2 }] });
});

test('two tabs writing at once lose nothing and do not fork the trail', async () => {
  const other = await openTab();
  await Promise.all([6, 7, 8, 9].flatMap((day) => [tab.save(record(day)), other.save(record(day), record(day + 10))]));
  expect(await tab.api.verify(0)).toMatchObject({ head: { number: 13 }, fault: undefined });
  expect(await (await openTab()).nodes()).toHaveLength(13);
});
