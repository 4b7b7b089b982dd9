import { expect, test } from 'vitest';
import { check, toCsv, toJson, toSarif } from '../../../src/index.ts';
import { idOfDay } from '../../generator/records.js';
import { SAMPLE, codesOf, recordOfDay, withValues } from '../../support/records.js';
import { aurigent, documentsOf, folderWith } from './command.js';

const WARNED = withValues({ DOMAIN: 'TBD', VERSION: 'one' });
const REJECTED = withValues({ DOMAIN: null });
const NOTED = `${SAMPLE}-----\nBye`;

test('the default report is text, with the offending line', () => {
  expect(aurigent(['check', '-'], { input: WARNED })).toEqual({
    status: 0,
    stdout: expect.stringContaining('| DOMAIN: TBD'),
    stderr: '',
  });
});

test.each([
  ['json', toJson],
  ['csv', toCsv],
  ['sarif', toSarif],
])('--format %s prints what the library writes', async (format, write) => {
  const report = await check([{ name: 'stdin', content: WARNED }]);
  expect(aurigent(['check', '-', `--format=${format}`], { input: WARNED }).stdout).toBe(write(report));
});

test.each([
  ['an error', [], 1, REJECTED],
  ['no record', [], 1, ''],
  ['an error', ['--fail-on', 'none'], 0, REJECTED],
  ['an error', ['--fail-on', 'warning'], 1, REJECTED],
  ['a warning', ['--fail-on', 'error'], 0, WARNED],
  ['a warning', ['--fail-on', 'warning'], 1, WARNED],
  ['a note', ['--fail-on', 'warning'], 0, NOTED],
  ['disabled warnings', ['--fail-on', 'warning', '--disable', 'placeholder,VERSION_FORMAT'], 0, WARNED],
])('%s under %j exits with %i', (_, flags, status, input) => {
  expect(aurigent(['check', '-', ...flags], { input }).status).toBe(status);
});

test('--disable leaves out only what it names', () => {
  expect(codesOf(documentsOf(['-', '--disable', 'PLACEHOLDER'], { input: WARNED })[0].records[0])).toEqual([
    'VERSION_FORMAT',
  ]);
});

test('--fragment', () => {
  expect(documentsOf(['-', '--fragment'], { input: REJECTED })[0].records[0].verdict).toBe('fragment');
});

test('--known takes lists as people save them, and more than one', () => {
  const cwd = folderWith({
    'a.txt': Buffer.from(`\ufeff${idOfDay(1)}\r\n`, 'utf16le'),
    'b.csv': `# kept by hand\n\n"${idOfDay(3)}",received\n`,
  });
  const input = recordOfDay(2, 1) + recordOfDay(4, 3) + recordOfDay(6, 5);
  const [{ records }] = documentsOf(['-', '--known', 'a.txt', '--known', 'b.csv'], { cwd, input });
  expect(records.map(codesOf)).toEqual([[], [], ['CHAIN_BROKEN']]);
});

test.each([
  ['executive, INTERNAL', ['accepted', 'denied', 'accepted']],
  ['', ['denied', 'denied', 'denied']],
])('--authorize %j', (classes, verdicts) => {
  const input = ['EXECUTIVE', 'RESTRICTED', 'INTERNAL'].map((accessClass, day) =>
    recordOfDay(day, null, { accessClass }),
  );
  const [{ records }] = documentsOf(['-', '--authorize', classes], { input: input.join('') });
  expect(records.map(({ verdict }) => verdict)).toEqual(verdicts);
});

test('--format jsonl prints the feed, and says on stderr what it lacks', () => {
  const cwd = folderWith({ 'a.txt': SAMPLE.replaceAll('EFFECT:', 'EFFECT\n'), 'b.txt': '' });
  const { status, stdout, stderr } = aurigent(['check', '.', '--format', 'jsonl', '--bare-labels'], { cwd });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).id),
  ).toEqual(['AR-2026-02-09-V1-E1', 'AR-2026-02-09-V1-E2']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Not in the feed: 1 unreadable')]);
});

test('--sources gives each value’s lines', () => {
  const [{ records }] = documentsOf(['-', '--sources'], { input: SAMPLE });
  const lines = SAMPLE.split('\n');
  expect(records[0].sources['entry[1].body.definition'].map(({ line }) => lines[line - 1].slice(0, 10))).toEqual([
    'Tessel Har',
    'The permit',
  ]);
});
