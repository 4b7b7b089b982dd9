import { expect, test } from 'vitest';
import { dividersOf, sourceOf, textOf } from './support/read.js';

test.each([
  ['bold labels', '**VERSION:** 1.0\n**STATUS**: DRAFT'],
  ['a list', '- VERSION: 1.0\n- STATUS: DRAFT'],
  ['a quotation', '> VERSION: 1.0\n> STATUS: DRAFT'],
  ['headings as labels', '## VERSION:\n1.0\n## STATUS:\nDRAFT'],
  ['a table', '| VERSION: | 1.0 |\n|---|---|\n| STATUS: | DRAFT |'],
  ['a code block', '```\nVERSION: 1.0\nSTATUS: DRAFT\n```'],
  ['a comment', 'VERSION: 1.0<!-- 2.0 -->\nSTATUS: DRAFT'],
])('%s give one field a line', async (_, markdown) => {
  expect(await textOf('a.md', markdown)).toBe('VERSION: 1.0\nSTATUS: DRAFT');
});

test('a line end in mid-sentence is a wrap, even before an anchor', async () => {
  expect(await textOf('a.md', 'DEFINITION:\nIt left\nEFFECT: blank.\nSTRUCTURE: Two firms.')).toBe(
    'DEFINITION:\nIt left EFFECT: blank.\nSTRUCTURE: Two firms.',
  );
});

test('a sentence above dashes is text above a rule, and a title there is a heading', async () => {
  expect(dividersOf(await sourceOf('a.md', 'EFFECT:\n\nCosts fall.\n---\n\nEntry 2\n---\nENTRY ID: 2'))).toEqual([
    'rule',
    'heading Entry 2',
  ]);
});

test('underscores in anchors are no emphasis, and quotes stay as typed', async () => {
  const text = 'RECORD_ID: 1\nSUBJECT_CLASS: "A" -- B';
  expect(await textOf('a.md', text)).toBe(text);
});
