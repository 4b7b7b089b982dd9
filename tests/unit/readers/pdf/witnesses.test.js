// Checks that do not depend on how a PDF was read.
import { describe, expect, test } from 'vitest';
import { column, pdfFile, stream, text, typewritten } from '../../../generator/pdf-file.js';
import { claimingPdf, numberedPdf } from '../../../generator/witnessed-pdf.js';
import { record } from '../../../support/ferry-records.js';
import { alarmsOf, documentOf } from '../support/read.js';

const RECORD = record(1, { entries: 2 });
const saying = (words) => RECORD.replace('A heron ferry crossed the sound without a crew.', words);
const asHtml = (content) => `<!doctype html>${content.replace(/.+/g, '<p>$&</p>')}`;

describe('proofreading', () => {
  async function stumblesIn(name, content) {
    const { records } = await documentOf(name, content);
    return records[0].findings
      .filter(({ code }) => code === 'IMPLAUSIBLE_TEXT')
      .map(({ path, message }) => [path, /“(.*)”/.exec(message)[1]]);
  }

  test.each([
    ['It relies on cel-lu-lar links.', 'cel-lu-lar'],
    ['The oper ation goes on.', 'oper'],
    ['It has an endof-line test.', 'endof'],
    ['The operaQng cost falls.', 'operaQng'],
    ['It is the company9s first.', 'company9s'],
    ['The buyer is !""#$%& of Ghent.', '!""#$%&'],
    ['The scenario files are', 'scenario files are'],
  ])('in a PDF, “%s” is named at its field', async (words, named) => {
    expect(await stumblesIn('a.pdf', typewritten(saying(words)))).toEqual([['entry[0].body.definition', named]]);
  });

  test.each([
    ['It allows recalibra琀椀on by radio.', 'recalibra琀椀on'],
    ['It raised ¬74.0 million.', '¬74.0'],
    ['The portâ€™s crane is new.', 'portâ€™s'],
  ])('in HTML, so is “%s”', async (words, named) => {
    expect(await stumblesIn('a.html', asHtml(saying(words)))).toEqual([['entry[0].body.definition', named]]);
  });

  test('so is a list item that breaks off', async () => {
    const cut = RECORD.replace('NAVIGATION', 'AUTONOMY AND; SENSING');
    expect(await stumblesIn('a.html', asHtml(cut))).toEqual([['entry[0].functional_domain', 'AUTONOMY AND']]);
  });

  test.each([
    'McKinsey sold an iPhone for 3 kWh, and the co-operative will re-enter the on-line market.',
    'The AB-12c unit and its state-of-the-art lidar were phased in.',
  ])('“%s” is plausible', async (words) => {
    expect(await stumblesIn('a.pdf', typewritten(saying(words)))).toEqual([]);
  });

  test('so are other languages', async () => {
    expect(
      await stumblesIn(
        'a.html',
        asHtml(saying('自動運転のlidarとradarの実証実験を開始した。 São Paulo, château, Ærø.')),
      ),
    ).toEqual([]);
  });

  test('plain text is taken as typed, but for what copying brought along', async () => {
    expect(await stumblesIn('a.txt', saying('It is the company9s and'))).toEqual([]);
    expect(await stumblesIn('a.txt', saying('The port\nContinued on next page\nis new.'))).toHaveLength(1);
    expect(await stumblesIn('a.txt', `${RECORD}\nHome\nContact\nPrivacy policy\n`)).toEqual([
      ['entry[1].body.effect', 'Home'],
    ]);
  });
});

describe('page numbers', () => {
  const alarmsFor = async (footers) => alarmsOf(await documentOf('a.pdf', numberedPdf(RECORD, footers)));

  test.each([
    [['Page 1 of 3', 'Page 2 of 3']],
    [['Page 1', 'Page 3', 'Page 2']],
    [['1', '2', '2']],
    [['Weekly 1 / 4', 'Weekly 2 / 4', 'Weekly 4 / 4']],
  ])('%j are out of sequence', async (footers) => {
    expect(await alarmsFor(footers)).toEqual(['PAGE_SEQUENCE']);
  });

  test.each([
    [['Page 1 of 2', 'Page 2 of 2']],
    [['Page 7', 'Page 8', 'Page 9']],
    [['', 'Page 2 of 3', '']],
    [['Page 1', '', 'Page 2']],
    [['Weekly record 7', 'Weekly record 7']],
    [['Page 1 of 4    Page 2 of 4', 'Page 3 of 4    Page 4 of 4']],
  ])('%j are not', async (footers) => {
    expect(await alarmsFor(footers)).toEqual([]);
  });

  test('they may start again with the next record, which shows that the first is cut short', async () => {
    const codesFor = async (...footers) => {
      const pages = footers.map(
        (footer, day) => column(record(day + 1).split('\n')) + text(footer, 250, 815, { size: 8 }),
      );
      return (await documentOf('a.pdf', pdfFile(pages))).records.map(({ findings }) =>
        findings.map(({ code }) => code),
      );
    };
    expect(await codesFor('Page 1 of 1', 'Page 1 of 1')).toEqual([[], []]);
    expect(await codesFor('Page 1 of 2', 'Page 2 of 2')).toEqual([[], []]);
    expect(await codesFor('Page 1 of 2', 'Page 1 of 1')).toEqual([['PAGE_SEQUENCE'], []]);
  });
});

test.each([
  ['6.2.11.4', {}],
  ['6.2.4.3', {}],
  ['6.3.3', { entries: '/Annots[<</Subtype/Square/Rect[0 0 9 9]>>]' }],
  ['6.5.1', { catalog: '/OpenAction<</S/JavaScript/JS(1)>>' }],
  ['6.8', { catalog: '/Names<</EmbeddedFiles<</Names[(a)<</EF<</F 4 0 R>>>>]>>>>', objects: [stream('a,b')] }],
])('a claim to be PDF/A that breaks clause %s is noted, and only then', async (clause, options) => {
  const noteFor = async (given) =>
    (await documentOf('a.pdf', claimingPdf(RECORD, given))).findings.find(({ code }) => code === 'PDFA_CLAIM_FALSE');
  expect((await noteFor(options)).message).toContain(`(${clause})`);
  expect((await noteFor({})).message).not.toMatch(/6\.3\.3|6\.5\.1|6\.8/);
});

test('a soft hyphen that is drawn as a blank is no hyphen', async () => {
  const lines = RECORD.split('\n');
  const last = `EFFECT: The route has an agree`;
  const blank = `/Span<</ActualText<FEFF00AD>>>BDC ${text(' ', 50 + 6 * last.length, 600)} EMC`;
  const page =
    column(lines.slice(0, lines.lastIndexOf('EFFECT:'))) +
    text(last, 50, 600) +
    blank +
    text('ment.', 50 + 6 * last.length, 600);
  const { records } = await documentOf('a.pdf', pdfFile([page]));
  expect(records[0].extraction.entry[1].body.effect).toBe('The route has an agreement.');
});
