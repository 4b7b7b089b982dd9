import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lengthOfLzw } from '../../../../src/readers/pdf/file/filters.ts';
import { ADVANCE, column, pdfFile, stream, text, typewritten, wrapped } from '../../../generator/pdf-file.js';
import { seeded, shuffled } from '../../../generator/random.js';
import { compareReading } from '../../../support/compare.js';
import { alarmsOf, asciiRecord, documentOf, sourceOf } from '../support/read.js';

const record = asciiRecord(1);
const lines = wrapped(record.text);
const drawing = column(lines);
const read = (...file) => documentOf('a.pdf', pdfFile(...file));
const expectRight = (document) => expect(compareReading(document, record.extraction).faults).toEqual([]);

test.each([
  ['lines', /.+/g],
  ['words', /\S+/g],
  ['words with their spaces', /\S+ ?/g],
  ['letters', /\S/g],
  ['letters and spaces', /./g],
])('%s that are drawn in any order give the same record', async (_, unit) => {
  const parts = lines.flatMap((line, row) =>
    [...line.matchAll(unit)].map((match) => text(match[0], 50 + 10 * ADVANCE * match.index, 80 + 13 * row)),
  );
  for (const seed of [1, 2, 3]) expectRight(await read([shuffled(parts, seeded(seed)).join('')]));
});

test.each([90, 180, 270])('a page turned by %d degrees is read upright', async (angle) => {
  expectRight(await read([{ contents: stream(drawing), entries: `/Rotate ${angle}` }]));
});

test('page numbers are set aside, and can be seen', async () => {
  const { setAside, pages } = await sourceOf('a.pdf', typewritten(record.text, Math.ceil(lines.length / 2)));
  expect(setAside).toMatchObject([1, 2].map((page) => ({ text: `Page ${page}`, page, reason: 'furniture' })));
  expect(pages.map(({ page }) => page)).toEqual([1, 2]);
});

test.each([
  ['FreeText', '/Contents(DRAFT)/DA(/F 10 Tf)', ['LAYOUT_UNCERTAIN']],
  ['StrikeOut', '/QuadPoints[50 720 150 720 50 700 150 700]', ['LAYOUT_UNCERTAIN']],
  ['Widget', '/FT/Tx/T(status)/V(DRAFT)', ['LAYOUT_UNCERTAIN']],
  ['Widget', '/FT/Tx/T(empty)', []],
  ['Link', '', []],
])('an annotation %s%s gives %j', async (subtype, entries, alarms) => {
  const annotations = `/Annots[<</Type/Annot/Subtype/${subtype}/Rect[50 700 150 720]${entries}>>]`;
  expect(alarmsOf(await read([{ contents: stream(drawing), entries: annotations }]))).toEqual(alarms);
});

test.each([
  ['/FlateDecode', deflateSync(drawing)],
  ['[/ASCIIHexDecode/Fl]', `${deflateSync(drawing).toString('hex')}>`],
  ['/RunLengthDecode', `${drawing.replace(/[^]{1,128}/g, (run) => String.fromCharCode(run.length - 1) + run)}\x80`],
])('content packed with %s is read', async (filter, data) => {
  expectRight(await read([{ contents: stream(data, `/Filter${filter}`) }]));
});

test('an LZW stream is measured without unpacking it', () => {
  expect(lengthOfLzw(Buffer.from('800b6050220c0c8501', 'hex'))).toBe('-----A---B'.length);
});

test('content that fails its checksum gets a warning', async () => {
  const packed = deflateSync(drawing, { level: 0 });
  packed.write('9', packed.indexOf('1.0'));
  expect(alarmsOf(await read([{ contents: stream(packed, '/Filter/FlateDecode') }]))).toEqual([
    'UNREADABLE_CHARACTERS',
  ]);
});

test('a page whose content breaks off in an error is not read in part', async () => {
  const broken = `${column(lines.slice(0, -1))} ) ${text(lines.at(-1), 50, 80 + 13 * (lines.length - 1))}`;
  expect(compareReading(await read([broken]), record.extraction).silent).toBe(false);
});

test('text in a form that is missing is not dropped in silence', async () => {
  expect(alarmsOf(await read([`${drawing} /Gone Do`]))).not.toEqual([]);
});

