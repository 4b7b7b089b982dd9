// Pages that only just fail to be something else. Each holds one of the reader's thresholds in place.
import { describe, expect, test } from 'vitest';
import { column, pdfFile, rectangle, stream, text } from '../../../generator/pdf-file.js';
import { dividersOf, sourceOf } from '../support/read.js';

const FULL = 'The harbour board ordered forty tractors and a room to watch them from';
const BODY = column(['DEFINITION:', FULL, 'the quay.']);
const PICTURE = {
  objects: [stream('\0', '/Subtype/Image/Width 1/Height 1/ColorSpace/DeviceGray/BitsPerComponent 8')],
  resources: '/XObject<</P 3 0 R>>',
};

const read = (...pages) => sourceOf('a.pdf', pdfFile(pages, PICTURE));
const textIn = async (...pages) => (await read(...pages)).text;
const warningsIn = async (...pages) =>
  (await read(...pages)).findings.flatMap(({ code }) => (code === 'NOT_PDFA' ? [] : code));
const rule = (x, y, width) => rectangle(x, y, width, 0.5, 0);
const frame = (x, y, width, height) => `${x} ${842 - y - height} ${width} ${height} re S\n`;
const picture = (x, y, width, height) => `q ${width} 0 0 ${height} ${x} ${842 - y - height} cm /P Do Q\n`;
const cells = (rows, top = 120, pitch = 14) =>
  rows.map((row, at) => row.map((cell, index) => text(cell, 50 + 150 * index, top + pitch * at)).join('')).join('');

describe('words', () => {
  test('single letters far apart are not one spaced word', async () => {
    expect(await textIn(BODY + [...'ABCDEF'].map((letter, at) => text(letter, 50 + 13 * at, 130)).join(''))).toContain(
      'A B C D E F',
    );
  });

  test('a small number is no power if it stands apart, far above, or nearly on the line', async () => {
    for (const [x, y] of [
      [66, 126],
      [62, 123.5],
      [62, 129.5],
    ])
      expect(await textIn(text('6', x, y, { size: 7 }) + BODY + text('10', 50, 130)), `${x} ${y}`).not.toContain('⁶');
  });

  test('a long small run beside a word is no power', async () => {
    expect(await textIn(text('1234567890', 62, 126, { size: 7 }) + BODY + text('10', 50, 130))).toContain('1234567890');
  });

  test('a short raised number after a space is still raised', async () => {
    expect(await textIn(`${BODY}BT /F 10 Tf 50 712 Td (ten ) Tj /F 7 Tf 3.5 Ts (12) Tj ET`)).toContain('¹²');
  });

  test('values that start with an ellipsis keep it', async () => {
    expect(await textIn(column(['SUBJECT: ... AND MORE', 'DOMAIN: ... OR LESS']))).toBe(
      'SUBJECT: ... AND MORE\nDOMAIN: ... OR LESS',
    );
  });

  test('two specks beside a line are not letters drawn as shapes', async () => {
    const speck = (x, width) => `${x} 712 m ${x} 714 ${x + width} 714 ${x + width} 712 c f\n`;
    expect(await warningsIn(BODY + text('and', 50, 130) + speck(70, 2) + speck(73, 3))).toEqual([]);
  });

  test('a tiny picture or shape over a letter does not hide it', async () => {
    expect(await textIn(BODY + text('I', 50, 130) + picture(51, 123, 4, 7))).toMatch(/I$/);
    expect(await textIn(BODY + text('I', 50, 130) + rectangle(52, 124, 2, 6, 0))).toMatch(/I$/);
  });

  test('two spaces before an anchor are allowed, and more are kept', async () => {
    expect(await textIn(column(['  DOMAIN: RAIL', '    GEOGRAPHY: PERU']))).toBe('DOMAIN: RAIL\n    GEOGRAPHY: PERU');
  });
});

describe('lines', () => {
  test('a short line ends at a hard break, though the next starts in lower case', async () => {
    expect(await textIn(column(['DEFINITION:', FULL, 'the quay and', 'the yard.']))).toContain(
      'the quay and\nthe yard.',
    );
  });

  test('a word that would fit only without its space has wrapped', async () => {
    expect(await textIn(column(['DEFINITION:', 'X'.repeat(20), 'ALPHA BETA GAMA.', 'Two more']))).not.toContain(
      'GAMA. Two',
    );
    expect(await textIn(column(['DEFINITION:', 'ALPHA BETA GAMMA DE.', 'ALPHA BETA GAMA.', 'Four more']))).toContain(
      'GAMA. Four',
    );
  });

  test('a word too long for its line is whole again', async () => {
    const address = `https://records.example/${'a'.repeat(46)}`;
    expect(await textIn(column(['DEFINITION:', address, 'bcd']))).toContain(`${address}bcd`);
  });

  test('one-line paragraphs far apart do not set the usual line spacing', async () => {
    expect(
      await textIn(
        text('DEFINITION:', 50, 80) + [0, 1, 2].map((at) => text(`A${FULL.slice(3)}`, 50, 93 + 30 * at)).join(''),
      ),
    ).toContain('from\n\nA harbour');
  });

  test('two words of a label that stand far apart are not one', async () => {
    expect(await textIn(BODY + text('SUBJECT', 50, 130) + text('CLASS: A', 50, 200))).not.toContain('SUBJECT CLASS');
  });
});

