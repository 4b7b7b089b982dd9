import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toRecordText } from '../../../../src/core/record/record-text.ts';
import { asPlainText } from '../../../generator/records.js';
import { documentOf, recordOf } from '../../../support/records.js';
import { damaged, invented, runs } from './arbitraries.js';

const letter = fc.constantFrom(...'abzAZ09éßЖ東京😀.,:/"\\<&-_=*');
const word = fc.string({ unit: letter, minLength: 1, maxLength: 8 }).map((rest) => `w${rest}`);
const joined = (joints) =>
  fc.tuple(word, fc.array(fc.tuple(fc.constantFrom(...joints), word))).map((parts) => parts.flat(2).join(''));
const list = fc.array(joined([' ']), { maxLength: 3 });
const text = joined([' ', '  ', '; ', '\t', '\n', '\n   ']);
const body = fc
  .tuple(
    fc.constantFrom('', '', '----- ', 'STATUS: ', 'EFFECT: ', 'ENTRY ID: '),
    joined([' ', '\u00a0', '\n', '\n\n', '  \n\t', '\nSUBJECT: ', '\nDEFINITION: ']),
  )
  .map((parts) => parts.join(''));
const entryValues = fc.record({
  entity: list,
  subject: text,
  subject_class: text,
  geography: list,
  body: fc.record({ definition: body, structure: body, effect: body }),
});

test('a conforming record reads as itself, with no finding', () => {
  const property = fc.property(invented({ anchorsInProse: true }), (extraction) => {
    for (const write of [toRecordText, asPlainText]) {
      expect(recordOf(write(extraction))).toMatchObject({ verdict: 'accepted', findings: [] });
      expect(recordOf(write(extraction)).extraction).toEqual(extraction);
    }
  });
  fc.assert(property, runs(150));
});

test('a record of awkward values, written out and read back, is itself', () => {
  const property = fc.property(invented(), entryValues, ({ record, entry }, values) => {
    const extraction = { record, entry: entry.map((one) => ({ ...one, ...values })) };
    expect(recordOf(toRecordText(extraction)).extraction).toEqual(extraction);
  });
  fc.assert(property, runs(300));
});

test('whatever is extracted from a damaged record can be written out and read back', () => {
  let extracted = 0;
  const property = fc.property(damaged(), fc.boolean(), (written, fragment) => {
    for (const { extraction } of documentOf(written, { fragment }).records) {
      if (!extraction) continue;
      extracted++;
      expect(recordOf(toRecordText(extraction), { fragment }).extraction).toEqual(extraction);
    }
  });
  fc.assert(property, runs(600));
  expect(extracted).toBeGreaterThan(200);
});
