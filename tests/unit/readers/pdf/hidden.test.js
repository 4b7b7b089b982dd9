import { expect, test } from 'vitest';
import { column, pdfFile, rectangle, text, wrapped } from '../../../generator/pdf-file.js';
import { compareReading } from '../../../support/compare.js';
import { alarmsOf, asciiRecord, documentOf } from '../support/read.js';

const record = asciiRecord(1);
const lines = wrapped(record.text);
const row = lines.findIndex((line) => line.startsWith('DOMAIN:'));
const [x, y] = [56 + 6 * lines[row].length, 80 + 13 * row];
const extra = (options) => text('AND MORE', x, y, options);

const OPTIONS = {
  objects: ['<</Type/OCG/Name(Off)>>'],
  catalog: '/OCProperties<</OCGs[3 0 R]/D<</OFF[3 0 R]>>>>',
  resources: '/Properties<</Off 3 0 R>>/ExtGState<</Clear<</ca 0>>/Faint<</ca 0.005>>/NoStroke<</CA 0>>>>',
};
const read = (operators) => documentOf('a.pdf', pdfFile([column(lines) + operators], OPTIONS));

test.each([
  ['in the invisible rendering mode', extra({ state: '3 Tr' })],
  ['used only to clip', extra({ state: '7 Tr' })],
  ['in white', extra({ state: '1 g' })],
  ['in white inks', extra({ state: '0 0 0 0 k' })],
  ['nearly white', extra({ state: '0.99 g' })],
  ['black on black', rectangle(x, y - 10, 60, 13, 0) + extra()],
  ['under a later box', extra() + rectangle(x, y - 10, 60, 13, 1)],
  ['transparent', extra({ state: '/Clear gs' })],
  ['nearly transparent', extra({ state: '/Faint gs' })],
  ['in a transparent outline', extra({ state: '/NoStroke gs 1 Tr' })],
  ['too small to read', extra({ size: 0.5 })],
  ['squeezed to nothing', extra({ state: '1 Tz' })],
  ['white and slightly tilted', `q 1 g BT /F 10 Tf 1 0.017 -0.017 1 ${x} ${842 - y} Tm (AND MORE) Tj ET Q`],
  ['clipped away', extra({ state: '0 0 1 1 re W n' })],
  ['in a layer that is off', `/OC /Off BDC ${extra()} EMC`],
])('text %s is left out of a value, with a warning', async (_, operators) => {
  const document = await read(operators);
  expect(alarmsOf(document)).toEqual(['HIDDEN_TEXT']);
  expect(document.records[0].extraction.entry[0].domain).toBe(record.extraction.entry[0].domain);
});

test.each([
  ['white on black', rectangle(x, y - 10, 60, 13, 0) + extra({ state: '1 g' })],
  ['white with a black outline', extra({ state: '1 g 2 Tr' })],
  ['on a shaded box', rectangle(x, y - 10, 60, 13, 0.9) + extra()],
])('text %s is read', async (_, operators) => {
  expect((await read(operators)).records[0].extraction.entry[0].domain).toMatch(/ AND MORE$/);
});

test('a hidden anchor gets a warning wherever it is, and a hidden stamp gets none', async () => {
  expect(alarmsOf(await read(text('STATUS: DRAFT', 50, 800, { state: '3 Tr' })))).toEqual(['HIDDEN_TEXT']);
  expect(compareReading(await read(text('job 17', 50, 800, { state: '3 Tr' })), record.extraction).faults).toEqual([]);
});

test('struck-out text is read, with a warning', async () => {
  expect(alarmsOf(await read(rectangle(98, y - 3.5, x - 104, 0.5, 0)))).toEqual(['LAYOUT_UNCERTAIN']);
});