test.each(['/Logo Do', 'BI /W 1/H 1/BPC 8/CS/G ID x EI'])('a picture is no error: %s', async (picture) => {
  const objects = [stream('x', '/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray')];
  const page = `q 30 0 0 30 500 790 cm ${picture} Q ${drawing}`;
  expectRight(await read([page], { objects, resources: '/XObject<</Logo 3 0 R>>' }));
});

test('an update that was cut off is damage', async () => {
  const cut = Buffer.concat([pdfFile([drawing]), Buffer.from('4 0 obj\n<</Length 9')]);
  expect(alarmsOf(await documentOf('a.pdf', cut))).toEqual(['FILE_DAMAGED']);
});

test('the PDF/A claim is read under any prefix', async () => {
  const xmp =
    '<rdf:RDF xmlns:rdf="r"><rdf:Description xmlns:id="http://www.aiim.org/pdfa/ns/id/" id:part="2" id:conformance="B"/></rdf:RDF>';
  const options = { objects: [stream(xmp, '/Type/Metadata/Subtype/XML')], catalog: '/Metadata 3 0 R' };
  expect((await read([drawing], options)).pdfa).toBe('2b');
});

test('files of different lengths can be read at the same time', async () => {
  const files = [6, 60, 12].map((linesPerPage) => typewritten(record.text, linesPerPage));
  const inTurn = [];
  for (const file of files) inTurn.push(await documentOf('a.pdf', file));
  expect(await Promise.all(files.map((file) => documentOf('a.pdf', file)))).toEqual(inTurn);
});

test('loading pdf.js leaves the built-in functions as they were', async () => {
  await read([drawing]);
  for (const builtIn of [Array.prototype.push, JSON.parse, JSON.stringify])
    expect(builtIn).not.toHaveProperty('prototype');
});

test('a corrupt stream that nothing uses is no damage', async () => {
  const objects = [stream('x\x9c\xff\xff not used', '/Filter/FlateDecode')];
  expectRight(await read([drawing], { objects }));
  expect(alarmsOf(await read([drawing], { objects, resources: '/XObject<</X 3 0 R>>' }))).toEqual(['FILE_DAMAGED']);
});

test.each([
  ['/Collection<</View/T>>', 'portfolio'],
  ['/AcroForm<</Fields[]/XFA 3 0 R>>', 'XFA'],
])('a file with %s and no record says why', async (catalog, cause) => {
  const { findings } = await read([text('Please wait', 50, 300)], { catalog, objects: [stream('<xdp/>')] });
  expect(findings).toMatchObject([{ code: 'NO_RECORD', message: expect.stringContaining(cause) }]);
});

test.each([
  ['a number in the font', 'g4F1', 'a\ufffdb'],
  ['an unknown word', 'stylistic', 'a\ufffdb'],
  ['its own code', 'x245', 'aõb'],
])('a glyph with no Unicode value, whose name is %s', async (_, name, expected) => {
  const fonts = `/T<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding<</Differences[245/${name}]>>>>`;
  const source = await sourceOf('a.pdf', pdfFile([text('<61f562>', 50, 80, { font: 'T' })], { fonts }));
  expect(source.text).toBe(expected);
});

test.each([
  ['The fleet is certiõed.', ['IMPLAUSIBLE_TEXT']],
  ['It goes to Y1ld1z.', ['IMPLAUSIBLE_TEXT']],
  ['The H1b test is in Malmö.', []],
])('a sign in the place of a letter is named: %s', async (sentence, alarms) => {
  expect(alarmsOf(await read([column([...lines, sentence])]))).toEqual(alarms);
});

test('a letter that Ghostscript gave the character of another is doubted in a monospaced font too', async () => {
  const file = readFileSync(new URL('../../../../fixtures/damaged-maps/monospaced.pdf', import.meta.url));
  const [{ findings }] = (await documentOf('a.pdf', file)).records;
  expect(findings).toContainEqual(expect.objectContaining({ code: 'UNREADABLE_CHARACTERS', path: 'entry[1].entity' }));
});

test('a bullet that touches its item is layout', async () => {
  const source = await sourceOf(
    'a.pdf',
    pdfFile([column(['EFFECT: It sells:', '\x95ten robots; and', '\x95a depot.'])]),
  );
  expect(source.text).toBe('EFFECT: It sells:\nten robots; and\na depot.');
});
