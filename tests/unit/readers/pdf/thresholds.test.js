// Each test gives one stage a case on either side of a threshold, or one that only a single cost decides.
import { describe, expect, test } from 'vitest';
import { isLabel } from '../../../../src/readers/pdf/labels.ts';
import { markCallouts } from '../../../../src/readers/pdf/paragraphs/callouts.ts';
import { Measure } from '../../../../src/readers/pdf/paragraphs/measure.ts';
import { NEAR_TIES } from '../../../../src/readers/pdf/regions/bands.ts';
import { seamCost } from '../../../../src/readers/pdf/regions/column-flow.ts';
import { findEdges } from '../../../../src/readers/pdf/regions/edge-rows.ts';
import { findGutters } from '../../../../src/readers/pdf/regions/gutters.ts';
import { lineNumbersOf } from '../../../../src/readers/pdf/regions/line-numbers.ts';
import { inReadingOrder } from '../../../../src/readers/pdf/regions/order.ts';
import { toLines, toRows } from '../../../../src/readers/pdf/regions/rows.ts';
import { drawnSideBoxesOf } from '../../../../src/readers/pdf/regions/side-boxes.ts';
import { stack } from '../../../../src/readers/pdf/regions/stack.ts';
import { joinWrappedLabels } from '../../../../src/readers/pdf/regions/wrapped-labels.ts';
import { withDropCapsJoined } from '../../../../src/readers/pdf/text/drop-caps.ts';
import { warnOfOutlines } from '../../../../src/readers/pdf/text/outlines.ts';
import { toPieces } from '../../../../src/readers/pdf/text/pieces.ts';
import { toRuns } from '../../../../src/readers/pdf/text/runs.ts';
import { withScriptsAttached } from '../../../../src/readers/pdf/text/scripts.ts';
import { strokesOf } from '../../../../src/readers/pdf/text/strokes.ts';
import { LARGE, PLAIN, SMALL, column, glyphs, inOrder, page, piece, texts } from '../support/layout.js';
import { dividersOf, noDeadline, sourceOf } from '../support/read.js';

const PROSE = ['The operator will certify its', 'shuttle service before the end', 'of the year, as it has said.'];
const times = (amount, make) => Array.from({ length: amount }, (_, at) => make(at));
const spelt = (...parts) => texts(toPieces(parts.flat(), 1));
const read = (...pages) => texts(inOrder(...pages).lines);
const stroke = (y, more) => ({ page: 1, left: 40, right: 500, y, kind: 'border', ...more });