describe('rules and boxes', () => {
  const below = (y) => text('More of the body.', 50, y);

  test('a short stroke divides nothing, and a dashed rule does', async () => {
    expect(dividersOf(await read(BODY + rule(50, 125, 20) + below(150)))).toEqual([]);
    const dashes = Array.from({ length: 30 }, (_, at) => rule(50 + 8 * at, 125, 4)).join('');
    expect(dividersOf(await read(BODY + dashes + below(150)))).toEqual(['rule']);
  });

  test('a rule that stands clear of a table ends the body', async () => {
    const table = cells(
      [
        ['Port', 'Tractors'],
        ['Tessel', '40'],
        ['Varde', '12'],
      ],
      130,
    );
    expect(dividersOf(await read(BODY + table + rule(50, 185, 400) + below(200)))).toEqual(['rule']);
  });

  test('a rule far below a page’s text does not end the body', async () => {
    expect(dividersOf(await read(BODY + rule(50, 700, 400), below(80)))).toEqual([]);
  });

  test('a frame that is much larger than its text is no callout', async () => {
    expect(dividersOf(await read(BODY + frame(40, 120, 400, 150) + below(200)))).toEqual(['rule']);
  });
});

describe('tables', () => {
  test('pairs of words far below a table are not more of its rows', async () => {
    const { text: read } = await sourceOf(
      'a.pdf',
      pdfFile([
        BODY +
          cells(
            [
              ['Port', 'Tractors'],
              ['Tessel', '40'],
            ],
            130,
          ) +
          cells([['Left', 'Right']], 300),
      ]),
    );
    expect(read).toContain('Left Right');
  });

  test('a line some way under a table is not the rest of a cell', async () => {
    const table = cells(
      [
        ['Port', 'Tractors'],
        ['Tessel', '40'],
        ['Varde', '12'],
      ],
      130,
      20,
    );
    expect(await textIn(BODY + table + text('A note.', 50, 190))).toContain('Varde\n\n12\n\nA note.');
  });
});

describe('what is set aside', () => {
  test('a small logo does not make a blank page a scan', async () => {
    expect(await warningsIn(BODY, picture(50, 50, 40, 40))).toEqual([]);
  });

  test('a long text at an angle gets a warning, and a stamp does not', async () => {
    const slanted = (words) => `q 0 1 -1 0 842 0 cm ${text(words, 20, 20, { size: 4 })} Q`;
    const many = Array.from({ length: 30 }, (_, at) => `w${at}`).join(' ');
    const page = column(['DEFINITION:', FULL, FULL, FULL, 'the quay.']);
    expect([await warningsIn(page + slanted('CLIENT COPY')), await warningsIn(page + slanted(many))]).toEqual([
      [],
      ['LAYOUT_UNCERTAIN'],
    ]);
  });

  test('a large grey heading and a huge black one are no watermarks', async () => {
    expect(
      await textIn(BODY + text('Ports', 50, 140, { size: 16, state: '0.5 g' }) + column([FULL], 50, 170)),
    ).toContain('Ports');
    expect(
      await textIn(BODY + text('Ports', 50, 140, { size: 30, state: '0.2 g' }) + column([FULL], 50, 170)),
    ).toContain('Ports');
  });

  test('two numbers in the margin are not line numbers', async () => {
    expect(await textIn(BODY + text('1', 20, 93) + text('2', 20, 106))).toMatch(/1[^]*2/);
  });

  test('a table of contents ends where its page numbers do', async () => {
    const page =
      text('Contents', 50, 60) +
      cells([['Ports', '2']], 80) +
      column(['One', 'Two', 'Three', 'Four'], 50, 100) +
      cells([['Tractors', '40']], 160);
    expect(await textIn(page)).toContain('Tractors');
  });

  test('a short word at the top of two pages is no running head', async () => {
    const page = (name) => text('No', 50, 120) + text(name, 300, 120) + column([`DEFINITION: ${name}.`], 50, 170);
    expect(await textIn(page('Tessel'), page('Varde'))).toMatch(/No\s+Varde/);
  });
});
