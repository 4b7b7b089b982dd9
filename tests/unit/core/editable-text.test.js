import { expect, test } from 'vitest';
import { checkSource } from '../../../src/core/check/check-source.ts';
import { asEditableText } from '../../../src/core/editing/editable-text.ts';
import { sourceFromLines } from '../../../src/core/text/source.ts';
import { SAMPLE, documentOf, recordOf } from '../../support/records.js';

const LINES = SAMPLE.trim().split('\n');

test('text without layout is left as it is', () => {
  expect(asEditableText(documentOf(SAMPLE).source)).toBe(SAMPLE);
});

test.each([
  { divider: 'rule', text: '' },
  { divider: 'heading', text: 'Next steps' },
  { divider: 'heading', text: '02 / ENTRY' },
  { divider: 'heading', text: '2026' },
  { divider: 'heading', text: '附录' },
  { divider: 'heading', text: 'Status: an overview' },
  { divider: 'heading', text: 'A long heading '.repeat(10) },
  { divider: 'closing', text: 'Printed on Monday' },
  { divider: 'closing', text: 'STATUS: ARCHIVED' },
])('the $divider “$text” is written out so that the record reads the same', (line) => {
  // After the header, after an entry, and at the end.
  for (const at of [LINES.indexOf(''), LINES.lastIndexOf(''), LINES.length]) {
    const lines = LINES.map((text) => ({ text })).toSpliced(at, 0, line);
    const { records, source } = checkSource(sourceFromLines(lines), { authorize: ['EXECUTIVE'], fragment: false });
    expect(records[0].extraction).toEqual(recordOf(SAMPLE).extraction);
    expect(recordOf(asEditableText(source)).extraction).toEqual(records[0].extraction);
  }
});

test('a rule under a label stays an underline', () => {
  const lines = LINES.map((text) => ({ text })).toSpliced(-1, 0, { text: '', divider: 'rule' });
  const { source } = checkSource(sourceFromLines(lines), { authorize: ['EXECUTIVE'], fragment: false });
  expect(recordOf(asEditableText(source)).extraction).toEqual(recordOf(SAMPLE).extraction);
});
