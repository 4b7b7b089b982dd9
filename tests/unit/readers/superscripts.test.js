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
    ['EFFECT: Up to 10', '6', '⁶', false],
    ['EFFECT: Down to 10', '-3', '⁻³', false],
    ['EFFECT: Some 40 km', '2', '²', false],
    ['EFFECT: On the 4', 'th', 'th', false],
    ['EFFECT: Up to 10', '1.5', '1.5', true],
    ['DOMAIN: MAPPING', '1', '¹', true],
  ])('%s with a raised %s reads %s, with a warning: %s', async (before, raised, read, isWarned) => {
    const source = await sourceOf('a', write(before, raised));
    expect([source.text, codesOf(source).includes('LAYOUT_UNCERTAIN')]).toEqual([before + read, isWarned]);
  });
});

test('in a PDF, figures that are drawn after their line go back into it', async () => {
  const figures = text('2', 68, 302, { size: 7 }) + text('6', 114, 296, { size: 7 });
  const page = text(' CO', 50, 300) + text(' in 10', 78 - 6 + 6, 300) + text('parts', 124, 300) + figures;
  expect((await sourceOf('a', pdfFile([page]))).text).toBe('CO₂ in 10⁶ parts');
});
