import { expect, test } from 'vitest';
import { check } from '../../../src/index.ts';
import { docxFile, table } from '../../generator/docx-file.js';
import { column, pdfFile, text, typewritten } from '../../generator/pdf-file.js';
import { SAMPLE, codesOf, recordOf, swap } from '../../support/records.js';
import { atLevel } from '../../support/compare.js';

const BARE = SAMPLE.replace(/^(DEFINITION|STRUCTURE|EFFECT):\s/gm, '$1\n');
const fields = SAMPLE.trim()
  .split(/\n+(?=[A-Z ]+:)/)
  .map((field) => /^([A-Z ]+:)\s(.*)$/s.exec(field).slice(1));
const rows = fields.map(([label, value]) => [
  label.replace(/(?<=DEFINITION|STRUCTURE|EFFECT):/, ''),
  value.replaceAll('\n', ' '),
]);

const FORMATS = {
  text: BARE,
  'underlined text': BARE.replace(/^(?:DEFINITION|STRUCTURE|EFFECT)$/gm, '\n$&\n---------'),
  'HTML headings': BARE.replace(/.+/g, (line) => (/^[A-Z]+$/.test(line) ? `<h3>${line}</h3>` : `<p>${line}</p>`)),
  'a Word table': docxFile(table(rows)),
  'a PDF': typewritten(BARE),
  'a PDF with a column of labels': pdfFile(
    [column(rows.map(([label]) => label)) + rows.map(([, value], row) => text(value, 200, 80 + 13 * row)).join('')],
    { size: [1100, 842] },
  ),
};

const recordIn = async (content, options) => (await check([{ name: 'a', content }], options)).documents[0].records[0];

test.each(Object.entries(FORMATS))(
  'bare labels in %s are errors and no more, or anchors on request',
  async (_, content) => {
    const strict = await recordIn(content);
    expect(codesOf(strict)).toEqual(Array(6).fill('ANCHOR_NOT_FOUND'));
    expect(strict.findings[0].message).toMatch(/needs a colon.*--bare-labels/);
    const lenient = await recordIn(content, { bareLabels: true });
    expect(codesOf(lenient)).toEqual(['BARE_LABELS']);
    expect(atLevel(lenient.extraction, 'words')).toEqual(atLevel(recordOf(SAMPLE).extraction, 'words'));
  },
);

test('the option changes nothing in an entry that has its colons', async () => {
  const withHeading = swap(SAMPLE, 'Kestwick radar.', 'Kestwick radar.\nEFFECT\nNone yet.');
  const { extraction, findings } = await recordIn(withHeading, { bareLabels: true });
  expect([extraction, findings]).toEqual([recordOf(withHeading).extraction, []]);
});

test('a word that ends a short value is no label', async () => {
  const wrapped = swap(BARE, 'TRACTOR TRIAL', 'NETWORK\nEFFECT');
  expect((await recordIn(wrapped, { bareLabels: true })).extraction.entry[0].subject).toMatch(/NETWORK\nEFFECT$/);
});

test('in a fragment, a bare label does not vanish into the value above it', async () => {
  expect(codesOf(await recordIn(BARE, { fragment: true }))).toContain('STRAY_TEXT');
});
