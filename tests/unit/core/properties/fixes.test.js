import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFixes } from '../../../../src/core/editing/fixes.ts';
import { allFields } from '../../../../src/core/record/field-values.ts';
import { asPlainText } from '../../../generator/records.js';
import { documentOf, findingsOf, recordOf } from '../../../support/records.js';
import { damaged, invented, random, runs } from './arbitraries.js';

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
const LABEL = /^[A-Z ]+:/gm;

/** Changes one match of a pattern, chosen at random. */
const one = (pattern, change) => (text, source) => {
  const { 0: found, index } = source.pick([...text.matchAll(pattern)]);
  return text.slice(0, index) + change(found, source) + text.slice(index + found.length);
};
const everyLine = (prefixes) => (text, source) => text.replace(/^/gm, source.pick(prefixes));

function otherNotation(iso, source) {
  const [year, month, day] = iso.split('-');
  const name = new Date(iso).toLocaleString('en-GB', { month: 'long', timeZone: 'UTC' });
  const notations = [`${year}/${month}/${day}`, `${Number(day)} ${name} ${year}`, `${name} ${day}, ${year}`];
  return source.pick(day > 12 ? [...notations, `${day}.${month}.${year}`, `${month}/${day}/${year}`] : notations);
}

const FAULTS = {
  'an anchor’s case': one(LABEL, (label) => label[0] + label.slice(1).toLowerCase()),
  'an anchor’s indent': one(LABEL, (label, source) => source.pick(['   ', '\t', '        ']) + label),
  'an anchor’s colon': one(LABEL, (label, source) => label.replace(':', source.pick(['', ' :', ';', '：']))),
  'an anchor’s spelling': one(LABEL, (label) => label[1] + label[0] + label.slice(2)),
  'wholly indented text': everyLine(['    ', '\t']),
  'quoted text': everyLine(['> ', '>', '> > ']),
  'braces round a UUID': one(UUID, (uuid) => `{${uuid}}`),
  'dashes in a UUID': one(UUID, (uuid, source) => uuid.replaceAll('-', source.pick([...'–—−']))),
  'mixed spelling': one(/^[A-Z]+ [A-Z]+:/gm, (label) => label.replace(' ', '_')),
  'a value’s case': one(/(?<=^(?:STATUS|ACCESS CLASSIFICATION): ).+/gm, (value) => value.toLowerCase()),
  'an unambiguous date': one(/(?<=^ISSUED: ).+/gm, otherNotation),
};

test.each(Object.entries(FAULTS))('%s is one finding, whose fix gives back the record', (_, spoil) => {
  const property = fc.property(invented(), random, fc.constantFrom('\n', '\r\n'), (extraction, source, lineEnd) => {
    const text = spoil(asPlainText(extraction), source).replaceAll('\n', lineEnd);
    // A slip in a later ENTRY ID runs its entry into the body above, which also leaves a gap in the numbers.
    const findings = findingsOf(text, { disable: ['ENTRY_NUMBERING'] });
    expect(findings).toEqual([expect.objectContaining({ fix: expect.anything() })]);
    const fixed = recordOf(applyFixes(text, [findings[0].fix]));
    expect(fixed.findings).toEqual([]);
    expect(fixed.extraction).toEqual(extraction);
  });
  fc.assert(property, runs(100));
});

const spoilt = fc
  .tuple(damaged({}, 2), fc.constantFrom(...Object.values(FAULTS)), random)
  .filter(([text]) => /^ISSUED: \d{4}-\d\d-\d\d$/m.test(text) && !/^ISSUED: (?!\d{4}-\d\d-\d\d$)/m.test(text))
  .map(([text, spoil, source]) => spoil(text, source));

const valuesOf = ({ records }) =>
  records
    .flatMap(({ extraction }) => (extraction ? allFields(extraction) : []))
    .map(({ path, value }) => [path, value]);

test('among other faults too, a fix removes its finding, and invents no UUID, status or classification', () => {
  let tried = 0;
  const property = fc.property(spoilt, (text) => {
    const before = documentOf(text);
    for (const { fix, code, path, message } of findingsOf(text).filter((finding) => finding.fix)) {
      tried++;
      const fixed = applyFixes(text, [fix]);
      const after = documentOf(fixed);
      expect(findingsOf(fixed)).not.toContainEqual(expect.objectContaining({ code, path, message }));
      expect(text.replace(/[–—−]/g, '-').match(UUID)).toEqual(fixed.replace(/[–—−]/g, '-').match(UUID));
      const standing = /DRAFT|FINALIZED|SUPERSEDED|EXECUTIVE|RESTRICTED|INTERNAL/g;
      expect(fixed.toUpperCase().match(standing)).toEqual(text.toUpperCase().match(standing));
      // Restoring a lost ENTRY ID takes a whole entry out of the body above it.
      if (code === 'ANCHOR_IN_BODY') continue;
      expect(valuesOf(after)).toEqual(expect.arrayContaining(valuesOf(before).filter(([at]) => at !== path)));
    }
  });
  fc.assert(property, runs(400));
  expect(tried).toBeGreaterThan(200);
});
