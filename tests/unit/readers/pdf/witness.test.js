import { expect, test } from 'vitest';
import { readPages } from '../../../../src/readers/pdf/index.ts';
import { layOut } from '../../../../src/readers/pdf/lay-out.ts';
import { checkedAgainstFileOrder } from '../../../../src/readers/pdf/structure/witness.ts';
import { readSource } from '../../../support/corpus.js';
import { page, piece, texts } from '../support/layout.js';
import { noDeadline } from '../support/read.js';

/** `drawn` is in the file's order, and `placed` gives geometry's order as indexes into it. */
function checked(drawn, placed, ...runnersUp) {
  const { pieces } = page(drawn);
  for (const one of pieces) one.parts = [one];
  const linesOf = (order) => order.map((at) => ({ ...pieces[at], limit: Infinity }));
  return checkedAgainstFileOrder(linesOf(placed), pieces, () => runnersUp.map(linesOf));
}

test('the order that keeps the anchors in turn wins', () => {
  const drawn = [piece('DOMAIN: RAIL', 300, 100), piece('GEOGRAPHY: PERU', 50, 100)];
  expect(texts(checked(drawn, [1, 0]))).toEqual(['DOMAIN: RAIL', 'GEOGRAPHY: PERU']);
  expect(texts(checked(drawn.toReversed(), [1, 0]))).toEqual(['DOMAIN: RAIL', 'GEOGRAPHY: PERU']);
});

test('an order in which closing words part a label from its value loses', () => {
  const drawn = [piece('EFFECT:', 50, 100), piece('It closes.', 150, 100), piece('END OF RECORD', 50, 130)];
  expect(texts(checked(drawn, [0, 2, 1]))).toEqual(['EFFECT: It closes.', 'END OF RECORD']);
});

test('the file’s order is not taken in silence for a line that stands far under its value', () => {
  const warningsAt = (y) => {
    const drawn = [piece('DOMAIN: RAIL', 300, 100), piece('FREIGHT', 300, y), piece('GEOGRAPHY: PERU', 50, 112)];
    return checked(drawn, [0, 2, 1]).flatMap(({ findings = [] }) => findings).length;
  };
  expect(warningsAt(124)).toBe(0);
  expect(warningsAt(300)).toBeGreaterThan(0);
});

test('if the two orders tie, the disputed line and the value that may have lost it both get a warning', () => {
  const drawn = [
    piece('DOMAIN: RAIL', 300, 100),
    piece('FREIGHT', 300, 124),
    piece('GEOGRAPHY: PERU', 50, 112),
    piece('AND CHILE', 300, 136),
  ];
  const lines = checked(drawn, [0, 2, 1, 3]);
  expect(texts(lines.filter(({ findings }) => findings))).toEqual(['DOMAIN: RAIL', 'FREIGHT']);
});

test('in such a tie, tags lead', () => {
  const tagged = (text, x, y) => piece(text, x, y, { tag: { order: 0, block: {}, heading: false } });
  const drawn = [
    tagged('DOMAIN: RAIL', 300, 100),
    tagged('FREIGHT', 300, 124),
    tagged('GEOGRAPHY: PERU', 50, 112),
    tagged('AND CHILE', 300, 136),
  ];
  const lines = checked(drawn, [0, 2, 1, 3]);
  expect(texts(lines)).toEqual(texts(drawn));
  expect(texts(lines.filter(({ findings }) => findings))).toContain('FREIGHT');
});

test('where the file’s order is no witness, a near tie in geometry gets a warning', () => {
  const drawn = [piece('GEOGRAPHY: PERU', 300, 100), piece('FREIGHT', 50, 124), piece('DOMAIN: RAIL', 50, 100)];
  const warned = (lines) => texts(lines.filter(({ findings }) => findings));
  expect(warned(checked(drawn, [2, 1, 0], [2, 0, 1]))).toEqual(['FREIGHT']);
  expect(warned(checked(drawn, [2, 1, 0], [2, 1, 0]))).toEqual([]);
});

test.each(['grid-of-uneven-cells', 'sidebar-right-tagged', 'firefox-index-zebra'])(
  'geometry alone reads %s alike, with no tags and drawn backwards',
  async (name) => {
    const read = async (change) => {
      const { pages } = await readPages(readSource(`designs/${name}.pdf`), noDeadline);
      for (const { pieces } of pages) pieces.forEach(change);
      return (await layOut(pages, noDeadline)).source.text.replace(/\s+/g, ' ');
    };
    const backwards = (one) =>
      Object.assign(one, { order: -one.order, tag: one.tag === 'artifact' ? one.tag : undefined });
    expect(await read(backwards)).toBe(await read(() => {}));
  },
);
