import { describe, expect, test } from 'vitest';
import { inLogicalOrder } from '../../../../src/readers/pdf/text/bidi.ts';
import { pdfFile, stream, text } from '../../../generator/pdf-file.js';
import { piece } from '../support/layout.js';
import { codesOf, sourceOf } from '../support/read.js';

const utf16 = (content) => Buffer.from(content, 'utf16le').swap16().toString('hex');
const backwards = (content) => [...content].reverse().join('');

describe('right-to-left text', () => {
  const [ONE, TWO, ARABIC] = ['משרד', 'צפון', 'خطة'];
  const [one, two, arabic] = [ONE, TWO, ARABIC].map(backwards);

  test.each([
    ['words', `by ${two} ${one}.`, `by ${ONE} ${TWO}.`],
    ['a number', `by ${two} 2.5% ${one}`, `by ${ONE} 2.5% ${TWO}`],
    ['a range of years', `by ${two} 2024-2026 ${one}`, `by ${ONE} 2024-2026 ${TWO}`],
    ['a range in Arabic', `by ${arabic} 2026-2024 ${arabic}`, `by ${ARABIC} 2024-2026 ${ARABIC}`],
    ['brackets at the end', `by (${two}) ${one}`, `by ${ONE} (${TWO})`],
    ['brackets around it', `by (${two} ${one})`, `by (${ONE} ${TWO})`],
  ])('is put in order: %s', (_, drawn, typed) =>
    expect(inLogicalOrder([...drawn])).toEqual({ text: typed, isSure: true }),
  );

  test.each([
    ['a number at its left', `by 2025 ${one}`],
    ['a full stop at its left', `.${two} ${one}`],
    ['a Latin word within it', `${two} IBM ${one}`],
  ])('gets a warning with %s', (_, drawn) => expect(piece(drawn, 50, 100).findings).toHaveLength(1));
});

test('the two parts of the Thai vowel AM are one letter', () => {
  expect(piece('จ\u0e4d\u0e32กัด', 50, 100).text).toBe('จ\u0e33กัด');
});

describe('ActualText', () => {
  // Codes 1 and 2 are a Tamil vowel sign and its consonant. Code 3 has no Unicode value.
  const objects = [
    stream('1 begincodespacerange <00> <ff> endcodespacerange 2 beginbfchar <01> <0bc6> <02> <0b9a> endbfchar'),
  ];
  const fonts =
    '/T<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding<</Differences[1/e/c/unnamed]>>/ToUnicode 3 0 R/FirstChar 1/LastChar 3/Widths[600 600 600]>>';
  const read = (...pages) => sourceOf('a.pdf', pdfFile(pages, { objects, fonts }));
  const span = (properties, drawn) => `/Span<<${properties}>> BDC ${drawn} EMC `;
  const drawn = (codes, x = 50) => text(codes, x, 300, { font: 'T' });
  const stated = (content) => `/ActualText <FEFF${utf16(content)}> `;

  test('puts letters in the order of typing', async () => {
    const source = await read(span(stated('செ'), drawn('<0102>')));
    expect([source.text, codesOf(source)]).toEqual(['செ', ['NOT_PDFA']]);
  });

  test('is missed, with a warning, where a vowel is drawn before its consonant', async () => {
    expect(codesOf(await read(drawn('<0102>')))).toContain('LAYOUT_UNCERTAIN');
  });

  test.each([stated('ffi'), '/ActualText(ffi)', '/MCID 0/ActualText(\\376\\377\\000f\\000f\\000i)'])(
    'names a ligature: %s',
    async (properties) => {
      const source = await read(text('o', 50, 300) + span(properties, drawn('<03>', 56)) + text('ce', 62, 300));
      expect(source.text).toBe('office');
    },
  );

  test('goes to its own page, past spans that only name a language', async () => {
    const pages = [
      span('/Lang(en)', text('One.', 50, 300)),
      span(stated('Th'), drawn('<03>')),
      span(stated('Qu'), drawn('<03>')),
    ];
    expect((await read(...pages)).text).toMatch(/^One\.\s+Th\s+Qu$/);
  });

  test('is found in a shared dictionary too', async () => {
    const page = `/Span /Named BDC ${drawn('<03>')} EMC`;
    const resources = '/Properties<</Named<</ActualText(ffi)>>>>';
    expect((await sourceOf('a.pdf', pdfFile([page], { objects, fonts, resources }))).text).toBe('ffi');
  });

  test('gives small capitals their case', async () => {
    expect((await read(span(stated('EU'), text('eu', 50, 300)))).text).toBe('EU');
  });

  test.each(['INTERNAL', 'NOT EXECUTIVE'])('never replaces plain letters, as with %s', async (other) => {
    expect((await read(span(stated(other), text('EXECUTIVE', 50, 300)))).text).toBe('EXECUTIVE');
  });
});

describe('a font that is not embedded', () => {
  const read = (encoding, ordering, codes) => {
    const descendant = `<</Type/Font/Subtype/CIDFontType0/BaseFont/Any/CIDSystemInfo<</Registry(Adobe)/Ordering(${ordering})/Supplement 2>>/FontDescriptor<</Type/FontDescriptor/FontName/Any/Flags 6>>>>`;
    const fonts = `/C<</Type/Font/Subtype/Type0/BaseFont/Any/Encoding/${encoding}/DescendantFonts[${descendant}]>>`;
    return sourceOf(
      'a.pdf',
      pdfFile([text('ENTITY:', 50, 300) + text(`<${codes}>`, 98, 300, { font: 'C' })], { fonts }),
    );
  };

  test.each([
    ['UniJIS-UCS2-H', 'Japan1', utf16('東京'), '東京'],
    ['90ms-RKSJ-H', 'Japan1', '938c8b9e', '東京'],
    ['GBK-EUC-H', 'GB1', 'b1b1bea9', '北京'],
    ['ETen-B5-H', 'CNS1', 'a578a55f', '台北'],
    ['KSCms-UHC-H', 'Korea1', 'bcadbfef', '서울'],
  ])('is read through the CMap %s', async (encoding, ordering, codes, wanted) => {
    expect((await read(encoding, ordering, codes)).text).toBe(`ENTITY: ${wanted}`);
  });

  test('gets a warning if its CMap is unknown', async () => {
    expect(codesOf(await read('Unheard-Of-H', 'Japan1', '938c8b9e'))).toContain('UNREADABLE_CHARACTERS');
  });

  test('gets a warning if it is written downwards', async () => {
    expect(codesOf(await read('90ms-RKSJ-V', 'Japan1', '938c8b9e'))).toContain('LAYOUT_UNCERTAIN');
  });
});
