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

describe('entries witness each other', () => {
  const lines = record(1, { entries: 3 }).trim().split('\n');
  const withLine = (at, size) =>
    pdfFile([
      lines
        .flatMap((line, row) => (line ? text(line, 50, 30 + 12 * row, { size: row === at ? size : 8 }) : []))
        .join(''),
    ]);

  test('a short field in other type than in the other entries gets a warning', async () => {
    const at = lines.findLastIndex((line) => line.startsWith('GEOGRAPHY:'));
    const { records } = await documentOf('a.pdf', withLine(at, 10));
    expect(records[0].findings).toMatchObject([{ code: 'LAYOUT_UNCERTAIN', path: 'entry[2].geography' }]);
    expect(alarmsOf(await documentOf('a.pdf', withLine(at, 8)))).toEqual([]);
  });
});

test('the figures of a chart are named, and the cells of a table are not', async () => {
  const html = (markup) => asHtml(saying('Trips rose.@')).replace('@</p>', `</p>${markup}<p>So did fares.</p>`);
  expect(alarmsOf(await documentOf('a.html', html('<p>50</p><p>2021 2022</p>')))).toEqual(['IMPLAUSIBLE_TEXT']);
  expect(alarmsOf(await documentOf('a.html', html('<table><tr><td>2021<td>50<tr><td>2022<td>60</table>')))).toEqual([]);
});

test('a covered line is reported, though the page has the same words elsewhere', async () => {
  const twice = saying('The quay is shut.\nThe ramp is open.\nThe quay is shut.').trim().split('\n');
  const at = twice.lastIndexOf('The quay is shut.');
  const drawn = twice.map((line, row) => line && text(line, 50, 30 + 12 * row, { size: 8 })).join('');
  const banner = `0 g 40 ${842 - (30 + 12 * at) - 3} 400 11 re f`;
  expect(alarmsOf(await documentOf('a.pdf', pdfFile([drawn + banner])))).toEqual(['HIDDEN_TEXT']);
});

test('a PDF whose record is only attached says so', async () => {
  const file = pdfFile([text('See the attachment.', 50, 50)], { objects: [stream(RECORD, '/Type/EmbeddedFile')] });
  expect((await documentOf('a.pdf', file)).findings).toContainEqual(
    expect.objectContaining({ code: 'NO_RECORD', message: expect.stringContaining('attached files') }),
  );
});
