// Every class that a record is marked with, and what follows from it.
import { describe, expect, test } from 'vitest';
import { check, toCsv, toJson, toSarif, toText } from '../../../src/index.ts';
import { column, pdfFile, text } from '../../generator/pdf-file.js';
import { AWKWARD_FILES, COVERED_IN_LEDGER_ONLY, SECRET } from '../../support/awkward-files.js';
import { record } from '../../support/ferry-records.js';
import { SAMPLE, codesOf, documentOf, lineOf, recordOf, recordOfDay, swap, withValues } from '../../support/records.js';

const SENTENCE = 'The permit is marked as provisional.';
const inBody = (text) => swap(SAMPLE, SENTENCE, `${SENTENCE}\n${text}`);
const EXECUTIVE_ONLY = { authorize: ['EXECUTIVE'] };
const recordsIn = async (content, options) => (await check([{ name: 'a', content }], options)).documents[0].records;

describe.each([
  ['> > access clasification:  Restricted', 'RESTRICTED'],
  ['\t**Access Classification:** internal', 'INTERNAL'],
  ['> ACCESS_CLASSIFICATION:\n> RESTRICED', 'RESTRICTED'],
  ['Classification: Internal', 'INTERNAL'],
  ['Access classification\tRESTRICTED', 'RESTRICTED'],
  ['> ACCESS CLASSIFICATION: SECRET', 'RESTRICTED'],
  ['> ACCESS CLASSIFICATION: EXECUTIVE / INTERNAL', 'INTERNAL'],
  ['schema version: 3.2 access classification: internal entry id: x', 'INTERNAL'],
  ['VERSION 3.2ACCESS CLASSIFICATION: INTERNALENTRY ID: x', 'INTERNAL'],
  ['*** RESTRICTED ***', 'RESTRICTED'],
])('%j in a body', (mark, name) => {
  test(`makes the record ${name}, with a warning at the mark`, () => {
    const text = inBody(mark);
    expect(recordOf(text)).toMatchObject({
      verdict: 'accepted',
      accessClass: 'EXECUTIVE',
      classes: [name, 'EXECUTIVE'],
    });
    expect(recordOf(text).findings).toContainEqual(
      expect.objectContaining({ code: 'CLASSIFICATION_MIXED', line: lineOf(text, mark) }),
    );
  });

  test('is denied where either class is not authorized', () => {
    for (const authorize of [['EXECUTIVE'], [name]])
      expect(codesOf(recordOf(inBody(mark), { authorize }))).toEqual(['ACCESS_VIOLATION']);
  });
});

test.each(['Restricted', '[ R E S T R I C T E D ]', 'Weekly record | RESTRICTED | Page 1'])(
  'the banner %j marks a record from above and from below',
  (banner) => {
    for (const text of [`${banner}\n\n${SAMPLE}`, `${SAMPLE}-----\n${banner}\n`])
      expect(recordOf(text).classes).toEqual(['RESTRICTED', 'EXECUTIVE']);
  },
);

test.each([
  inBody('Access stays restricted, and an INTERNAL review follows.'),
  inBody('Classification: restricted airspace begins at the breakwater.'),
  inBody('The annex bears the words ACCESS CLASSIFICATION: RESTRICTED in red.'),
  inBody('Access classification: the port decides.'),
  inBody('Certification: INTERNAL'),
  inBody('Classification: external'),
  inBody('> ACCESS CLASSIFICATION: EXECUTIVE'),
  inBody('See ENTRY ID: AR-2020-01-06-V1-E4 for the first trial.'),
  withValues({ SUBJECT: 'QUAY ACCESS\nRESTRICTED', 'RECORD MODE': '\nINTERNAL' }),
  swap(SAMPLE, 'AR-2026-02-09-V1-E2', 'AR-2062-02-09-V1-E2'),
  swap(SAMPLE, 'AR-2026-02-09-V1-E2', 'AR-2026-02-09-V1-E7'),
  `Restricted waters: a briefing\nEXECUTIVE | RESTRICTED | INTERNAL\n${SAMPLE}`,
  SAMPLE + recordOfDay(1).replace(/^/gm, '> '),
])('prose, a value, a typo and an EXECUTIVE quotation mark nothing (%#)', (text) => {
  expect(recordOf(text, EXECUTIVE_ONLY)).toMatchObject({ verdict: 'accepted', classes: ['EXECUTIVE'] });
});

