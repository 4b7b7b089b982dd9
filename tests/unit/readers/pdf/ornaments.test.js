import { expect, test } from 'vitest';
import { withDropCapsJoined } from '../../../../src/readers/pdf/text/drop-caps.ts';
import { withoutLeaders } from '../../../../src/readers/pdf/text/leaders.ts';
import { toPieces } from '../../../../src/readers/pdf/text/pieces.ts';
import { PLAIN, column, glyphs, piece, texts } from '../support/layout.js';

const led = (...lines) =>
  texts(toPieces(withoutLeaders(lines.flatMap((line, row) => glyphs(line, 50, 100 + 12 * row))), 1));

test('leaders go, however short, and the value keeps its own dots', () => {
  expect(led('VERSION:........1.0', 'STATUS: . . . . DRAFT', 'RECORD MODE:... WEEKLY....')).toEqual([
    'VERSION:',
    '1.0',
    'STATUS:',
    'DRAFT',
    'RECORD MODE:',
    'WEEKLY....',
  ]);
});

test('dots stay after other colons, and on a page that has no leaders', () => {
  const lines = ['EFFECT: ... and so on', 'Name: ........', 'Date: ........'];
  expect(led(...lines)).toEqual(lines);
});

const withInitial = (letter, ...lines) =>
  withDropCapsJoined([piece(letter, 50, 112, { ink: { ...PLAIN, size: 26 } }), ...column(lines, 68)]);

test('a drop cap goes back to its word', () => {
  const lines = withInitial('T', 'he operator will', 'certify it.');
  expect(texts(lines)).toEqual(['The operator will', 'certify it.']);
  expect(lines[0].findings).toBeUndefined();
});

test('a drop cap that could be a word gets a warning', () => {
  const [line] = withInitial('A', 'consortium will', 'certify it.');
  expect(line).toMatchObject({
    text: 'A consortium will',
    findings: [{ message: expect.stringContaining('large first letter') }],
  });
});

test('a large letter that numbers a group of fields stays apart', () => {
  expect(texts(withInitial('B', 'ENTRY ID: X', 'ENTITY: Y'))).toEqual(['B', 'ENTRY ID: X', 'ENTITY: Y']);
});
