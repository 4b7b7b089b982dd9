import { expect, test } from 'vitest';
import { docxFile, paragraph, part, run, table } from '../../generator/docx-file.js';
import { codesOf, dividersOf, sourceOf } from './support/read.js';

const read = (...file) => sourceOf('a.docx', docxFile(...file));
const warningsOf = (source) => codesOf(source).filter((code) => code !== 'NOT_DELIVERY_FORMAT');
const [VERSION, STATUS] = [run('VERSION: 1.0'), run('STATUS: DRAFT')];
const textBox = `<w:txbxContent>${paragraph(STATUS)}</w:txbxContent>`;

test.each([
  ['split runs', paragraph(run('VER', '<w:b/>') + run('SION: 1.0')) + paragraph(STATUS)],
  ['a break', paragraph(`${VERSION}<w:r><w:br/></w:r>${STATUS}`)],
  ['a carriage return', paragraph(`${VERSION}<w:r><w:cr/></w:r>${STATUS}`)],
  ['tab stops', paragraph(`${VERSION}<w:r><w:tab/></w:r>${STATUS}`)],
  [
    'a table',
    table([
      ['VERSION:', '1.0'],
      ['STATUS:', 'DRAFT'],
    ]),
  ],
  [
    'a content control',
    `<w:sdt><w:sdtPr><w:alias w:val="X"/></w:sdtPr><w:sdtContent>${paragraph(VERSION)}</w:sdtContent></w:sdt>${paragraph(STATUS)}`,
  ],
  [
    'fields',
    paragraph(`<w:fldSimple w:instr="REF">${VERSION}</w:fldSimple>`) +
      paragraph(`<w:r><w:instrText>REF</w:instrText></w:r>${STATUS}`),
  ],
  [
    'a text box and its fallback',
    paragraph(
      `${VERSION}<w:r><mc:AlternateContent><mc:Choice>${textBox}</mc:Choice><mc:Fallback>${textBox}</mc:Fallback></mc:AlternateContent></w:r>`,
    ),
  ],
  ['capitals by format', paragraph(run('Version:', '<w:caps/>') + run(' 1.0')) + paragraph(STATUS)],
])('%s give one field a line', async (_, body) => {
  const source = await read(body);
  expect([source.text, warningsOf(source)]).toEqual(['VERSION: 1.0\nSTATUS: DRAFT', []]);
});

test('a non-breaking hyphen is a hyphen, and an optional one is nothing', async () => {
  const body = paragraph('<w:r><w:t>co</w:t><w:noBreakHyphen/><w:t>fun</w:t><w:softHyphen/><w:t>ded</w:t></w:r>');
  expect((await read(body)).text).toBe('co-funded');
});

test('tracked changes are accepted, with a warning', async () => {
  const deleted = '<w:del><w:r><w:delText>DRAFT</w:delText></w:r></w:del>';
  const source = await read(
    paragraph(run('STATUS: ') + deleted, '<w:rPr><w:del/></w:rPr>') + paragraph(`<w:ins>${run('FINALIZED')}</w:ins>`),
  );
  expect([source.text, warningsOf(source)]).toEqual(['STATUS: FINALIZED', ['TRACKED_CHANGES']]);
});

const style = (id, content) => `<w:style w:styleId="${id}">${content}</w:style>`;
const STYLES = {
  'word/styles.xml': part(
    'styles',
    style('Hidden', '<w:rPr><w:vanish/></w:rPr>') +
      style('Note', '<w:basedOn w:val="Hidden"/>') +
      style('Kop', '<w:name w:val="heading 2"/>'),
  ),
};

test.each([
  '<w:vanish/>',
  '<w:rStyle w:val="Note"/>',
  '<w:color w:val="FFFFFF"/>',
  '<w:color w:val="FEFEFE"/>',
  '<w:sz w:val="2"/>',
  '<w:highlight w:val="black"/>',
  '<w:color w:val="000000"/><w:shd w:val="clear" w:fill="000000"/>',
])('a run with %s is left out, and noted', async (properties) => {
  const { text, hidden } = await read(paragraph(run('STATUS: ') + run('NOT ', properties) + run('DRAFT')), STYLES);
  expect([text, hidden.map((one) => one.text)]).toEqual(['STATUS: DRAFT', ['NOT ']]);
});

test('heading styles and borders divide', async () => {
  const border = '<w:pBdr><w:bottom w:val="single"/></w:pBdr>';
  const body =
    paragraph('EFFECT: None.', border) + paragraph('Next', '<w:pStyle w:val="Kop"/>') + paragraph('ENTRY ID: 2');
  expect(dividersOf(await read(body, STYLES))).toEqual(['rule', 'heading Next']);
});

test('a page header is set aside', async () => {
  const { text, setAside } = await read(paragraph(VERSION), {
    'word/_rels/document.xml.rels':
      '<Relationships><Relationship Type="a/header" Target="header1.xml"/></Relationships>',
    'word/header1.xml': part('hdr', paragraph(STATUS)),
  });
  expect([text, setAside]).toEqual(['VERSION: 1.0', [{ text: 'STATUS: DRAFT', page: null, reason: 'furniture' }]]);
});

test.each([
  ['a footnote', 'TEXT_SET_ASIDE', paragraph(`${STATUS}<w:r><w:footnoteReference w:id="1"/></w:r>`)],
  ['an imported document', 'LAYOUT_UNCERTAIN', `${paragraph(STATUS)}<w:altChunk/>`],
])('%s, which is not read, gets %s', async (_, code, body) => {
  expect(warningsOf(await read(body))).toEqual([code]);
});

test('a symbol is read if its font is known, and else gets a warning', async () => {
  const symbolIn = (font) => read(paragraph(`<w:r><w:sym w:font="${font}" w:char="F061"/></w:r>`));
  expect((await symbolIn('Symbol')).text).toBe('α');
  expect(warningsOf(await symbolIn('Unheard Of'))).toEqual(['UNREADABLE_CHARACTERS']);
});

test('a long table is still one table', async () => {
  const rows = Array.from({ length: 2000 }, (_, index) => [`E${index}`, 'ORRERY']);
  const { text } = await read(table([['ENTRY ID:', 'ENTITY:'], ...rows]) + paragraph(STATUS));
  expect(text.split(/\n+/)).toEqual([
    ...rows.flatMap(([id]) => [`ENTRY ID: ${id}`, 'ENTITY: ORRERY']),
    'STATUS: DRAFT',
  ]);
}, 60_000);

test('XML that is not well formed is damage', async () => {
  await expect(read('<w:p>')).rejects.toMatchObject({ code: 'FILE_DAMAGED' });
});