test('a mistyped label among the record’s own fields still gives its class', () => {
  const text = swap(SAMPLE, 'CLASSIFICATION', 'CLASIFICATION');
  expect(recordOf(text, EXECUTIVE_ONLY)).toMatchObject({ verdict: 'rejected', classes: ['EXECUTIVE'] });
});

test('a fragment with no classification is RESTRICTED too', () => {
  const fragment = SAMPLE.slice(SAMPLE.indexOf('ENTRY ID'));
  expect(recordOf(fragment, { fragment: true, ...EXECUTIVE_ONLY }).verdict).toBe('denied');
});

test('a banner between two records is the one’s whose field it repeats, and otherwise marks both', () => {
  const classesOf = (...parts) => documentOf(parts.join('\n')).records.map(({ classes }) => classes[0]);
  const internal = recordOfDay(2, null, { accessClass: 'INTERNAL' });
  expect(classesOf(SAMPLE, 'INTERNAL\n', internal)).toEqual(['EXECUTIVE', 'INTERNAL']);
  expect(classesOf(internal, '-----\nINTERNAL\n', SAMPLE)).toEqual(['INTERNAL', 'EXECUTIVE']);
  expect(classesOf(SAMPLE, 'INTERNAL\n', recordOfDay(2))).toEqual(['INTERNAL', 'INTERNAL']);
});

test('a page’s banner marks the records on that page', async () => {
  const page = (banner, day) =>
    text(`Weekly record | ${banner}`, 200, 30, { size: 8 }) +
    column(record(day).split('\n')) +
    column([`Page ${day}`], 280, 810);
  const records = await recordsIn(pdfFile([page('EXECUTIVE', 1), page('INTERNAL', 2), page('INTERNAL', 3)]));
  expect(records.map(({ handled_as }) => handled_as)).toEqual(['EXECUTIVE', 'INTERNAL', 'INTERNAL']);
});

test.each([
  ['<footer>ACCESS CLASSIFICATION: RESTRICTED</footer>', 'RESTRICTED'],
  ['<footer>Page 1 of 2, classification: INTERNAL</footer>', 'INTERNAL'],
  ['<header><nav><a>Internal</a></nav></header>', 'EXECUTIVE'],
  ['<p hidden>RESTRICTED</p>', 'EXECUTIVE'],
])('a page with %s is handled as %s', async (markup, name) => {
  expect(await recordsIn(`<!doctype html>${markup}${SAMPLE.replace(/.+/g, '<p>$&</p>')}`)).toMatchObject([
    { handled_as: name },
  ]);
});

test.each([
  ['quoted', (text) => text.replace(/^/gm, '> ')],
  ['in lower case', (text) => text.toLowerCase()],
  ['in one line', (text) => `See ${text.replaceAll('\n', ' ')}`],
])('a second record that is %s, and so swallowed by a body, gets a warning', (_, spoil) => {
  expect(recordOf(SAMPLE + spoil(recordOfDay(1))).findings).toMatchObject([
    { code: 'ANCHOR_IN_BODY', message: expect.stringContaining('A whole record') },
  ]);
});

test.each([
  '-----Original Message-----\nFrom: Ada\nSent: Monday',
  '\nSubject: Ferries\nDate: Monday\nFrom: Ada',
  '\nVon: Ada\nBetreff: Fähren',
  '-- \nAda',
  '\n--\nAda',
])('%j ends a body', (mail) => {
  expect(recordOf(`${SAMPLE}${mail}\n`)).toMatchObject({
    extraction: recordOf(SAMPLE).extraction,
    findings: [{ code: 'CLOSING_TEXT' }],
  });
});

test('a journey is no mail', () => {
  expect(recordOf(`${SAMPLE}From: Oslo\nTo: Bergen`).extraction.entry[1].body.effect).toContain('Bergen');
});

test.each(Object.entries(AWKWARD_FILES).filter(([name]) => name !== COVERED_IN_LEDGER_ONLY))(
  'no report gives away %s',
  async (name, content) => {
    const denied = await check([{ name, content }], EXECUTIVE_ONLY);
    expect([toJson, toCsv, toSarif, toText].map((render) => render(denied)).join()).not.toMatch(SECRET);
    expect(toSarif(await check([{ name, content }]))).not.toMatch(SECRET);
  },
);
