// What Word shows that is not stored as plain runs of text.
import { expect, test } from 'vitest';
import { docxFile, paragraph, part, run } from '../../generator/docx-file.js';
import { codesOf, documentOf, sourceOf } from './support/read.js';

async function read(...file) {
  const source = await sourceOf('a.docx', docxFile(...file));
  return [source.text, ...codesOf(source).filter((code) => code !== 'NOT_DELIVERY_FORMAT')];
}

const step = (type, data = '') => `<w:r><w:fldChar w:fldCharType="${type}">${data}</w:fldChar></w:r>`;
const field = (data) => step('begin', `<w:ffData>${data}</w:ffData>`) + step('end');
const control = (properties, content) =>
  `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
const math = (name, parts) => {
  const inner = Object.entries(parts).map(([key, text]) => `<m:${key}><m:r><m:t>${text}</m:t></m:r></m:${key}>`);
  return `<m:oMath><m:${name}>${inner.join('')}</m:${name}></m:oMath>`;
};

test.each([
  [field('<w:checkBox><w:default w:val="0"/><w:checked/></w:checkBox>'), ['☒']],
  [field('<w:checkBox><w:default w:val="0"/></w:checkBox>'), ['☐']],
  [field('<w:ddList><w:result w:val="1"/><w:listEntry w:val="A"/><w:listEntry w:val="B"/></w:ddList>'), ['B']],
  [control('<w:showingPlcHdr/>', run('Click here.')), ['', 'LAYOUT_UNCERTAIN']],
  [math('f', { num: 'a+b', den: '3' }), ['(a+b)/3']],
  [math('sSup', { e: '10', sup: '6' }), ['10⁶']],
  [math('sSup', { e: 'e', sup: 'x+1' }), ['e^(x+1)']],
  [math('rad', { e: '2' }), ['√2']],
  [math('nary', { sub: '1', e: 'x' }), ['1x', 'LAYOUT_UNCERTAIN']],
  [run('m\uf0b3', '<w:rFonts w:ascii="Symbol"/>'), ['μ≥']],
  ['<w:r><x:symEx x:char="2639"/></w:r>', ['☹']],
  [run('2', '<w:vertAlign w:val="subscript"/>'), ['₂']],
])('%s reads as %j', async (content, [text, ...codes]) => {
  expect(await read(paragraph(run('[') + content + run(']')))).toEqual([`[${text}]`, ...codes]);
});

test('a control whose stored data differs gets a warning', async () => {
  const bound = paragraph(control('<w:dataBinding w:xpath="/n:a[1]/n:b"/><w:text/>', run('RAIL')));
  const withStore = (value) => read(bound, { 'customXml/item1.xml': `<a><b>${value}</b></a>` });
  expect([await withStore('RAIL'), await withStore('ROAD')]).toEqual([['RAIL'], ['RAIL', 'LAYOUT_UNCERTAIN']]);
});

test('automatic numbers are text, except before an anchor', async () => {
  const level = (depth, format, template) =>
    `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${template}"/></w:lvl>`;
  const levels = level(0, 'upperRoman', '%1.') + level(1, 'lowerLetter', '%1(%2)') + level(2, 'bullet', '*');
  const lists = `<w:abstractNum w:abstractNumId="0">${levels}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`;
  const item = (depth, text) => paragraph(text, `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="1"/></w:numPr>`);
  const body =
    item(0, 'EFFECT:') + item(1, 'One.') + item(1, 'Two.') + item(2, 'Dot.') + item(0, 'Next.') + item(1, 'Again.');
  const [text] = await read(body, { 'word/numbering.xml': part('numbering', lists) });
  expect(text.split(/\n+/)).toEqual(['EFFECT:', 'I(a) One.', 'I(b) Two.', 'Dot.', 'II. Next.', 'II(a) Again.']);
});

test('a drop cap goes back to its word', async () => {
  expect(await read(paragraph('N', '<w:framePr w:dropCap="drop"/>') + paragraph('one.'))).toEqual(['None.']);
});

test('a table of contents is set aside', async () => {
  const opening = `${step('begin')}<w:r><w:instrText> TOC </w:instrText></w:r>${step('separate')}`;
  const contents = paragraph(opening + run('EFFECT: 1')) + paragraph(run('EFFECT: 2') + step('end'));
  expect(await read(contents + paragraph('TYPE: AR'))).toEqual(['TYPE: AR']);
});

test.each([
  ['<wp:wrapSquare/>', ['EFFECT: None.', 'TEXT_SET_ASIDE']],
  ['<wp:wrapTopAndBottom/>', ['EFFECT: None.\n\nRing us.']],
])('a text box with %s reads as %j', async (wrap, wanted) => {
  const box = `<w:r><wp:anchor><wp:extent cx="1800000"/>${wrap}<w:txbxContent>${paragraph('Ring us.')}</w:txbxContent></wp:anchor></w:r>`;
  expect(await read(paragraph(run('EFFECT: None.') + box))).toEqual(wanted);
});

test('a table style may set its first column in capitals, from a part with a relative name', async () => {
  const style =
    '<w:style w:styleId="T"><w:tblStylePr w:type="firstCol"><w:rPr><w:caps/></w:rPr></w:tblStylePr></w:style>';
  const cells = ['Domain:', 'Rail'].map((text) => `<w:tc>${paragraph(text)}</w:tc>`).join('');
  const parts = {
    'word/_rels/document.xml.rels':
      '<Relationships><Relationship Type="a/styles" Target="../x/./s.xml"/></Relationships>',
    'x/s.xml': part('styles', style),
  };
  expect(await read(`<w:tbl><w:tblPr><w:tblStyle w:val="T"/></w:tblPr><w:tr>${cells}</w:tr></w:tbl>`, parts)).toEqual([
    'DOMAIN: Rail',
  ]);
});

test.each([
  [docxFile('<w:altChunk/>'), 'imported document'],
  ['<?xml version="1.0"?><?mso-application progid="Word.Document"?><pkg:package/>', 'Word XML'],
])('a file with no text that can be read names the cause', async (content, cause) => {
  expect((await documentOf('a', content)).findings[0].message).toContain(cause);
});
