import { expect, test } from 'vitest';
import { Hyphens, isAddedToId, splitAt } from '../../../../src/readers/pdf/paragraphs/hyphens.ts';

/** How the last split of a wrapped paragraph is read. */
async function lastReading(...lines) {
  const hyphens = await Hyphens.of(lines.map((text) => ({ line: { text }, before: 'wrap', field: undefined })));
  return hyphens.read(splitAt(lines.at(-2), lines.at(-1)), lines.at(-2).at(-1));
}
const HYPHENATED = ['the manufac-', 'turer said'];

test('only a hyphen between letters splits a word', () => {
  expect(splitAt('a low-', 'speed test')).toMatchObject({ left: 'low', right: 'speed' });
  expect([splitAt('from 2024-', '2026'), splitAt('a pause -', 'then'), splitAt('no hyphen', 'here')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['a split dictionary word', 'added', HYPHENATED],
  ['two words, where nothing else is hyphenated', 'real', ['an over-', 'head line']],
  ['the same, where the typesetter hyphenates', 'added', [...HYPHENATED, 'an over-', 'head line']],
  ['two words that make no third', 'real', [...HYPHENATED, 'a battery-', 'electric bus']],
  ['a compound that the document has elsewhere', 'real', [...HYPHENATED, 'we co-operate, they co-', 'operate']],
  ['a name that the document has elsewhere', 'added', ['Vanterra said that Van-', 'terra will']],
  ['a small word inside a compound', 'real', [...HYPHENATED, 'a system-', 'on-chip design']],
  ['a hanging hyphen', 'real', [...HYPHENATED, 'both pre-', 'and post-sale']],
  ['two words that open a sentence', 'real', [...HYPHENATED, 'It grew. Break-', 'even moves']],
  ['a word with a prefix, split elsewhere', 'added', [...HYPHENATED, 'to rein-', 'surers']],
  ['a prefix before its own vowel', 'real', [...HYPHENATED, 'a re-', 'evaluation']],
  ['“mid” before a word that it is not known to join', 'real', [...HYPHENATED, 'for mid-', 'priced cars']],
  ['a number, though the whole is a rare word', 'real', [...HYPHENATED, 'any twelve-', 'month period']],
  ['a fraction', 'real', [...HYPHENATED, 'by two-', 'fifths.']],
  ['a compound that is written both ways', 'probably real', [...HYPHENATED, 'the night-', 'time tariff']],
  ['one that only British authors hyphenate', 'probably real', [...HYPHENATED, 'a programme with a lock-', 'up.']],
  ['the same, by an American', 'added', [...HYPHENATED, 'a program with a lock-', 'up.']],
  ['a compound that is seldom closed up', 'probably real', [...HYPHENATED, 'they find fund-', 'raising harder']],
  ['one that usually is', 'added', [...HYPHENATED, 'the work-', 'force stays']],
  ['a prefix that British authors keep apart', 'real', [...HYPHENATED, 'a programme of multi-', 'year deals']],
  ['the same prefix, by an American', 'probably real', [...HYPHENATED, 'a program of multi-', 'year deals']],
  ['a doubled vowel in a usual word', 'probably real', [...HYPHENATED, 'they re-', 'enter']],
  ['a particle of two letters', 'real', [...HYPHENATED, 'it has step-', 'in rights']],
  ['two nouns that are too long to close up', 'real', [...HYPHENATED, 'among owner-', 'operators.']],
  ['a qualifier in quotes', 'real', [...HYPHENATED, 'its “common-', 'cause” losses']],
  ['two nouns that end a sentence', 'probably real', [...HYPHENATED, 'on the canal-', 'bank.']],
  ['a change of case', 'real', [...HYPHENATED, 'a non-', 'European firm']],
  ['a name made of two words', 'probably real', [...HYPHENATED, 'at Silver-', 'bridge']],
  ['a hyphen that occurs only at line ends', 'added', ['low-speed Zxq\u2010', 'wvk']],
  ['a typed hyphen beside that kind', 'real', ['Zxq\u2010', 'wvk over-', 'head']],
])('%s: %s', async (_, reading, lines) => expect(await lastReading(...lines)).toBe(reading));

test('in a UUID, only a hyphen out of place was added', () => {
  const lines = ['INGESTION ID: 938986dc-d37a-', 'INGESTION ID: 938986dc-d3-', '93-'];
  expect(lines.map((line) => isAddedToId(line, { anchor: 'INGESTION ID' }))).toEqual([false, true, true]);
});
