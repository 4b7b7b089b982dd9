import { expect, test } from 'vitest';
import { findGutters } from '../../../../src/readers/pdf/regions/gutters.ts';
import { toRows } from '../../../../src/readers/pdf/regions/rows.ts';
import { column, piece } from '../support/layout.js';
import { noDeadline } from '../support/read.js';

const guttersOf = (...pieces) => findGutters(toRows(pieces.flat()), noDeadline);
const PROSE = ['The operator will certify its', 'shuttle service before the end', 'of the year, as it has said.'];

test('labels beside values make pairs', () => {
  expect(guttersOf(column(['VERSION:', 'STATUS:']), column(['1.0', 'FINALIZED'], 200))).toEqual([
    { kind: 'pairs', x: 200, from: 0, to: 2 },
  ]);
});

test('fields beside fields, and prose beside prose, make columns', () => {
  expect(guttersOf(piece('VERSION: 1.0', 50, 100), piece('STATUS: DRAFT', 300, 100))).toMatchObject([
    { kind: 'columns' },
  ]);
  expect(guttersOf(column(PROSE), column(PROSE, 300))).toEqual([{ kind: 'columns', x: 300, from: 0, to: 3 }]);
});

test('a line across both columns ends the gutter', () => {
  const across = piece(PROSE.join(' '), 50, 136);
  const found = guttersOf(column(PROSE), column(PROSE, 300), across, column(PROSE, 50, 148), column(PROSE, 300, 148));
  expect(found.map(({ from, to }) => [from, to])).toEqual([
    [0, 3],
    [4, 7],
  ]);
});

test('an indent is no gutter, nor is a chance gap', () => {
  expect(guttersOf(piece('DEFINITION:', 50, 88), column(PROSE, 140))).toEqual([]);
  expect(guttersOf(column(['it was', 'and so']), column(['sold', 'on'], 100))).toEqual([]);
});
