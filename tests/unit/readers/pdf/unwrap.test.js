import { expect, test } from 'vitest';
import { findBreaks } from '../../../../src/readers/pdf/paragraphs/breaks.ts';
import { toBlocks } from '../../../../src/readers/pdf/paragraphs/unwrap.ts';
import { column, inOrder, page } from '../support/layout.js';

const FULL = 'The operator will certify the service and';

async function blocksOf(...pages) {
  const { lines, sheet } = inOrder(...pages);
  return toBlocks(findBreaks(lines, sheet), 297);
}
const spell = (blocks) => blocks.map(({ kind, lines }) => lines?.map(({ text }) => text).join('\n') ?? kind);
const unwrapped = async (...lines) => spell(await blocksOf(page(column(lines))));

test('a full line wraps, a short one ends, and a blank parts paragraphs', async () => {
  expect(await unwrapped('EFFECT:', FULL, 'its depot.', 'Trials follow.', '', 'Costs fall.')).toEqual([
    'EFFECT:',
    `${FULL} its depot.\nTrials follow.`,
    'Costs fall.',
  ]);
});

test('a sentence runs on over a page, and the line knows where', async () => {
  const [, { lines }] = await blocksOf(page(column(['EFFECT:', FULL])), page(column(['its depot.']), 2));
  expect(lines).toMatchObject([{ text: `${FULL} its depot.`, page: 1, wraps: [{ column: FULL.length + 1, page: 2 }] }]);
});

test.each([
  ['938986dc-d37a-', '43c9-9afa-aa414085276a'],
  ['938986dc-d37a-43c9-9afa-aa41', '4085276a'],
  ['938986dc-d37a-43c9-9afa-aa41-', '4085276a'],
])('a UUID that wraps after %s is whole', async (start, rest) => {
  expect(await unwrapped(`INGESTION ID: ${start}`, rest)).toEqual([
    'INGESTION ID: 938986dc-d37a-43c9-9afa-aa414085276a',
  ]);
});

test('an anchor that wrapping brought to the margin is text', async () => {
  expect(
    await unwrapped('DEFINITION:', FULL, 'EFFECT: will be left blank.', 'STRUCTURE:', 'Two firms.', 'EFFECT:', 'None.'),
  ).toContain(`${FULL} EFFECT: will be left blank.`);
});

test('a real anchor under a full line is an anchor', async () => {
  const lines = ['SUBJECT: PILOT OF YARD AUTOMATION IN CHILE', 'SUBJECT CLASS: DEPLOYMENT'];
  expect(await unwrapped(...lines)).toEqual(lines);
});

test('no space is put after a dash, or between ideographs', async () => {
  expect(await unwrapped('EFFECT:', `${FULL} 2024–`, '2026.')).toContain(`${FULL} 2024–2026.`);
  expect(await unwrapped('EFFECT:', '自動運転の実証実験を開始し', 'た。')).toContain('自動運転の実証実験を開始した。');
});

test('a drawn rule ends a body', async () => {
  const rule = { page: 1, left: 50, right: 500, y: 122, kind: 'rule' };
  const blocks = await blocksOf(page(column(['EFFECT:', 'Costs fall.', '', 'Do not forward.']), 1, [rule]));
  expect(spell(blocks)).toEqual(['EFFECT:', 'Costs fall.', 'rule', 'Do not forward.']);
});

test('a rule at the foot of the last column ends a body before the next page', async () => {
  const left = column(['DEFINITION:', 'A trial of new buses.', 'STRUCTURE:', 'Two firms take part.']);
  const rule = { page: 1, left: 300, right: 540, y: 122, kind: 'rule' };
  const first = page([...left, ...column(['EFFECT:', 'Costs fall.'], 300)], 1, [rule]);
  const blocks = await blocksOf(first, page(column(['Do not forward.']), 2));
  expect(spell(blocks).slice(-3)).toEqual(['Costs fall.', 'rule', 'Do not forward.']);
});

test.each([
  [
    'a word that may have a hyphen',
    ['EFFECT:', 'The firm will follow each regu-', 'lation and will also then re-', 'crane the deal.'],
    'may be “recrane”',
  ],
  [
    'a repeated anchor under a full line',
    ['DOMAIN: RAIL', 'GEOGRAPHY: CHILE; PERU; BOLIVIA; ARGENTINA', 'DOMAIN: ROAD'],
    'rest of the line above',
  ],
  [
    'a body’s only label in mid-sentence',
    ['STRUCTURE:', FULL, 'EFFECT: will be left blank.'],
    'may be part of the sentence',
  ],
])('%s gets a warning', async (_, lines, words) => {
  const findings = (await blocksOf(page(column(lines)))).flatMap((block) =>
    block.lines.flatMap((line) => line.findings ?? []),
  );
  expect(findings).toMatchObject([{ code: 'LAYOUT_UNCERTAIN', message: expect.stringContaining(words) }]);
});
