import { expect, test } from 'vitest';
import { check } from '../../../src/index.ts';
import { column, pdfFile, wrapped } from '../../generator/pdf-file.js';
import { seeded } from '../../generator/random.js';
import { SAMPLE, codesOf, lineOf, recordOf, recordOfDay, swap, withValues } from '../../support/records.js';
import { aurigent, documentsOf, folderWith } from '../cli/command.js';
import { asciiRecord } from '../readers/support/read.js';

const { extraction } = recordOf(SAMPLE);
const STYLE = { ignore: ['Continued on next page', 'Aurigent Research · # / #'], closing: ['Diese E-Mail enthält'] };
const LAST_BODY = extraction.entry.at(-1).body.effect;

const recordsOf = async (content, houseStyle = STYLE, options = {}) =>
  (await check([{ name: 'a', content }], { houseStyle, ...options })).documents[0].records;
const above = (part, line, text = SAMPLE) => swap(text, part, `${line}\n${part}`);
const asPage = (text) => `<!doctype html>${text.replace(/.+/g, '<p>$&</p>')}`;

test.each([
  ['as it is', 'Continued on next page'],
  ['in other spacing and letter case', '  CONTINUED  on nextpage '],
  ['with any numbers', 'Aurigent Research · 12/1,200'],
])('a line %s is set aside, with a note at its own line', async (_, line) => {
  const text = above('STRUCTURE:', line);
  const [record] = await recordsOf(text);
  expect(record.extraction).toEqual(extraction);
  expect(record.findings).toMatchObject([{ code: 'HOUSE_STYLE_APPLIED', severity: 'info', line: lineOf(text, line) }]);
});

test('a line that only holds the words is kept', async () => {
  const [record] = await recordsOf(above('STRUCTURE:', 'Talks continued on next page proofs.'));
  expect(record.extraction.entry[0].body.definition).toContain('Talks continued');
});

test('such lines anywhere change no value, and later findings keep their lines', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seeded(seed);
    const faulty = swap(recordOfDay(seed + 1), /VERSION: \d\.\d/, 'VERSION: one');
    const lines = faulty
      .split('\n')
      .flatMap((line) => [...(line && random.chance(0.3) ? [STYLE.ignore[0]] : []), line]);
    const [record] = await recordsOf(lines.join('\n'));
    expect(record.extraction, `seed ${seed}`).toEqual(recordOf(faulty).extraction);
    expect(record.findings.find(({ code }) => code === 'VERSION_FORMAT').line).toBe(lines.indexOf('VERSION: one') + 1);
  }
});

test('a sentence that the line had cut in two paragraphs is one again', async () => {
  const [record] = await recordsOf(swap(SAMPLE, LAST_BODY, 'The plant\n\nContinued on next page\n\ncloses.'));
  expect(record.extraction.entry.at(-1).body.effect).toBe('The plant\ncloses.');
});

