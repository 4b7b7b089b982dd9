// Rule 08: what may leave the system.
import { expect, test } from 'vitest';
import { clearForExport, clearForUpload, contentOf, guarded } from '../../../src/core/access/export-guard.ts';
import { checkTexts, recordOfDay, withValues } from '../../support/records.js';

const ALL = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'];
const ONE_OF_EACH = ALL.map((name) => [name]);
const POLICY = { authorize: ALL, restrictedExport: 'confirm' };

test.each([
  ['without confirmation', POLICY, false, ['EXECUTIVE'], /^The content of 2 RESTRICTED or INTERNAL records was left/],
  ['with it', POLICY, true, ALL, /^RESTRICTED and INTERNAL: this copy must stay on this system\.$/],
  ['under "never"', { ...POLICY, restrictedExport: 'never' }, true, ['EXECUTIVE'], /^The content of 2/],
  ['under a narrower policy', { ...POLICY, authorize: ['INTERNAL'] }, true, ['INTERNAL'], /^INTERNAL: .* left out/],
])('what a copy holds %s', (_, policy, confirmed, allowed, notice) => {
  const clearance = clearForExport(ONE_OF_EACH, policy, confirmed);
  expect(ONE_OF_EACH.filter(clearance.allows).flat()).toEqual(allowed);
  expect(clearance).toMatchObject({ leftOut: 3 - allowed.length, notice: expect.stringMatching(notice) });
});

test('EXECUTIVE content needs no confirmation and no marking', () => {
  expect(clearForExport([['EXECUTIVE']], POLICY, true)).toMatchObject({ confirmable: [], included: [], notice: null });
});

test('nothing protected can be confirmed for an upload', () => {
  expect(clearForUpload(ONE_OF_EACH)).toMatchObject({ confirmable: [], leftOut: 2 });
});

test.each(['RESTRICTED', 'INTERNAL', null])(
  'a record classified %s keeps its verdict and codes, and no text',
  (name) => {
    const secret = withValues({ 'ACCESS CLASSIFICATION': name, ISSUED: 'Orrery day', STATUS: 'Finalized' });
    const documents = checkTexts([recordOfDay(1, null, { entries: 1 }).replaceAll('ORRERY', 'X') + secret]);
    const [{ records }] = documents;
    const cleared = guarded(documents, clearForExport(contentOf(documents), POLICY, false));
    expect(JSON.stringify(cleared)).not.toMatch(/orrery|6f1d2c84|weekly/i);
    expect(cleared[0].records[0]).toEqual(records[0]);
    expect(cleared[0].records[1]).toMatchObject({
      id: records[1].id,
      verdict: records[1].verdict,
      findings: records[1].findings.map(({ code, line }) => ({ code, line })),
    });
  },
);

test('text that holds no record is not copied, since its classification is unknown', () => {
  const documents = checkTexts([withValues({ 'ACCESS CLASSIFICATION': 'INTERNAL' }).replace(/^/gm, '> ')]);
  expect(JSON.stringify(guarded(documents, clearForExport([], POLICY, true)))).not.toMatch(/orrery/i);
});

test('a record of two classes goes only where both may', () => {
  const policy = { ...POLICY, authorize: ['EXECUTIVE', 'RESTRICTED'] };
  expect(clearForExport([['RESTRICTED', 'INTERNAL']], policy, true)).toMatchObject({ confirmable: [], leftOut: 1 });
});
