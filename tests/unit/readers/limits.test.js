import { brotliCompressSync, constants, deflateRawSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../../src/core/limits.ts';
import { READERS } from '../../../src/readers/index.ts';
import { tooSlow } from '../../../src/readers/reader.ts';
import { docxFile, paragraph, zipOf } from '../../generator/docx-file.js';
import { column, pdfFile, stream, text, typewritten, wrapped } from '../../generator/pdf-file.js';
import { alarmsOf, asciiRecord, bytesOf, documentOf } from './support/read.js';

const MEGABYTE = 2 ** 20;
const DEEP = 200_000;
const QUICKLY = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };
const record = asciiRecord(1);

/** A Deflate stream of 30 MB of spaces. */
function bomb() {
  const megabyte = deflateRawSync(Buffer.alloc(MEGABYTE, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array(30).fill(megabyte), deflateRawSync('')]);
}

function zipBomb(name, claimedSize) {
  const bytes = Buffer.from(zipOf({ [name]: bomb() }, 0));
  const entry = bytes.lastIndexOf('PK\x01\x02');
  bytes.writeUInt16LE(8, entry + 10);
  bytes.writeUInt32LE(claimedSize, entry + 24);
  return bytes;
}

/** Forms that each draw the next ten times. */
function formsWithoutEnd() {
  const contents = [1, 2, 3, 4, 5, 6, 7].map((next) => `/X${next} Do `.repeat(10));
  const objects = [...contents, text('x'.repeat(1000), 50, 50)].map((one) =>
    stream(one, '/Subtype/Form/BBox[0 0 600 900]'),
  );
  return pdfFile(['/X0 Do'], {
    objects,
    resources: `/XObject<<${objects.map((_, at) => `/X${at} ${at + 3} 0 R`).join('')}>>`,
  });
}

const packedPdf = (data, filter) => pdfFile([{ contents: stream(data, `/Filter${filter}`) }]);

test.each([
  ['a file of 60 MB', 'a.txt', () => new Uint8Array(60 * MEGABYTE)],
  ['nested HTML', 'a.html', () => '<div>'.repeat(DEEP)],
  ['nested style rules', 'a.html', () => `<style>${'@media screen{'.repeat(DEEP)}</style>`],
  ['nested Markdown', 'a.md', () => `${'>'.repeat(DEEP)} a`],
  ['nested Word elements', 'a.docx', () => docxFile('<w:sdt>'.repeat(DEEP) + '</w:sdt>'.repeat(DEEP))],
  ['a DOCX that inflates to 300 MB', 'a.docx', () => zipBomb('word/document.xml', 300 * MEGABYTE)],
  ['a PDF of 2,001 pages', 'a.pdf', () => pdfFile(Array(2001).fill(''))],
  ['a page that draws without end', 'a.pdf', formsWithoutEnd],
  ['over a million HTML elements', 'a.html', () => '<br>'.repeat(1_100_000)],
  ['millions of Markdown lines', 'a.md', () => 'x\n\n'.repeat(2_000_000)],
  [
    'a Word paragraph of a million breaks',
    'a.docx',
    () => docxFile(paragraph(`<w:r>${'<w:br/>'.repeat(1_000_000)}</w:r>`)),
  ],
])('%s is over the limit', async (_, name, make) => {
  expect(alarmsOf(await documentOf(name, make()))).toEqual(['LIMIT_EXCEEDED']);
});

// The limit is lowered for these, since inflating up to the real one takes most of a minute.
test.each([
  ['a zip bomb that claims to be small', 'a.zip', () => zipBomb('a.txt', 1000)],
  ['a PDF that inflates to 30 MB', 'a.pdf', () => packedPdf(Buffer.concat([Buffer.of(0x78, 0x9c), bomb()]), '/Fl')],
  [
    'a PDF packed with Brotli',
    'a.pdf',
    () => packedPdf(brotliCompressSync(Buffer.alloc(30 * MEGABYTE), QUICKLY), '/BrotliDecode'),
  ],
  ['a PDF of runs within runs', 'a.pdf', () => packedPdf(Buffer.alloc(2_000_000, 0x81), '[/RunLengthDecode/RL]')],
])('%s is over a limit of 20 MB', async (_, name, make) => {
  const { inflatedBytes } = LIMITS;
  onTestFinished(() => void Object.assign(LIMITS, { inflatedBytes }));
  LIMITS.inflatedBytes = 20 * MEGABYTE;
  expect(alarmsOf(await documentOf(name, make()))).toEqual(['LIMIT_EXCEEDED']);
});

const WRITERS = {
  txt: (content) => content,
  md: (content) => content,
  html: (content) => content.replace(/^/gm, '<p>'),
  docx: (content) => docxFile(content.replace(/.+/g, (line) => paragraph(line))),
  pdf: typewritten,
};

// Work that grew with the square of these would outlast the reader's own deadline.
describe('within the limits', () => {
  const effectOf = ({ records }) => records[0].extraction.entry[0].body.effect;

  test.each(['txt', 'md', 'html', 'docx'])('a line of 2 MB is read whole: %s', async (format) => {
    const line = ' word'.repeat(0.4 * MEGABYTE);
    const effect = effectOf(await documentOf(`a.${format}`, WRITERS[format](record.text + line)));
    expect(effect.endsWith(line)).toBe(true);
  });

  test.each([
    ['txt', 200_000],
    ['html', 100_000],
    ['md', 50_000],
    ['docx', 10_000],
    ['pdf', 5_000],
  ])('a body of anchor lines is read whole: %s, %d', async (format, amount) => {
    const document = await documentOf(`a.${format}`, WRITERS[format](record.text + '\nSTATUS: DRAFT'.repeat(amount)));
    expect(effectOf(document).match(/STATUS: DRAFT/g)).toHaveLength(amount);
  });

  test('512 levels of nesting are read', async () => {
    expect(alarmsOf(await documentOf('a.html', '<div>'.repeat(511) + WRITERS.html(record.text)))).toEqual([]);
  });

  test('a page may claim any height', async () => {
    const page = `q 0.9 g 0 0 500 900000000000 re f Q ${column(wrapped(record.text))}`;
    expect(alarmsOf(await documentOf('a.pdf', pdfFile([page], { size: [595, 9e11] })))).toEqual([]);
  });
});

test.each([
  ['html', 'html'],
  ['markdown', 'md'],
  ['docx', 'docx'],
  ['pdf', 'pdf'],
])('the %s reader stops when its time is up', async (format, extension) => {
  const timeIsUp = () => {
    throw tooSlow();
  };
  const bytes = bytesOf(WRITERS[extension]('A line.\n'.repeat(3000)));
  await expect(READERS[format](bytes, timeIsUp)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});
