import { expect, test } from 'vitest';
import { seeded, shuffled } from '../../../generator/random.js';
import { column, inOrder, page, piece, texts } from '../support/layout.js';

const FIELDS = ['ENTITY: A', 'SUBJECT: B', 'SUBJECT CLASS: C', 'DOMAIN: D', 'GEOGRAPHY: E', 'FUNCTIONAL DOMAIN: F'];
const SUBJECT = ['ENTITY: ORRERY', 'SUBJECT: PILOT OF', 'YARD AUTOMATION', 'IN CHILE', 'SUBJECT CLASS: DEPLOYMENT'];
const values = column(['ORRERY', '', 'PILOT OF', 'YARD AUTOMATION', 'IN CHILE', '', 'DEPLOYMENT'], 200);
const labels = (subjectAt) => [
  piece('ENTITY:', 50, 100),
  piece('SUBJECT:', 50, subjectAt),
  piece('SUBJECT CLASS:', 50, 172),
];

const LAYOUTS = {
  'newspaper columns': [[...column(FIELDS.slice(0, 3)), ...column(FIELDS.slice(3), 300)], FIELDS],
  'a grid': [FIELDS.map((text, at) => piece(text, at % 2 ? 300 : 50, 100 + 20 * Math.floor(at / 2))), FIELDS],
  'labels at the top of their values': [[...labels(124), ...values], SUBJECT],
  'labels centred on their values': [[...labels(136), ...values], SUBJECT],
  'labels at the foot of their values': [[...labels(148), ...values], SUBJECT],
};

test.each(Object.entries(LAYOUTS))('%s are read alike in any order of drawing', (_, [pieces, wanted]) => {
  expect(texts(inOrder(page(pieces)).lines)).toEqual(wanted);
  for (let seed = 0; seed < 30; seed++)
    expect(texts(inOrder(page(shuffled(pieces, seeded(seed)))).lines), `seed ${seed}`).toEqual(wanted);
});

test('a table row goes on over a page', () => {
  const first = page([...column(['ENTITY:', 'SUBJECT:'], 50, 760), ...column(['ORRERY', 'PILOT OF'], 200, 760)]);
  const second = page(
    [...column(['YARD AUTOMATION', 'IN CHILE', 'DEPLOYMENT'], 200), piece('SUBJECT CLASS:', 50, 124)],
    2,
  );
  const { lines } = inOrder(first, second);
  expect(texts(lines)).toEqual(SUBJECT);
  expect(lines.map((line) => line.page)).toEqual([1, 1, 2, 2, 2]);
});

test('one table’s values may start where the next table’s second column does', () => {
  const table = (rows, edges, top) =>
    rows.flatMap((cells, row) => cells.map((text, at) => piece(text, edges[at], top + 20 * row)));
  const header = [
    ['TYPE:', 'AR', 'RECORD ID:', 'AR-2026-02-09-V1'],
    ['VERSION:', '1.0', 'STATUS:', 'FINALIZED'],
    ['ISSUED:', '2026-02-09', 'RECORD MODE:', 'WEEKLY'],
  ];
  const entry = [
    ['ENTRY ID:', 'AR-2026-02-09-V1-E1', 'INGESTION ID:', 'X'],
    ['ENTITY:', 'ORRERY HAULAGE COMPANY', 'SUBJECT:', 'PILOT'],
    ['SUBJECT CLASS:', 'TRIAL OF THE TRACTORS', 'DOMAIN:', 'YARDS'],
  ];
  const pieces = [...table(header, [45, 142, 227, 324], 100), ...table(entry, [45, 142, 336, 433], 160)];
  expect(texts(inOrder(page(pieces)).lines)).toEqual(
    [...header, ...entry].flatMap(([a, b, c, d]) => [`${a} ${b}`, `${c} ${d}`]),
  );
});

test('labels that may be centred or at the foot of their values get a warning', () => {
  const labels = [piece('DOMAIN:', 50, 112), piece('GEOGRAPHY:', 50, 148)];
  const { lines } = inOrder(
    page([...column(['RAIL', 'AND ROAD', 'FREIGHT', 'CHILE', 'AND PERU'], 200).reverse(), ...labels]),
  );
  expect(lines.flatMap(({ findings = [] }) => findings)[0].message).toContain('at which line');
});
