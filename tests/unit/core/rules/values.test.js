// Rule 02 and section 06.
import { expect, test } from 'vitest';
import { SAMPLE, codesOf, recordOf, swap, withValues } from '../../../support/records.js';

const LAST = 'Other ports gain a template for their own permits.';
const firstEntry = (values) => recordOf(withValues(values)).extraction.entry[0];
const lastEffect = (record) => record.extraction.entry[1].body.effect;

test('a value runs to the next anchor, with whitespace kept inside and stripped at the ends', () => {
  expect(firstEntry({ SUBJECT: '\n  ONE  TWO \n\n\tTHREE \t\n' }).subject).toBe('ONE  TWO \n\n\tTHREE');
});

test('the last value runs to the end of the record', () => {
  expect(lastEffect(recordOf(`${SAMPLE}\nAnd more.  `))).toBe(`${LAST}\n\nAnd more.`);
});

test.each(['-----', '= = =', '───', '***', '03 / NOTES', 'END OF RECORD', '\nNOTES\n~~~~~'])(
  'the divider %j ends a value',
  (divider) => {
    const record = recordOf(`${SAMPLE}${divider}\nSent by post.`);
    expect(lastEffect(record)).toBe(LAST);
    expect(codesOf(record)).toEqual(['CLOSING_TEXT']);
  },
);

test.each(['--', '-=-', '3 / 4 of the fleet'])('%j is no divider', (line) => {
  expect(lastEffect(recordOf(SAMPLE + line))).toBe(`${LAST}\n${line}`);
});

test('a rule under an anchor that has no value yet is an underline', () => {
  const record = recordOf(swap(SAMPLE, LAST, `-----\n${LAST}`));
  expect([lastEffect(record), record.findings]).toEqual([LAST, []]);
});

test('a title gets no finding, but text that a divider cuts off within a record does', () => {
  expect(recordOf(`Weekly briefing\n\n${SAMPLE}`).findings).toEqual([]);
  const record = recordOf(swap(SAMPLE, 'The permit is marked', '-----\nThe permit is marked'));
  expect(record.findings).toMatchObject([{ code: 'STRAY_TEXT', message: expect.stringContaining('The permit') }]);
});

test('a one-line field takes one line', () => {
  const record = recordOf(withValues({ VERSION: '1.0\nsecond proof' }));
  expect([record.extraction.record.version, codesOf(record)]).toEqual(['1.0', ['STRAY_TEXT']]);
});

test.each([
  ['ENTITY', 'entity'],
  ['GEOGRAPHY', 'geography'],
  ['FUNCTIONAL DOMAIN', 'functional_domain'],
])('%s splits at semicolons alone', (anchor, key) => {
  expect(firstEntry({ [anchor]: 'A, B ;; C\n  AND\tD;' })[key]).toEqual(['A, B', 'C AND D']);
  expect(firstEntry({ [anchor]: 'A' })[key]).toEqual(['A']);
});

test('SUBJECT CLASS is one free value', () => {
  const record = recordOf(withValues({ 'SUBJECT CLASS': 'UNHEARD OF; OTHER' }));
  expect([record.extraction.entry[0].subject_class, record.findings]).toEqual(['UNHEARD OF; OTHER', []]);
});

test.each(['', 'NONE', 'n/a', 'NULL', 'GENESIS', '—'])('PRECEDING RECORD %j starts a chain', (value) => {
  const { extraction, findings } = recordOf(withValues({ 'PRECEDING RECORD': value }));
  expect([extraction.record.preceding_id, findings]).toEqual([null, []]);
});

test.each(['TBD', 'tbc', '???', 'SEE TODO', 'FIXME', 'XXXX', 'A {{name}}', '<Enter it>', 'Lorem ipsum', 'LOREM IPSUM'])(
  '%j is a placeholder',
  (value) => expect(codesOf(recordOf(withValues({ DOMAIN: value })))).toEqual(['PLACEHOLDER']),
);

test.each(['TODOS SANTOS', 'THE TBA GROUP', 'SEE [1]', 'WHY???'])('%j is no placeholder', (value) => {
  expect(recordOf(withValues({ DOMAIN: value })).findings).toEqual([]);
});
