import { expect, test } from 'vitest';
import { textOfRow, toLines, toRows } from '../../../../src/readers/pdf/regions/rows.ts';
import { joinWrappedLabels } from '../../../../src/readers/pdf/regions/wrapped-labels.ts';
import { column, piece, texts } from '../support/layout.js';

test('rows go from top to bottom and left to right', () => {
  const pieces = [piece('c', 50, 112), piece('b', 200, 100), piece('a', 50, 101)];
  expect(toRows(pieces).map(textOfRow)).toEqual(['a b', 'c']);
});

test('a label centred on two lines makes one row of them', () => {
  expect(toRows([piece('SUBJECT:', 50, 106), ...column(['ONE', 'TWO'], 200)])).toHaveLength(1);
});

test('a label and a distant value are one line, without a warning', () => {
  const [line] = toLines([piece('STATUS:', 50, 100), piece('FINALIZED', 400, 100)]);
  expect(line).toMatchObject({ text: 'STATUS: FINALIZED', findings: undefined });
});

test('text far from a short value, or on top of it, gets a warning', () => {
  const warningsWith = (x) =>
    toLines([piece('DOMAIN: MAPPING', 50, 100), piece('see note', x, 100)])[0].findings?.map(({ message }) => message);
  expect(warningsWith(400)).toEqual([expect.stringContaining('well apart')]);
  expect(warningsWith(80)).toEqual([expect.stringContaining('overlap')]);
});

test('a number in a column of its own is a list marker', () => {
  expect(texts(toLines([piece('12', 20, 100), piece('STATUS: DRAFT', 90, 100)]))).toEqual(['STATUS: DRAFT']);
});

test.each([[['ACCESS', 'CLASSIFICATION:']], [['ACCESS', 'CLASSIFI-', 'CATION:']], [['ACCESS CLASSIF', 'ICATION:']]])(
  'the wrapped label %j is made whole',
  (lines) => expect(texts(joinWrappedLabels(column(lines)))).toEqual(['ACCESS CLASSIFICATION:']),
);

test('the same words in a sentence stay apart', () => {
  expect(joinWrappedLabels(column(['RECORD', 'ID: was left blank']))).toHaveLength(2);
});
