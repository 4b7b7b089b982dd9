import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { inventCase, printCase } from '../../generator/cases.js';
import { toHtml } from '../../generator/html.js';
import { FIELD_LAYOUTS } from '../../generator/styles.js';
import { launchBrowser } from '../../support/browser.js';
import { compareReading } from '../../support/compare.js';
import { documentOf } from './support/read.js';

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
