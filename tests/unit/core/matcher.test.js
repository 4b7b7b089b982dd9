import { expect, test } from 'vitest';
import { searchable } from '../../../src/core/query/folding.ts';
import { excerptOf, hasAll, termsOf } from '../../../src/core/query/matcher.ts';

const matches = (query, text) => hasAll(searchable(text), termsOf(query));

test.each([
  ['"AI"', 'An AI-based planner'],
  ['ship', 'The shipyard'],
  ['lidar, shortage', 'A shortage of lidar units'],
  ['2025-2027', 'For 2025–2027.'],
  ['Tromso', 'Near Tromsø'],
  ['ŁÓDŹ', 'In Lodz'],
  ['strasse', 'Die Straße'],
  ['long-term', 'A long-\nterm lease'],
  ['regulation', 'The regu-\nlation'],
  ['"joint committee"', 'A joint\n  committee.'],
  ["company's", 'The company’s debt'],
  ['e-mail', 'By email'],
  ['"US"', 'The U.S. market'],
  ['1,200', 'Some 1200 units'],
  ['1200', 'Some 1,200 units'],
  ['co2', 'Less CO₂'],
  ['москва', 'В Москва-Сити'],
  ['激光', '采用激光雷达'],
  ['€', 'For €5'],
  ['"unclosed phrase', 'A phrase, unclosed'],
  ['(a+', 'a'],
])('%s matches “%s”', (query, text) => {
  expect(matches(query, text)).toBe(true);
});

test.each([
  ['"AI"', 'She said to maintain the aim'],
  ['ship', 'A partnership'],
  ['"lidar shortage"', 'A shortage of lidar'],
  ['"lidar shortage"', 'Of lidar\0Shortage'],
  ['1.5', 'About 15'],
  ['15', 'About 1.5'],
  ['"97"', 'About 970'],
  ['sund', 'Øresund'],
  ['€', 'For $5'],
])('%s does not match “%s”', (query, text) => {
  expect(matches(query, text)).toBe(false);
});

const marked = (text, query, length) =>
  excerptOf(text, termsOf(query), length)
    .map(({ text, isMatch }) => (isMatch ? `[${text}]` : text))
    .join('');

test('matches are marked in the text as it was written', () => {
  expect(marked('Die Straße nach Tromsø, über Łódź.', 'tromso lodz strass', 99)).toBe(
    'Die [Straß]e nach [Tromsø], über [Łódź].',
  );
});

test('an excerpt is taken around a late match', () => {
  expect(marked(`${'word '.repeat(100)}lidar ${'more '.repeat(100)}`, 'lidar', 120)).toMatch(
    /^…(word )+\[lidar\] more.*…$/,
  );
});
