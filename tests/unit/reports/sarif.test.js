import { expect, test } from 'vitest';
import { toReport } from '../../../src/core/check/to-report.ts';
import { toSarif } from '../../../src/reports/sarif.ts';
import { SAMPLE, checkTexts, withValues } from '../../support/records.js';

function logOf(text, document = {}) {
  const report = toReport(checkTexts([text]));
  Object.assign(report.documents[0], document);
  return JSON.parse(toSarif(report));
}
const resultsOf = (...args) => logOf(...args).runs[0].results;
const FAULTY = withValues({ VERSION: 'zq' });

test('a result has its rule, level, place and classification', () => {
  const { version, runs } = logOf(FAULTY);
  expect([version, runs.length]).toEqual(['2.1.0', 1]);
  const [result] = runs[0].results;
  expect(runs[0].tool.driver.rules[result.ruleIndex].id).toBe('VERSION_FORMAT');
  expect(result).toMatchObject({
    ruleId: 'VERSION_FORMAT',
    level: 'warning',
    message: { text: expect.stringContaining('“zq”') },
    locations: [
      { physicalLocation: { artifactLocation: { uri: '0.txt' }, region: { startLine: 5, startColumn: 10 } } },
    ],
    properties: { classification: 'EXECUTIVE', verdict: 'accepted' },
  });
});

test('levels are SARIF’s own, and a clean run has an empty list', () => {
  expect(resultsOf('').map(({ level }) => level)).toEqual(['error']);
  expect(resultsOf(`${SAMPLE}-----\nBye`).map(({ level }) => level)).toEqual(['note']);
  expect(resultsOf(SAMPLE)).toEqual([]);
});

test.each(['RESTRICTED', 'INTERNAL', null])('a record classified %s is never quoted, and the log says so', (name) => {
  const log = logOf(withValues({ 'ACCESS CLASSIFICATION': name }, FAULTY));
  expect(log.runs[0].results.map(({ ruleId }) => ruleId)).toContain('VERSION_FORMAT');
  expect(JSON.stringify(log)).not.toMatch(/zq/);
  expect(log.runs[0].properties.notice).toContain('left out');
});

test('every result has a whole region, which is the start of the file where lines as read are not the file’s', () => {
  const regionOf = (...args) => resultsOf(...args)[0].locations[0].physicalLocation.region;
  const start = { startLine: 1, startColumn: 1, endLine: 1, endColumn: 2 };
  expect(regionOf(FAULTY)).toEqual({ startLine: 5, startColumn: 10, endLine: 5, endColumn: 11 });
  expect([regionOf(FAULTY, { format: 'pdf' }), regionOf('')]).toEqual([start, start]);
  expect(resultsOf(FAULTY, { format: 'pdf' })[0].properties.lineAsRead).toBe(5);
});

test('fingerprints tell results apart, and stay the same when lines move', () => {
  const twice = `${FAULTY}\n${FAULTY}`;
  const fingerprints = (text) =>
    resultsOf(text).map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
  expect(new Set(fingerprints(twice)).size).toBe(resultsOf(twice).length);
  expect(fingerprints(`A title\n\n${twice}`)).toEqual(fingerprints(twice));
});

test('a report of release 1.0, which has no handled_as, is guarded by its field', () => {
  const report = toReport(checkTexts([withValues({ 'ACCESS CLASSIFICATION': 'INTERNAL' }, FAULTY)]));
  Object.assign(report.documents[0].records[0], { handled_as: undefined, id: 'AR-2026-02-09-V1 zq' });
  expect(toSarif(report)).not.toMatch(/zq/);
});

test.each([
  ['in box/é #1.txt', 'in%20box/%C3%A9%20%231.txt'],
  ['/srv/a.txt', 'file:///srv/a.txt'],
  ['C:\\Records\\a.txt', 'file:///C:/Records/a.txt'],
  ['\ud800.txt', '%EF%BF%BD.txt'],
])('the name %j is the URI %s', (name, uri) => {
  expect(resultsOf(FAULTY, { name })[0].locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
});

test('a quoted value cannot become a placeholder or a link', () => {
  expect(resultsOf(withValues({ VERSION: '{0} [a](1)' }))[0].message.text).toContain('“{{0}} \\[a\\](1)”');
});