describe('glyphs to pieces', () => {
  const SMALLER = { ...PLAIN, size: 8 };

  test('a figure is lowered only if it stands well under the line, for its size', () => {
    const water = (ink, drop) =>
      spelt(glyphs('with H', 50, 100), glyphs('2', 86, 100 + drop, { ink }), glyphs('O', 86 + 0.6 * ink.size, 100));
    expect([water(SMALL, 0.2), water(SMALL, 0.6), water(SMALLER, 0.6), water(SMALLER, 1.5)].flat()).toEqual([
      'with H2O',
      'with H₂O',
      'with H2O',
      'with H₂O',
    ]);
  });

  test('a whole word above the line is a power only if it is short', () => {
    const raised = (number) => spelt(glyphs('ten tractors ', 50, 100), glyphs(number, 128, 97, { ink: SMALL }))[0];
    expect([raised('12'), raised('2026')]).toEqual(['ten tractors ¹²', 'ten tractors 2026']);
  });

  test('a list’s number stays with its text, unless that is far off', () => {
    const item = (x) => spelt(glyphs('1.', 50, 100), glyphs('Tractors', x, 100));
    expect([item(85), item(110)]).toEqual([['1. Tractors'], ['1.', 'Tractors']]);
  });

  test('even gaps are justified spaces, unless they are very wide', () => {
    const line = (gap) => spelt(...['one', 'two', 'six'].map((word, at) => glyphs(word, 50 + at * (18 + gap), 100)));
    expect([line(15).length, line(70).length]).toEqual([1, 3]);
  });

  test('a gap before a line’s last word is a space only if other lines end there too', () => {
    const last = [glyphs('driverless', 50, 100), glyphs('tractors', 125, 100)];
    const others = [glyphs('ordered', 131, 88), glyphs('watched', 131, 76)];
    expect(spelt(...last)).toEqual(['driverless', 'tractors']);
    expect(spelt(...others, ...last)).toContain('driverless tractors');
  });

  test('a space at the end of a run that touches the next is not between them', () => {
    expect(spelt(glyphs('tors', 74.1, 100), glyphs('trac ', 50, 100))).toEqual(['tractors']);
  });

  test('a short word is letter-spaced if a long one in its type is', () => {
    const spaced = (text, y) => glyphs(text, 50, y, { tracking: 3 });
    expect(spelt(spaced('SUBJECT', 100), spaced('ID', 112))).toEqual(['SUBJECT', 'ID']);
  });

  test('a figure that touches a word on its own baseline is no power of it', () => {
    const runs = (rise) =>
      withScriptsAttached(toRuns([...glyphs('6', 62, 100 - rise, { ink: SMALL }), ...glyphs('10', 50, 100)]));
    expect([runs(3).length, runs(0.1).length]).toEqual([1, 2]);
  });

  test('two letters with a gap are two words', () => {
    expect(spelt(glyphs('A', 50, 100), glyphs('B', 60, 100))).toEqual(['A B']);
  });

  test('a grid of single capitals has no drop caps', () => {
    const opening = () => [piece('T', 50, 100, { ink: { ...PLAIN, size: 30 } }), piece('he board', 69, 90)];
    const grid = times(100, (at) => piece('X', 300, 200 + 12 * at));
    expect(texts(withDropCapsJoined(opening()))).toEqual(['The board']);
    expect(texts(withDropCapsJoined([...opening(), ...grid]))).toContain('he board');
  });
});

describe('shapes', () => {
  const shape = (left, top, right, bottom) => ({ left, top, right, bottom, lightness: 0, isCurved: true });

  test('curves beside a line are letters only if they are tall enough, and not part of a drawing', () => {
    const isWarned = (height, others = 0) => {
      const line = piece('and', 50, 100);
      const letters = [shape(70, 100 - height, 73, 100), shape(74, 100 - height, 79, 100)];
      warnOfOutlines([line], [...letters, ...times(others, () => shape(0, 0, 1, 1))]);
      return line.findings !== undefined;
    };
    expect([isWarned(5), isWarned(2), isWarned(5, 2000)]).toEqual([true, false, false]);
  });

  test('dashes make a rule only if they are close', () => {
    const dashes = (gap) => times(10, (at) => shape(50 + at * (10 + gap), 100, 60 + at * (10 + gap), 100.5));
    expect([3, 9].map((gap) => strokesOf(dashes(gap), [], 1).length)).toEqual([1, 0]);
  });

  test('a callout has a padding, and no more than thirty lines', () => {
    const isCallout = (amount, padding = 5) => {
      const lines = column(['DEFINITION:', '', '', ...times(amount, () => 'Text.')]);
      const borders = [stroke(122, { opensBox: true }), stroke(lines.at(-1).bottom + padding)];
      markCallouts(lines, { strokesBetween: (from, to) => borders.filter(({ y }) => y > from && y <= to) });
      return lines[1].box !== undefined;
    };
    expect([isCallout(2), isCallout(2, 40), isCallout(31)]).toEqual([true, false, false]);
  });

  test('a box in the type of the fields beside it is a side box only if it is tall, and not in a drawing', () => {
    const boxes = (amount, others = 0) => {
      const fields = [...column(['STATUS:', 'ISSUED:', 'VERSION:', 'TYPE:']), ...column(['A', 'B', 'C', 'D'], 150)];
      const borders = [90, 145].map((y) => stroke(y, { left: 290 }));
      const lines = times(others, (at) => stroke(300 + at, { kind: 'rule' }));
      const notes = column(
        times(amount, () => 'A note.'),
        300,
      );
      return drawnSideBoxesOf(page([...fields, ...notes], 1, [...borders, ...lines])).length;
    };
    expect([boxes(4), boxes(2), boxes(4, 300)]).toEqual([1, 0, 0]);
  });
});

