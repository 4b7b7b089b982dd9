import { expect, test } from 'vitest';
import { letterOf } from '../../../../src/readers/pdf/text/characters.ts';
import { toPieces } from '../../../../src/readers/pdf/text/pieces.ts';
import { toRuns } from '../../../../src/readers/pdf/text/runs.ts';
import { toWords } from '../../../../src/readers/pdf/text/words.ts';
import { glyphs, piece, texts } from '../support/layout.js';

const wordsOf = (drawn, drawsSpaces) => texts([...toWords(toRuns(drawn), drawsSpaces).values()].flat());
const withoutSpaces = (drawn) => drawn.filter(({ text }) => text !== ' ');

test('words part at a space glyph, or at a gap where the producer draws none', () => {
  expect(wordsOf(glyphs('a fleet trial', 50, 100), true)).toEqual(['a', 'fleet', 'trial']);
  expect(wordsOf(withoutSpaces(glyphs('a fleet trial', 50, 100)), false)).toEqual(['a', 'fleet', 'trial']);
});

test.each([
  ['76–', '81'],
  ['mid-', '2028'],
  ['and/', 'or'],
  ['so', '—on'],
])('a justified line that is stretched between %s and %s has no space there', (left, right) => {
  const start = glyphs(`in ${left}`, 50, 100);
  const end = start.at(-1);
  expect(wordsOf([...start, ...glyphs(right, end.x + end.width + 3, 100)], true)).toEqual(['in', left + right]);
});

test('where a line has only some of its spaces drawn, a gap at a dash is a space', () => {
  const drawn = glyphs('a fleet — the first one', 50, 100).filter(({ text }, at) => text !== ' ' || at === 1);
  expect(wordsOf(drawn, true)).toEqual(['a', 'fleet', '—', 'the', 'first', 'one']);
});

test('kerning parts no word', () => {
  expect(wordsOf([...glyphs('Te', 50, 100), ...glyphs('st', 63, 100)], false)).toEqual(['Test']);
});

test.each([1, 2.5, 4])('letters spaced by %d points are still words', (tracking) => {
  expect(wordsOf(withoutSpaces(glyphs('RECORD MODE:', 50, 100, { tracking })), false)).toEqual(['RECORD', 'MODE:']);
});

test('justified ideographs get no spaces', () => {
  expect(wordsOf([...glyphs('自動', 50, 100), ...glyphs('運転', 65, 100)], false)).toEqual(['自動運転']);
});

test('a gutter parts a line into pieces, and a space does not', () => {
  const drawn = [...glyphs('DOMAIN: YARD WORK', 50, 100), ...glyphs('GEOGRAPHY: CHILE', 300, 100)];
  expect(texts(toPieces(drawn, 1))).toEqual(['DOMAIN: YARD WORK', 'GEOGRAPHY: CHILE']);
});

test('a bullet before an anchor is layout', () => {
  expect(piece('• STATUS: FINALIZED', 50, 100)).toMatchObject({ text: 'STATUS: FINALIZED', listItem: true });
});

test('an accent drawn over a letter is composed with it', () => {
  const drawn = [...glyphs('M¨', 50, 100), ...glyphs('URITZ', 56, 100)];
  expect(toPieces(drawn, 1)[0].text.normalize()).toBe('MÜRITZ');
});

test.each([
  ['ﬃ', 'ffi'],
  ['\uf0b7', '•'],
  ['\ue001', '\ufffd'],
  ['\0', '\ufffd'],
  ['²', '²'],
  ['뀀䌀', '°C'],
  ['一', '一'],
])('the glyph %j stands for %j', (unicode, text) => expect(letterOf(unicode)).toBe(text));

test('short words with narrow spaces are not taken for letter-spacing', () => {
  const drawn = ['Entry', '2', '—', 'A', 'start'].reduce(
    (all, word) => [...all, ...glyphs(word, (all.at(-1)?.x ?? 42) + 7.9, 100)],
    [],
  );
  expect(wordsOf(drawn, false)).toEqual(['Entry', '2', '—', 'A', 'start']);
});

test('a gap that justifying opens after a hyphen is no space', () => {
  expect(wordsOf([...glyphs('long-', 50, 100), ...glyphs('term', 83, 100)], true)).toEqual(['long-term']);
});
