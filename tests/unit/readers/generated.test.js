import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { readPages } from '../../../src/readers/pdf/index.ts';
import { inventCase, printCase } from '../../generator/cases.js';
import { docxFile, paragraph, run, table } from '../../generator/docx-file.js';
import { toHtml } from '../../generator/html.js';
import { seeded } from '../../generator/random.js';
import { fieldsOf, inventRecord } from '../../generator/records.js';
import { FIELD_LAYOUTS } from '../../generator/styles.js';
import { launchBrowser } from '../../support/browser.js';
import { compareReading } from '../../support/compare.js';
import { expectConserved, lettersOf } from '../../support/conservation.js';
import { documentOf, noDeadline, sourceOf } from './support/read.js';

vi.setConfig({ testTimeout: 120_000, hookTimeout: 300_000 });

let browser, page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const faultsOf = async (name, content, { extraction }) =>
  compareReading(await documentOf(name, content), extraction).faults;

test.each(FIELD_LAYOUTS.map((fields, seed) => [fields, seed]))(
  '%s: HTML, and PDF with and without tags',
  async (fields, seed) => {
    for (const tagged of [true, false]) {
      const invented = inventCase(seed, { fields, tagged, columns: 1, paper: 'A4', font: 'sans-serif' });
      expect(await faultsOf('a.pdf', await printCase(page, invented), invented)).toEqual([]);
      expect(await faultsOf('a.html', invented.html, invented)).toEqual([]);
    }
  },
);

test('two columns', async () => {
  const invented = inventCase(20, { fields: 'inline', columns: 2, size: 9, paper: 'A4', font: 'sans-serif' });
  expect(await faultsOf('a.pdf', await printCase(page, invented), invented)).toEqual([]);
});

test.each(['table', 'inline grid'])('%s in double spacing', async (fields) => {
  const invented = inventCase(21, { fields, columns: 1, leading: 2.4, size: 12, paper: 'A4', font: 'sans-serif' });
  invented.extraction.entry[0].entity = [
    'CALDERA GRID AND STORAGE COMPANY OF THE NORTHERN COASTAL DISTRICTS AND ISLANDS',
  ];
  invented.html = toHtml(invented.extraction, invented.style);
  expect(await faultsOf('a.pdf', await printCase(page, invented), invented)).toEqual([]);
});

// Whether they can be printed at all depends on the machine's fonts.
test('other scripts are right, or get a warning', async () => {
  const invented = inventCase(3, { fields: 'inline', columns: 1, paper: 'A4', font: 'sans-serif' });
  for (const name of ['दिल्ली परिवहन निगम', 'சென்னை போக்குவரத்து', 'רכבת ישראל (צפון)', 'خطة 2030 للنقل']) {
    invented.extraction.entry[0].entity = ['ORRERY', name];
    invented.html = toHtml(invented.extraction, invented.style);
    expect(compareReading(await documentOf('a.pdf', await printCase(page, invented)), invented.extraction).silent).toBe(
      false,
    );
  }
});

const lettersRead = (source) => lettersOf([source, ...source.setAside]);

test.each([31, 32, 33, 34])(
  'every letter that the browser shows of random design %i is accounted for',
  async (seed) => {
    const invented = inventCase(seed);
    await expectConserved((await readPages(await printCase(page, invented), noDeadline)).pages);
    expect(lettersRead(await sourceOf('a.html', invented.html))).toBe(
      lettersOf([{ text: await page.innerText('body') }]),
    );
  },
);

test('so is every letter of Word documents in random type', async () => {
  const TYPES = ['', '', '<w:b/>', '<w:i/>', '<w:sz w:val="14"/>', '<w:b/><w:sz w:val="36"/>'];
  for (let seed = 0; seed < 12; seed++) {
    const random = seeded(seed);
    const { header, entries } = fieldsOf(inventRecord(random));
    const rows = [
      ...header,
      ...entries.flatMap(({ fields, bodies }) => [...fields, ...bodies]),
      ['Notice', 'Do not forward.'],
    ];
    const write = (row) =>
      random.chance(0.3)
        ? table([row])
        : row
            .flatMap((text) => text.split('\n\n'))
            .map((text) => paragraph(run(text, random.pick(TYPES))))
            .join('');
    const source = await sourceOf('a.docx', docxFile(rows.map(write).join('')));
    expect(lettersRead(source), `seed ${seed}`).toBe(lettersOf(rows.flat().map((text) => ({ text }))));
  }
});

test('a tagged table at the head of a column is read cell by cell', async () => {
  const cells = [
    ['Season', 'Price per MWh', 'Least purchase'],
    ['Winter', '€31', '80%'],
    ['Spring and autumn', '€19', '55%'],
  ];
  const prose = 'The utility finances the pipeline, and the producer pays for the exchangers at both ends. '.repeat(3);
  await page.setContent(`<body style="columns:2;column-gap:2em;font:11pt sans-serif"><p>DEFINITION: ${prose}<p>STRUCTURE: ${prose}
    <table style="break-before:column;width:100%;text-align:left">${cells.map((row, at) => `<tr>${row.map((cell) => (at ? `<td>${cell}` : `<th>${cell}`)).join('')}`).join('')}</table><p>EFFECT: ${prose}`);
  const { text, findings } = await sourceOf('a.pdf', await page.pdf({ tagged: true }));
  expect(text).toContain(`both ends.\n\n${cells.flat().join('\n\n')}\nEFFECT:`);
  expect(findings.map(({ code }) => code)).toEqual(['NOT_PDFA']);
});
