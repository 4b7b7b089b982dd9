// Each list of fixtures/boxes names a PDF, and then has Poppler's page, box and text of every word.
import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allFields, asText } from '../../../../src/core/record/field-values.ts';
import { check, reportSchema } from '../../../../src/index.ts';
import { typewritten } from '../../../generator/pdf-file.js';
import { SAMPLE, withValues } from '../../../support/records.js';

const FIXTURES = new URL('../../../../fixtures/', import.meta.url);
const LISTS = readdirSync(new URL('boxes', FIXTURES)).filter((name) => name.endsWith('.tsv'));
/** In points. Poppler takes a word's height from its font, and the reader from its size. */
const TOLERANCE = 4;

const lettersOf = (text) => text.normalize('NFKC').replace(/[^\p{L}\d]/gu, '');
const holds = ({ page, box: [left, top, right, bottom] }, word) => {
  const [x, y] = [(word.box[0] + word.box[2]) / 2, (word.box[1] + word.box[3]) / 2];
  return page === word.page && x > left && x < right && y > top && y < bottom;
};

test.each(LISTS)('every value’s boxes hold its words and no others, where Poppler has them: %s', async (list) => {
  const [path, ...rows] = readFileSync(new URL(`boxes/${list}`, FIXTURES), 'utf8')
    .trim()
    .split('\n');
  const words = rows
    .map((row) => row.split('\t'))
    .map(([page, ...rest]) => ({ page: Number(page), text: rest.pop(), box: rest.map(Number) }));
  const report = await check([{ name: path, content: readFileSync(new URL(path, FIXTURES)) }], { sources: true });
  const [{ extraction, sources }] = reportSchema.parse(report).documents[0].records;
  const fields = allFields(extraction).filter((field) => sources[field.path].every(({ page }) => page <= 2));
  expect(fields.length).toBeGreaterThan(20);
  for (const { path: field, value } of fields) {
    const found = sources[field].map((source) => {
      const inside = words.filter((word) => holds(source, word));
      const around = [Math.min, Math.min, Math.max, Math.max].map((edge, side) =>
        edge(...inside.map(({ box }) => box[side])),
      );
      for (const [side, edge] of around.entries())
        expect(Math.abs(source.box[side] - edge), field).toBeLessThan(TOLERANCE);
      return inside.map(({ text }) => text).join('');
    });
    expect(lettersOf(found.join('')), field).toBe(lettersOf(asText(value)));
  }
});

test('there are no sources unless they are asked for, nor without an extraction', async () => {
  const recordIn = async (text, options) =>
    (await check([{ name: 'a', content: typewritten(text) }], options)).documents[0].records[0];
  expect(await recordIn(SAMPLE)).not.toHaveProperty('sources');
  expect(await recordIn(withValues({ ISSUED: null }), { sources: true })).not.toHaveProperty('sources');
  expect((await recordIn(SAMPLE, { sources: true })).sources['record.id']).toEqual([
    { line: 2, page: 1, box: [116, 85.5, 212, 95] },
  ]);
});
