// What stands in and around a body on a page.
import { expect, test } from 'vitest';
import { column, pdfFile, rectangle, text } from '../../../generator/pdf-file.js';
import { codesOf, sourceOf } from '../support/read.js';

const PROSE = ['The ferry crossed the sound without a crew and', 'came back on the same tide with all its cargo.'];
const BODY = column(['STRUCTURE:', ...PROSE], 80, 300);
const END = column(['EFFECT:', 'Fares fall.'], 80, 460);
const small = (content, x, y) => text(content, x, y, { size: 8 });
const frame = (x, y, width, height) => `${x} ${842 - y - height} ${width} ${height} re S\n`;

async function read(...pages) {
  const source = await sourceOf('a.pdf', pdfFile(pages));
  const lines = source.text.split(/\n+/).map((line) => (line === PROSE.join(' ') ? 'prose' : line));
  return {
    lines,
    codes: [...new Set(codesOf(source))].filter((code) => code !== 'NOT_PDFA'),
    dividers: source.dividers.size,
  };
}

const within = (...lines) => ({
  lines: ['STRUCTURE:', 'prose', ...lines, 'EFFECT:', 'Fares fall.'],
  codes: [],
  dividers: 0,
});
const withNote = (wanted) => ({ ...wanted, codes: ['TEXT_SET_ASIDE'] });
const row = (y, ...cells) => cells.map((cell, at) => small(cell, 80 + 100 * at, y)).join('');

test('a ruled table is read cell by cell, wrapped cells whole', async () => {
  const rules = [340, 356, 382, 398].map((y) => rectangle(78, y, 200, 0.5, 0)).join('');
  const table =
    row(351, 'Route', 'Boats') + row(367, 'North', 'Two, with') + small('Pilots', 180, 377) + row(393, 'South', '1');
  expect(await read(BODY + rules + table + END)).toEqual(
    within('Route', 'Boats', 'North', 'Two, with Pilots', 'South', '1'),
  );
});

test('a callout belongs to its body', async () => {
  expect(await read(BODY + frame(75, 345, 300, 24) + text('It lapses at night.', 80, 360) + END)).toEqual(
    within('It lapses at night.'),
  );
});

test('a shaded box beside the text is left out', async () => {
  const box = rectangle(380, 295, 110, 40, 0.9) + small('In brief', 385, 308) + small('Ring the desk.', 385, 320);
  expect(await read(BODY + box + END)).toEqual(withNote(within()));
});

test('a footnote is left out with its mark', async () => {
  const note = text('1', 356, 322, { size: 7 }) + rectangle(80, 600, 90, 0.5, 0) + small('1 Unaudited.', 80, 612);
  expect(await read(BODY + END + note)).toEqual(withNote(within()));
});

test('line numbers in the margin are left out', async () => {
  const numbers = [300, 313, 326, 460, 473].map((y, at) => small(String(at + 1), 50, y)).join('');
  expect(await read(BODY + END + numbers)).toEqual(within());
});

test('a table of contents is left out', async () => {
  expect(
    await read(text('Contents', 80, 200) + row(220, 'STRUCTURE:', '2') + row(233, 'EFFECT:', '2') + BODY + END),
  ).toEqual(within());
});

test('a sentence in other type at the top of a page is text', async () => {
  const bold = text('It lapses after one more night.', 80, 50, { font: 'B' });
  expect(await read(BODY, bold + column(['EFFECT:', 'Fares fall.'], 80, 90))).toEqual(
    within('It lapses after one more night.'),
  );
});

test('entries in the rows of a table each get the labels', async () => {
  const table =
    row(300, 'ENTRY ID:', 'INGESTION ID:', 'ENTITY:') +
    row(320, 'AR-2026-01-01-V1-E1', 'A', 'B') +
    row(340, 'AR-2026-01-01-V1-E2', 'C', 'D');
  expect((await read(table)).lines.join('|')).toBe(
    'ENTRY ID: AR-2026-01-01-V1-E1|INGESTION ID: A|ENTITY: B|ENTRY ID: AR-2026-01-01-V1-E2|INGESTION ID: C|ENTITY: D',
  );
});