describe('lines', () => {
  test('a long line of capitals that ends in a colon is no label', () => {
    const lines = ['THE FINDINGS:', 'THE BOARD HAS COME TO THESE FINDINGS:'];
    expect(lines.map((text) => isLabel({ text }))).toEqual([true, false]);
  });

  test('a line is full if the next word would fit only without its space', () => {
    const [widest, line, next] = column(['ALPHA BETA GAMMA', 'ALPHA BETA G', 'Four']).map((one) => ({
      ...one,
      limit: 500,
    }));
    line.right -= 3;
    expect(new Measure([widest, line, next]).isFull(line, next)).toBe(true);
  });

  test('a line is parted where a gap is wider than any space', () => {
    const isParted = (gap) => toLines([piece('one', 50, 100), piece('two', 68 + gap, 100)])[0].isParted;
    expect([isParted(7), isParted(15)]).toEqual([false, true]);
  });

  test('the rest of a wrapped label is looked for among the next few pieces only', () => {
    const isJoined = (between) => {
      const others = times(between, (at) => piece('x', 200 + 10 * at, 101));
      return texts(joinWrappedLabels([...column(['SUBJECT', 'CLASS:']), ...others])).includes('SUBJECT CLASS:');
    };
    expect([isJoined(5), isJoined(30)]).toEqual([true, false]);
  });

  test('hundreds of numbers in one margin are a table, not line numbers', () => {
    const found = (amount) =>
      lineNumbersOf([
        page([
          ...column(
            times(amount, (at) => String(at + 1)),
            10,
          ),
          ...column(times(amount, () => 'Text.')),
        ]),
      ]);
    expect([found(20).length, found(201).length]).toEqual([20, 0]);
  });
});

