import { expect, test } from 'vitest';
import { toRecordText } from '../../../src/core/record/record-text.ts';
import { SAMPLE, recordOf, withValues } from '../../support/records.js';

test('an untidy record is written in canonical order, spelling and case', () => {
  const untidy = `RECORD_MODE:\n  WEEKLY\n${withValues({ 'RECORD MODE': null, STATUS: 'Finalized', 'PRECEDING RECORD': '-' })}`;
  expect(toRecordText(recordOf(untidy).extraction)).toBe(SAMPLE);
});

test('bodies keep another order where the canonical one would make a label of quoted text', () => {
  const bodies = 'EFFECT:\nC\nSTRUCTURE:\nB\nDEFINITION:\nA\nSTRUCTURE: quoted';
  const { extraction } = recordOf(SAMPLE.slice(0, SAMPLE.lastIndexOf('DEFINITION:')) + bodies);
  expect(extraction.entry[1].body.definition).toBe('A\nSTRUCTURE: quoted');
  expect(recordOf(toRecordText(extraction)).extraction).toEqual(extraction);
});
