import { expect, test } from 'vitest';
import { newDraft, withNextEntry } from '../../../src/core/editing/draft.ts';
import { seeded } from '../../generator/random.js';
import { uuid } from '../../generator/records.js';
import { SAMPLE, codesOf, documentOf, recordOf, recordOfDay, swap, withValues } from '../../support/records.js';

const random = seeded(99);
const fresh = () => uuid(random);
const START = { id: 'AR-2026-02-16-V1', date: '2026-02-16', precedingId: 'AR-2026-02-09-V1', accessClass: 'INTERNAL' };
const filledIn = (text) => text.replace(/\[Insert .*\]/g, 'SOMETHING');
const extended = (text) => filledIn(withNextEntry(text, fresh).text);

test('a new draft is withheld, with a PLACEHOLDER at each unfilled place', () => {
  const draft = newDraft(START, fresh);
  const record = recordOf(draft, { known: [START.precedingId] });
  expect(record).toMatchObject({ id: START.id, accessClass: 'INTERNAL', verdict: 'withheld' });
  expect(codesOf(record)).toEqual(['STATUS_INELIGIBLE', ...draft.match(/\[Insert/g).map(() => 'PLACEHOLDER')]);
});

test('filled in and finalized, it conforms', () => {
  const text = withValues({ STATUS: 'FINALIZED' }, extended(newDraft({ ...START, precedingId: undefined }, fresh)));
  expect(recordOf(text)).toMatchObject({ findings: [], extraction: { record: { preceding_id: null } } });
});

test('the next entry is numbered and counted, and the others stay as they are', () => {
  const { text, line } = withNextEntry(SAMPLE, fresh);
  expect(text.split('\n')[line - 1]).toBe('ENTRY ID: AR-2026-02-09-V1-E3');
  const { findings, extraction } = recordOf(filledIn(text));
  expect([findings, extraction.record.entry_count]).toEqual([[], 3]);
  expect(extraction.entry.slice(0, 2)).toEqual(recordOf(SAMPLE).extraction.entry);
});

test('it follows the highest number, and leaves a wrong count wrong', () => {
  const { extraction } = recordOf(extended(withValues({ 'ENTRY COUNT': '7' }, swap(SAMPLE, 'V1-E2', 'V1-E7'))));
  expect([extraction.entry[2].id, extraction.record.entry_count]).toEqual(['AR-2026-02-09-V1-E8', 7]);
});

test('it goes above closing matter, in the record’s own spelling', () => {
  const underscored = SAMPLE.replace(/^[A-Z ]+:/gm, (label) => label.replace(' ', '_'));
  const text = extended(`${underscored}END OF RECORD\n`);
  expect(text).toMatch(/SOMETHING\nEND OF RECORD\n$/);
  expect(recordOf(text).findings).toEqual([]);
});

test('it goes to the last record of several, and nowhere without a RECORD ID', () => {
  const { records } = documentOf(extended(SAMPLE + recordOfDay(1)));
  expect(records.map(({ extraction }) => extraction.entry.length)).toEqual([2, 3]);
  expect(withNextEntry('', fresh)).toBeUndefined();
  expect(withNextEntry(withValues({ 'RECORD ID': '' }), fresh)).toBeUndefined();
});