describe('the edges of pages', () => {
  test('a head is detached only by a clear gap, and has at most four rows', () => {
    const edgeOf = (rows, gap) =>
      findEdges(
        [page([...column(times(rows, () => 'Head')), ...column([...PROSE, ...PROSE], 50, 100 + 12 * rows + gap)])],
        10,
      )[0].edges.top[0];
    expect([edgeOf(1, 8), edgeOf(1, 2), edgeOf(5, 8)].map(({ clearance }) => clearance > 0)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('stacked pages stand about as far apart as two lines', () => {
    const [above, below] = stack([page(column(['One'])), page(column(['Two']), 2)], 10).pieces;
    expect(below.top - above.bottom).toBeCloseTo(4);
  });
});

describe('columns', () => {
  const guttersOf = (...pieces) => findGutters(toRows(pieces.flat()), noDeadline);

  test('a column’s lines may start a fraction of a point apart', () => {
    const right = PROSE.map((text, at) => piece(text, 300 + 0.3 * at, 100 + 12 * at));
    expect(guttersOf(column(PROSE), right)[0]).toEqual({ kind: 'columns', x: 300, from: 0, to: 3 });
  });

  test('a gap no wider than a space is no gutter', () => {
    const kinds = (gap) => guttersOf(piece('VERSION: 1.0', 50, 100), piece('STATUS: DRAFT', 122 + gap, 100)).length;
    expect([kinds(4), kinds(12)]).toEqual([0, 1]);
  });

  test('a line in lower case is less likely after a full stop than after an open sentence', () => {
    const item = (text) => ({ piece: piece(text, 50, 100), field: undefined, isLong: true });
    expect(seamCost(item(PROSE[2]), item(PROSE[1]))).toBeGreaterThan(seamCost(item(PROSE[0]), item(PROSE[1])));
  });

  const paragraph = (name, x, y) =>
    column(
      [`${name} will certify all of its new`, 'shuttle services before the end of', 'the year, as it has said.'],
      x,
      y,
    );
  const openings = (lines) => lines.flatMap((line) => /^(\w+) will/.exec(line)?.[1] ?? []);
  const upper = [...paragraph('Alpha', 50, 100), ...paragraph('Bravo', 300, 100)];
  const lower = [...paragraph('Delta', 50, 160), ...paragraph('Gamma', 300, 160)];

  test('columns start afresh under a rule across them, and on a new page', () => {
    expect(openings(read(page([...upper, ...lower])))).toEqual(['Alpha', 'Delta', 'Bravo', 'Gamma']);
    for (const pages of [
      [page([...upper, ...lower], 1, [stroke(140, { kind: 'rule' })])],
      [page(upper), page(lower, 2)],
    ]) {
      const sheet = stack(pages, PLAIN.size);
      for (const bias of [0, ...NEAR_TIES]) {
        const { lines } = inReadingOrder(sheet.pieces, sheet, noDeadline, bias);
        expect(openings(texts(lines))).toEqual(['Alpha', 'Bravo', 'Delta', 'Gamma']);
      }
    }
  });

  test('a side box with a slightly ragged edge is still one column', () => {
    const box = ['A note on this report', 'and on who wrote it up', 'for the harbour board.'].map((text, at) =>
      piece(text, 300 + 0.3 * at, 100 + 12 * at, { ink: SMALL }),
    );
    expect(inOrder(page([piece('DEFINITION:', 50, 88), ...column(PROSE), ...box])).sideBoxes).toHaveLength(1);
  });

  test('bodies on the left are read before an entry’s fields on the right, unless the grammar objects', () => {
    const bodies = column([
      'DEFINITION: One.',
      'STRUCTURE: Two.',
      'EFFECT: Three.',
      'Four.',
      'Five.',
      'Six.',
      'Seven.',
      'Eight.',
      'Nine.',
    ]);
    const labels = [
      'ENTRY ID',
      'INGESTION ID',
      'ENTITY',
      'SUBJECT',
      'SUBJECT CLASS',
      'DOMAIN',
      'GEOGRAPHY',
      'FUNCTIONAL DOMAIN',
    ];
    const fields = column(
      labels.map((label) => `${label}: A`),
      300,
    );
    expect(read(page([...bodies, ...fields]))).toEqual(texts([...bodies, ...fields]));
  });

  test('a line in other type under the left column comes after both', () => {
    expect(read(page([...upper, piece('Notes', 50, 150, { ink: LARGE })])).at(-1)).toBe('Notes');
  });
});

describe('labels beside values', () => {
  const labels = (...tops) => ['ENTITY:', 'SUBJECT:'].map((label, at) => piece(label, 50, tops[at]));

  test('a line that is drawn after a label is its value, though it stands higher', () => {
    const [entity, subject] = labels(100, 136);
    const [first, ...rest] = column(['ORRERY', 'PILOT OF', 'YARD', 'AUTOMATION', 'IN CHILE'], 200);
    expect(read(page([entity, first, subject, ...rest])).slice(0, 2)).toEqual(['ENTITY: ORRERY', 'SUBJECT: PILOT OF']);
  });

  test('a label is not left without a value that it could have', () => {
    const heads = [piece('ENTITY:', 50, 119), piece('SUBJECT:', 50, 137), piece('SUBJECT CLASS:', 50, 160)];
    const values = [
      ...column(['ORRERY', 'HAULAGE', 'COMPANY'], 200),
      piece('PILOT', 200, 142),
      piece('TRIAL', 200, 160),
    ];
    expect(read(page([...heads, ...values])).slice(-2)).toEqual(['SUBJECT: PILOT', 'SUBJECT CLASS: TRIAL']);
  });

  test('a value does not start in the middle of a sentence', () => {
    const values = column(['Orrery.', 'A pilot of the', 'yard tractors', 'in Chile.'], 200);
    expect(read(page([...labels(100, 124), ...values]))[1]).toBe('SUBJECT: A pilot of the');
  });
});

describe('in other formats', () => {
  const inHtml = (markup) =>
    sourceOf('a.html', `<p>DEFINITION:</p><p>${'The first paragraph. '.repeat(30)}</p>${markup}`);

  test('text with next to no opacity in its colour is hidden', async () => {
    expect((await inHtml('<p style="color: rgb(0 0 0 / 1%)">Unseen.</p>')).text).not.toContain('Unseen');
  });

  test('a long line in large bold type is no heading', async () => {
    const dividersWith = async (words) =>
      dividersOf(await inHtml(`<p style="font: bold 2em serif">${'Tractors '.repeat(words)}</p>`));
    expect([await dividersWith(3), await dividersWith(30)]).toEqual([['heading Tractors Tractors Tractors'], []]);
  });
});