test('a sidebar on the right is read before the bodies, whichever is drawn first', async () => {
  const fields = [
    'ENTRY ID: 1',
    'INGESTION ID: 2',
    'ENTITY: A',
    'SUBJECT: B',
    'SUBJECT CLASS: C',
    'DOMAIN: D',
    'GEOGRAPHY: E',
    'FUNCTIONAL DOMAIN: F',
  ];
  const bodies = ['DEFINITION:', ...PROSE, 'STRUCTURE:', ...PROSE, 'EFFECT:', 'Fares fall.'];
  const header = text('ACCESS CLASSIFICATION: EXECUTIVE'.padEnd(60, '.'), 80, 260);
  const { lines } = await read(header + column(bodies, 80, 300) + column(fields, 400, 300));
  expect(lines.slice(1, 10)).toEqual([...fields, 'DEFINITION:']);
});

test('a line that the file puts in another field gets a warning', async () => {
  const page = text('DOMAIN: RAIL', 80, 300) + text('GEOGRAPHY: PERU', 80, 330) + text('FREIGHT', 300, 313);
  expect((await read(page)).codes).toEqual(['LAYOUT_UNCERTAIN']);
});

test('a running head may change in part from page to page', async () => {
  const head = (section) => text(section, 80, 60) + text('Ferry Research', 400, 60);
  const pages = [
    head('Yards') + column(['STRUCTURE:', ...PROSE], 80, 100),
    head('Ports') + column(['EFFECT:', 'Fares fall.'], 80, 100),
  ];
  expect(await read(...pages)).toEqual(within());
});

test('words that are drawn as shapes get a warning', async () => {
  const letter = (x, width) => `${x} 542 m ${x} 550 ${x + width} 550 ${x + width} 548 c ${x + width} 542 l f\n`;
  expect((await read(text('EFFECT: It is     so.', 80, 300) + letter(164, 5) + letter(170, 4))).codes).toEqual([
    'UNREADABLE_CHARACTERS',
  ]);
});

test('the longest of three bodies side by side keeps its end, past a ruled table', async () => {
  const rules = [333, 349, 365].map((y) => rectangle(218, y, 170, 0.5, 0)).join('');
  const table = small('Route', 220, 344) + small('Boats', 320, 344) + small('North', 220, 360) + small('Two', 320, 360);
  const middle =
    column(['STRUCTURE:', 'Two firms take part in it.'], 220, 300) +
    rules +
    table +
    text('They share the savings.', 220, 382);
  const page =
    column(['DEFINITION:', 'A ferry trial.'], 50, 300) + middle + column(['EFFECT:', 'Fares fall.'], 420, 300);
  expect((await read(page)).lines.slice(-3)).toEqual(['They share the savings.', 'EFFECT:', 'Fares fall.']);
});

test('a footnote in the size of the text is known by its rule, and the body goes on overleaf', async () => {
  const note =
    text('1', 356, 322, { size: 7 }) +
    rectangle(80, 600, 90, 0.5, 0) +
    text('1', 80, 608, { size: 7 }) +
    text('Unaudited.', 84.5, 612);
  const { lines, codes } = await read(BODY + note, column(['It docked.', 'EFFECT:', 'Fares fall.'], 80, 300));
  expect([lines[1], codes]).toEqual([`${PROSE.join(' ')} It docked.`, ['TEXT_SET_ASIDE']]);
});

test('a tall box beside the fields is left out, in any type', async () => {
  const fields = column(['VERSION:', 'STATUS:', 'ISSUED:'], 80, 300) + column(['1.0', 'DRAFT', '2026-01-01'], 200, 300);
  const box = rectangle(380, 285, 110, 62, 0.9) + column(['The desk', 'Ring us', 'at any', 'hour.'], 385, 298);
  expect(await read(fields + box)).toMatchObject({
    lines: ['VERSION: 1.0', 'STATUS: DRAFT', 'ISSUED: 2026-01-01'],
    codes: ['TEXT_SET_ASIDE'],
  });
});
