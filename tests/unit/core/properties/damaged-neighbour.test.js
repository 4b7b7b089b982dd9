import fc from 'fast-check';
import { expect, test } from 'vitest';
import { denialsIn } from '../../../../src/core/access/denials.ts';
import { clearForExport, contentOf, guarded } from '../../../../src/core/access/export-guard.ts';
import { toReport } from '../../../../src/core/check/to-report.ts';
import { toCsv, toJson, toSarif, toText } from '../../../../src/index.ts';
import { copiesIn } from '../../../../src/ledger/records/copies.ts';
import { SECRET } from '../../../support/awkward-files.js';
import { record } from '../../../support/ferry-records.js';
import { checkTexts } from '../../../support/records.js';
import { runs } from './arbitraries.js';

const titleCase = (label) => label[0] + label.slice(1).toLowerCase();
const wrapAt = (width) => (text) =>
  text.replaceAll('\n', ' ').replace(new RegExp(`(.{1,${width}})(?: |$)`, 'g'), '$1\n');

/** The header is lost up to a line, or all of it. The first entry keeps its ID: without that, nothing tells of it. */
const cut = fc.integer({ min: 1, max: 12 }).map((lines) => (text) => text.split('\n').slice(lines).join('\n'));

const slip = fc.constantFrom(
  (text) => text.replace('CLASSIFICATION', 'CLASIFICATION'),
  (text) => text.replace('ACCESS CLASSIFICATION:', 'ACESS CLASSIFICATION'),
  (text) => text.replace('RESTRICTED', 'RESTRICED'),
  (text) => text.replace('RESTRICTED', 'RESTRICTED (osprey staff)'),
  (text) => text.replace(/ACCESS.*\n/, ''),
  (text) => text.replace(/RECORD ID.*\n/, ''),
  (text) => text.replace('-V1\n', '-V1 osprey\n'),
  (text) => text.replace('FINALIZED', 'DRAFT'),
  (text) => text.replace('A osprey', 'TODO osprey'),
);

const reshaping = fc.constantFrom(
  (text) => text.replace(/^/gm, '> '),
  (text) => text.replace(/^/gm, '\t'),
  (text) => text.toLowerCase(),
  (text) => text.replace(/^[A-Z ]+:/gm, titleCase),
  (text) => text.replace(/^([A-Z ]+:)/gm, '**$1**'),
  (text) => text.replace(/^([A-Z]+) ([A-Z]+):/gm, '$1_$2:'),
  (text) => text.replaceAll(': ', ':\n'),
  (text) => text.replaceAll('\n', '\n\n'),
  (text) => text.replaceAll('\n', ' '),
  wrapAt(60),
  wrapAt(72),
);

const damaged = fc
  .record({
    entries: fc.integer({ min: 1, max: 3 }),
    cut: fc.option(cut, { freq: 2 }),
    slips: fc.array(slip, { maxLength: 2 }),
    reshapings: fc.array(reshaping, { maxLength: 2 }),
  })
  .map(({ entries, cut, slips, reshapings }) =>
    [cut ?? [], slips, reshapings]
      .flat()
      .reduce((text, damage) => damage(text), record(2, { access: 'RESTRICTED', word: 'osprey', entries })),
  );

const file = fc
  .record({
    secret: damaged,
    joint: fc.constantFrom('\n', '\n\n', '\n-----\n', '\nEND OF RECORD\n', '\nShe wrote:\n', '\n-- \nAda\n'),
    order: fc.constantFrom('below', 'above', 'between'),
    entries: fc.integer({ min: 1, max: 2 }),
  })
  .map(({ secret, joint, order, entries }) =>
    [order !== 'above' && record(1, { entries }), secret, order !== 'below' && record(3, { entries })]
      .filter(Boolean)
      .join(joint),
  );

const everyReport = (documents) => {
  const report = toReport(documents);
  return (
    toJson(report) +
    toCsv(report) +
    toSarif(report) +
    toText(report, { sources: documents.map(({ source }) => source?.text) })
  );
};

test('nothing of a damaged RESTRICTED record beside an EXECUTIVE one reaches a system that may not read it', () => {
  const property = fc.property(file, fc.boolean(), (text, fragment) => {
    const [document] = checkTexts([text], { authorize: ['EXECUTIVE'], fragment });
    const stored = copiesIn(document, '')
      .filter(Boolean)
      .map((copy) => [copy, copy.text?.()]);
    expect(everyReport([document]) + JSON.stringify([document, stored, denialsIn(document)])).not.toMatch(SECRET);
    expect(denialsIn(document)).not.toEqual([]);
  });
  fc.assert(property, runs(600));
});

test('on a system that may read it, it is stored as protected, and in no export that was not confirmed', () => {
  const policy = { authorize: ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'], restrictedExport: 'never' };
  const property = fc.property(file, (text) => {
    const documents = checkTexts([text]);
    expect(everyReport(guarded(documents, clearForExport(contentOf(documents), policy, true)))).not.toMatch(SECRET);
    expect(toSarif(toReport(documents))).not.toMatch(SECRET);
    for (const copy of copiesIn(documents[0], '').filter(Boolean)) {
      const row = copy.held ?? copy.version;
      expect(
        JSON.stringify(row.accessClass === 'EXECUTIVE' ? [row, copy.text?.()] : [row.id, row.precedingId]),
      ).not.toMatch(SECRET);
    }
  });
  fc.assert(property, runs(400));
});
