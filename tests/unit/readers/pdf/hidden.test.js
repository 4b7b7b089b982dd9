import { expect, test } from 'vitest';
import { column, pdfFile, rectangle, stream, text, wrapped } from '../../../generator/pdf-file.js';
import { compareReading } from '../../../support/compare.js';
import { alarmsOf, asciiRecord, documentOf } from '../support/read.js';

const record = asciiRecord(1);
const lines = wrapped(record.text);
const row = lines.findIndex((line) => line.startsWith('DOMAIN:'));
const [x, y] = [56 + 6 * lines[row].length, 80 + 13 * row];
const extra = (options) => text('AND MORE', x, y, options);

const PICTURE = '/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray';
const picture = (name) => `q 60 0 0 13 ${x} ${842 - y - 3} cm /${name} Do Q`;
const OPTIONS = {
  objects: ['<</Type/OCG/Name(Off)>>', stream('x', PICTURE), stream('x', `${PICTURE}/SMask 4 0 R`)],
  catalog: '/OCProperties<</OCGs[3 0 R]/D<</OFF[3 0 R]>>>>',
  resources:
    '/XObject<</Solid 4 0 R/Masked 5 0 R>>/Properties<</Off 3 0 R>>/ExtGState<</Clear<</ca 0>>/Faint<</ca 0.005>>/NoStroke<</CA 0>>>>',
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
  ['under a picture', extra() + picture('Solid')],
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
  ['on a picture', picture('Solid') + extra()],
  ['under a picture that may be transparent', extra() + picture('Masked')],
  ['on a shaded box', rectangle(x, y - 10, 60, 13, 0.9) + extra()],
])('text %s is read', async (_, operators) => {
  expect((await read(operators)).records[0].extraction.entry[0].domain).toMatch(/ AND MORE$/);
});

test('a hidden anchor gets a warning wherever it is, and a hidden stamp gets none', async () => {
  expect(alarmsOf(await read(text('STATUS: DRAFT', 50, 800, { state: '3 Tr' })))).toEqual(['HIDDEN_TEXT']);
  expect(compareReading(await read(text('job 17', 50, 800, { state: '3 Tr' })), record.extraction).faults).toEqual([]);
});

test('the underline of a raised link strikes nothing out', async () => {
  expect(alarmsOf(await read(rectangle(98, y - 3.5, 5, 0.5, 0)))).toEqual([]);
});

test('struck-out text is read, with a warning', async () => {
  expect(alarmsOf(await read(rectangle(98, y - 3.5, x - 104, 0.5, 0)))).toEqual(['LAYOUT_UNCERTAIN']);
});

test.each([
  ['/Subtype/Square/IC[0 0 0]', true],
  ['/Subtype/Highlight/C[0 0 0]', true],
  ['/Subtype/Highlight/C[1 1 0]', false],
  ['/Subtype/Square/C[1 0 0]', false],
])('an annotation %s hides text: %s', async (kind, hides) => {
  const [left, right, foot, top] = [x - 1, x + 60, 842 - y - 3, 842 - y + 10];
  const place = `/Rect[${left} ${foot} ${right} ${top}]/QuadPoints[${left} ${top} ${right} ${top} ${left} ${foot} ${right} ${foot}]`;
  const page = { contents: stream(column(lines) + extra()), entries: `/Annots[<</Type/Annot${kind}${place}>>]` };
  const document = await documentOf('a.pdf', pdfFile([page]));
  expect(alarmsOf(document)).toEqual(hides ? ['HIDDEN_TEXT'] : []);
  expect(document.records[0].extraction.entry[0].domain.endsWith('AND MORE')).toBe(!hides);
});
