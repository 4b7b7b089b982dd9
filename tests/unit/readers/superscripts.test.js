import { describe, expect, test } from 'vitest';
import { docxFile, paragraph, run } from '../../generator/docx-file.js';
import { pdfFile, text } from '../../generator/pdf-file.js';
import { codesOf, sourceOf } from './support/read.js';

describe.each([
  ['HTML', (before, raised) => `<p>${before}<sup>${raised}</sup>`],
  ['DOCX', (before, raised) => docxFile(paragraph(run(before) + run(raised, '<w:vertAlign w:val="superscript"/>')))],
  [
    'PDF',
    (before, raised) => pdfFile([text(before, 50, 300) + text(raised, 50 + 6 * before.length, 296, { size: 7 })]),
  ],
])('%s', (_, write) => {
  test.each([
    ['DOMAIN: MAPPING', '1', true],
    ['EFFECT: Up to 10', '6', true],
    ['EFFECT: Some 40 km', '2', false],
    ['EFFECT: On the 4', 'th', false],
  ])('%s with a raised %s gets a warning: %s', async (before, raised, isWarned) => {
    const source = await sourceOf('a', write(before, raised));
    expect([source.text, codesOf(source).includes('LAYOUT_UNCERTAIN')]).toEqual([before + raised, isWarned]);
  });
});