test.each([
  ['text', (text) => text],
  ['a page', asPage],
])('an opening ends the body above it, in %s', async (_, written) => {
  const notice = 'Diese E-Mail enthält Vertrauliches.\nBitte löschen.';
  const [record] = await recordsOf(
    written(above('ENTRY ID: AR', 'Diese E-Mail enthält Werbung.', swap(SAMPLE, LAST_BODY, `It ends.\n\n${notice}`))),
  );
  expect(record.extraction.entry.at(-1).body.effect).toBe('It ends.');
  expect(record.findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(codesOf(record)).toContain('HOUSE_STYLE_APPLIED');
});

test('a line of print that a PDF’s reader has taken into a paragraph is set aside too', async () => {
  const { text, extraction: wanted } = asciiRecord(3);
  const lines = wrapped(text);
  const furniture = 'The weekly brief of the research desk, for named readers and their own staff, no. 7';
  const at = lines.findLastIndex((line, index) => /^[a-z]/.test(line) && /[a-z]$/.test(lines[index - 1]));
  const pdf = pdfFile([column(lines.toSpliced(at, 0, furniture))]);
  expect((await recordsOf(pdf, {}))[0].extraction).not.toEqual(wanted);
  expect((await recordsOf(pdf, { ignore: [furniture.replace('7', '#')] }))[0].extraction).toEqual(wanted);
});

test.each([
  ['an anchor', SAMPLE, { ignore: ['STATUS: FINALIZED'], closing: ['EFFECT', 'ENTRY ID'] }],
  ['all that a field says', withValues({ STATUS: '\nFINALIZED' }), { ignore: ['FINALIZED'], closing: ['FINALIZED'] }],
])('%s is never set aside', async (_, text, style) => {
  expect(await recordsOf(text, style)).toMatchObject([{ extraction, findings: [] }]);
});

test.each([
  ['the marking itself', `RESTRICTED\n\n${SAMPLE}`, 'RESTRICTED'],
  ['a banner among the fields', above('ENTRY ID: AR', '\nRESTRICTED: DO NOT FORWARD\n'), 'RESTRICTED: DO NOT FORWARD'],
  [
    'the page number that shows a line to be a banner',
    swap(SAMPLE, LAST_BODY, 'It\nPage 2\nRESTRICTED\nends.'),
    'Page #',
  ],
])('to leave out %s hides no marking', async (_, text, line) => {
  const style = { ignore: [line] };
  expect(await recordsOf(text, style)).toMatchObject([{ handled_as: 'RESTRICTED' }]);
  expect(await recordsOf(text, style, { authorize: ['EXECUTIVE'] })).toMatchObject([
    { verdict: 'denied', extraction: null, findings: [{ code: 'ACCESS_VIOLATION' }] },
  ]);
});

test('only a doubt about a whole line offers a rule', () => {
  const offersIn = (body) => recordOf(swap(SAMPLE, LAST_BODY, body)).findings.map(({ offers }) => offers);
  expect(offersIn('It\nPage 2 of 9\nends.')).toEqual([{ ignore: 'Page # of #', closing: 'Page # of #' }]);
  expect(offersIn('The firmâ€™s debt grows.')).toEqual([undefined]);
});

test.each([
  ['{"ignore": "Page #"}', /“ignore” takes an array/],
  ['{"ignores": []}', /“ignores” is not known/],
  ['{"closing": [" "]}', /Item 1 of “closing”/],
  ['["Page #"]', /must be an object/],
  ['{"ignore": [', /not valid JSON/],
])('the command refuses the style %s', (json, cause) => {
  const cwd = folderWith({ 'a.txt': SAMPLE, 'style.json': json });
  for (const command of [['check', 'a.txt'], ['page'], ['mcp']])
    expect(aurigent([...command, '--house-style', 'style.json'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(cause),
    });
});

test('the library refuses a style of another shape', async () => {
  await expect(recordsOf(SAMPLE, { ignore: [1] })).rejects.toThrow(/“houseStyle” is not valid/);
});

test('the command takes a style as Notepad saves it, for every format', () => {
  const text = above('STRUCTURE:', 'Continued on next page');
  const style = Buffer.from(`\ufeff${JSON.stringify(STYLE)}`, 'utf16le');
  const cwd = folderWith({ 'a.txt': text, 'b.html': `<!doctype html><pre>${text}</pre>`, style });
  const documents = documentsOf(['a.txt', 'b.html', '--house-style', 'style'], { cwd });
  expect(documents.map(({ records }) => records[0].extraction)).toEqual([extraction, extraction]);
});

test('a page ships a style, and keeps it through an upgrade', () => {
  const options = { maxBuffer: 2 ** 26 };
  const cwd = folderWith({ style: JSON.stringify(STYLE) });
  const old = aurigent(['page', '--house-style', 'style'], { cwd, ...options }).stdout;
  const { stdout } = aurigent(['page', '--policy', 'old.html'], { cwd: folderWith({ 'old.html': old }), ...options });
  expect(JSON.parse(/id="house-style">([^<]*)/.exec(stdout)[1])).toEqual(STYLE);
});
