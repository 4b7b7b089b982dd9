// The conformance sheet, and exports of a part of a batch.
import { expect, test } from 'vitest';
import { SAMPLE, lineOf, recordOfDay, swap, withValues } from '../../support/records.js';
import { ANYTHING, openTab, typed } from './session.js';

const BAD_UUID = swap(SAMPLE, '0d4e72b9f165', '0d4e72b9');
const OF_FIRST = { of: 0, record: 0 };

const resultsOf = ({ requirements }, wanted) =>
  requirements.flatMap(({ result, text }) => (result === wanted ? text : []));

async function sheetOf(files, policy) {
  const tab = await openTab(policy);
  await tab.drop(files);
  return Object.assign(await tab.api.sheet(OF_FIRST), { tab });
}

test('a sound record fails no requirement, and what cannot be known is not tested', async () => {
  const sheet = await sheetOf({ 'a.txt': SAMPLE });
  expect([sheet.faults, resultsOf(sheet, 'not met')]).toEqual([[], []]);
  expect(resultsOf(sheet, 'not tested')).toEqual([
    expect.stringMatching(/All files/),
    expect.stringMatching(/only added to/),
  ]);
});

test('a fault that all files have is one fault, with its entry, lines and text', async () => {
  const sheet = await sheetOf({ 'a.txt': BAD_UUID, 'a.html': `<!doctype html><pre>${BAD_UUID}</pre>` });
  const place = { line: lineOf(BAD_UUID, '0d4e72b9'), quoted: expect.stringMatching(/^INGESTION ID: .*0d4e72b9$/) };
  expect(sheet.faults).toMatchObject([{ field: 'INGESTION ID of entry 2', clause: 'Rule 04', places: [place, place] }]);
  expect(resultsOf(sheet, 'not met')).toEqual([expect.stringContaining('RFC 4122')]);
  expect(sheet.files.map(({ sha256 }) => sha256.length)).toEqual([64, 64]);
});

test.each([
  ['a field is missing', withValues({ 'RECORD SIGNATURE': null }), /RFC 4122/],
  ['the schema is another', withValues({ 'SCHEMA VERSION': '3.1' }), /22 anchors/],
])('where %s, what depends on it is not tested', async (_, text, requirement) => {
  expect(resultsOf(await sheetOf({ 'a.txt': text }), 'not tested')).toContainEqual(expect.stringMatching(requirement));
});

test('a check that is switched off is never counted as met', async () => {
  const tab = await openTab();
  await tab.api.changeSettings({ disabled: ['FIELD_ORDER'] });
  const sheet = await tab.api.sheet({ of: typed(SAMPLE), record: 0 });
  expect(resultsOf(sheet, 'not tested')).toContainEqual(expect.stringContaining('canonical order'));
});

test('files that differ fail the first requirement, and the later one gets no blame', async () => {
  const { tab, ...sheet } = await sheetOf({
    'a.txt': swap(SAMPLE, 'twelve', 'eleven'),
    'b.txt': SAMPLE,
    'c.txt': SAMPLE,
  });
  expect([sheet.faults, sheet.oddOnes]).toEqual([[], 'a.txt is the odd one in 1 place.']);
  const { text } = await tab.export({ kind: 'sheet', as: 'text', subject: OF_FIRST }, 'copied');
  expect(text).toContain('[[eleven]]');
  expect(text).toContain('[not met] Section 01: All files of the record say the same.');
});

test('the review queue gives the sheet of a rejected copy, with its file’s lines', async () => {
  const { tab } = await sheetOf({ 'a.txt': `${recordOfDay(1)}\n${BAD_UUID}` });
  const [{ key }] = await tab.held();
  const line = lineOf(`${recordOfDay(1)}\n${BAD_UUID}`, '0d4e72b9');
  expect((await tab.api.sheet({ heldKey: key })).faults).toMatchObject([
    { places: [{ line, quoted: expect.stringContaining('0d4e72b9') }] },
  ]);
});

test.each(['text', 'print'])('a RESTRICTED record’s sheet as %s passes the guard', async (as) => {
  const files = { 'a.txt': swap(BAD_UUID, 'EXECUTIVE', 'RESTRICTED') };
  const request = { kind: 'sheet', as, subject: OF_FIRST };
  const { tab } = await sheetOf(files);
  expect(await tab.export(request, 'printed')).toMatchObject({ needsAnswer: true });
  expect((await tab.export(request, 'printed', true)).text).toContain('RESTRICTED: this copy must stay on this system');
  const { tab: strict } = await sheetOf(files, { restrictedExport: 'never' });
  expect((await strict.export(request, 'printed', true)).text).toBeNull();
  await expect(sheetOf(files, { authorize: ['EXECUTIVE'] })).rejects.toThrow(/not authorized/);
});

test.each([
  [{ document: 0, record: 0 }, ['1.txt', '1.html']],
  ['problems', ['bad.txt', 'junk.txt']],
])('an export of %j holds %j', async (scope, names) => {
  const tab = await openTab();
  const page = `<!doctype html><pre>${recordOfDay(1)}</pre>`;
  await tab.drop({
    '1.txt': recordOfDay(1),
    '1.html': page,
    '2.txt': recordOfDay(2, 1),
    'bad.txt': BAD_UUID,
    'junk.txt': 'x',
  });
  const { text } = await tab.export({ kind: 'report', format: 'json', of: 'batch', scope }, 'downloaded');
  expect(JSON.parse(text).documents.map(({ name }) => name)).toEqual(names);
});

test('a rejected correction that waits for review marks the stored record, in the ledger’s feed too', async () => {
  const tab = await openTab();
  await tab.save(SAMPLE);
  await tab.save(withValues({ VERSION: '1.1' }, BAD_UUID));
  expect(await tab.codes(SAMPLE)).toEqual(['CORRECTION_REJECTED']);
  const { text } = await tab.export({ kind: 'search', format: 'jsonl', query: ANYTHING }, 'downloaded');
  expect(JSON.parse(text.split('\n')[0]).warnings).toEqual(['CORRECTION_REJECTED']);
  await tab.save(withValues({ VERSION: '1.1' }));
  expect(await tab.codes(withValues({ VERSION: '1.1' }))).toEqual([]);
});
