import fc from 'fast-check';
import { FIELDS } from '../../../../src/core/record/fields.ts';
import { seeded } from '../../../generator/random.js';
import { asPlainText, inventRecord } from '../../../generator/records.js';

/** `SEED=7 RUNS=50` tries other cases, and fifty times as many. */
export const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});

export const random = fc.noShrink(fc.noBias(fc.nat())).map(seeded);

export const invented = (options = {}) =>
  random.map((source) => inventRecord(source, { entries: source.int(1, 3), sentences: 2, ...options }));

const anchor = fc.constantFrom(...FIELDS.map((field) => field.anchor));
const value = fc.oneof(
  fc.constantFrom('', 'DRAFT', 'SUPERSEDED', 'INTERNAL', 'EXECUTIVE', '3.1', 'NONE', 'A; B;', '-----', 'TBD', '7'),
  fc.string({ maxLength: 12 }),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const lead = fc.constantFrom('', '', '', '', ' ', '   ', '\t', '> ', '\u00a0', '\u200b');

/** Lines that mean something to the parser, or nearly do. */
export const line = fc.oneof(
  fc.tuple(lead, anchor, fc.constantFrom(': ', ': ', ':', ' ', ' : '), value).map((parts) => parts.join('')),
  fc.tuple(anchor, value).map(([name, text]) => `${name.toLowerCase()}: ${text}`),
  fc.constantFrom('', '-----', '= = =', 'A TITLE', '02 / ENTRY', 'END OF RECORD', '\f', '\r'),
  value,
);

const edit = fc.record({ at: fc.noBias(fc.nat(500)), kind: fc.constantFrom('add', 'add', 'drop', 'move'), line });

function edited(text, edits) {
  const lines = text.split('\n');
  for (const { at, kind, line: added } of edits) {
    const [taken] = kind === 'add' ? [added] : lines.splice(at % lines.length, 1);
    if (kind !== 'drop') lines.splice((at * 7) % (lines.length + 1), 0, taken);
  }
  return lines.join('\n');
}

/** A record with a few lines added, dropped or moved. */
export const damaged = (options, maxLength = 4) =>
  fc.tuple(invented(options), fc.array(edit, { maxLength })).map(([one, edits]) => edited(asPlainText(one), edits));

export const anyText = fc.oneof(
  damaged(),
  fc.array(damaged(), { minLength: 2, maxLength: 3 }).map((texts) => texts.join('')),
  fc.array(line, { maxLength: 60, size: 'max' }).map((lines) => lines.join('\n')),
  fc.string({ unit: 'binary', maxLength: 200 }),
);
