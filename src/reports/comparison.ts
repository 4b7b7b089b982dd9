// What `aurigent compare` and the library's `compare` give.
import type { CheckedDocument } from '../core/check/checked.ts';
import { describeOddOnes, comparisonsIn, type RecordComparison } from '../core/comparing/agreement.ts';
import { changedWords } from './changed-words.ts';
import { inBrief, type FieldDifference } from '../core/comparing/compare-editions.ts';
import { count, listOf, placeOf } from '../core/wording.ts';
import { printable } from './escape.ts';

export interface ComparedRecord {
  id: string;
  agree: boolean;
  files: { name: string; sha256: string | null }[];
  differences: {
    path: string;
    /** By file, and null where it lacks the field. Left out for a record that may not be extracted. */
    values?: (string | string[] | number | null)[];
    places: ({ line: number; page: number | null } | null)[];
    /** The names of the files that differ from most of the others. */
    odd: string[];
    /** The values agree, but the anchor stands in another place among the others. */
    out_of_order?: true;
  }[];
}

export interface Comparison {
  /** Those that came in more than one file, in the order of their IDs. */
  records: ComparedRecord[];
  not_compared: { name: string; id: string | null; reason: 'only file' | 'denied' | 'no record id' | 'unreadable' }[];
}

const inOrder = (documents: readonly CheckedDocument[]): RecordComparison[] =>
  [...comparisonsIn(documents).values()].sort((a, b) => (a.id < b.id ? -1 : 1));

function notCompared(
  documents: readonly CheckedDocument[],
  compared: readonly { id: string }[],
): Comparison['not_compared'] {
  const ids = new Set(compared.map(({ id }) => id));
  return documents.flatMap(({ name, records }): Comparison['not_compared'] => {
    if (records.length === 0) return [{ name, id: null, reason: 'unreadable' }];
    return records.flatMap(({ id, verdict }) => {
      if (verdict === 'denied') return { name, id, reason: 'denied' };
      return id !== null && ids.has(id) ? [] : { name, id, reason: id === null ? 'no record id' : 'only file' };
    });
  });
}

export function toComparison(documents: readonly CheckedDocument[]): Comparison {
  const records = inOrder(documents).map(({ id, files, differences }) => ({
    id,
    agree: differences.length === 0,
    files: files.map(({ name, sha256 }) => ({ name, sha256 })),
    differences: differences.map(({ path, sides, odd, kind }) => ({
      path,
      ...(sides.some((side) => side?.value !== undefined) && { values: sides.map((side) => side?.value ?? null) }),
      places: sides.map((side) => side?.place ?? null),
      odd: odd.map((index) => files[index]?.name ?? ''),
      ...(kind === 'order' && { out_of_order: true as const }),
    })),
  }));
  return { records, not_compared: notCompared(documents, records) };
}

/** A file that gave no RECORD ID may be an edition of any record, so nothing is proved while there is one. */
export const allAgree = ({ records, not_compared }: Comparison): boolean =>
  records.length > 0 &&
  records.every(({ agree }) => agree) &&
  not_compared.every(({ reason }) => reason === 'only file' || reason === 'denied');

/** What one file has of a field, with the changed words between [[ and ]]. */
export function describeSide(difference: FieldDifference, index: number): string {
  const side = difference.sides[index];
  if (!side) return 'missing';
  const words = changedWords(difference, index).map(({ text, isChanged }) => (isChanged ? `[[${text}]]` : text));
  const place = side.place && placeOf({ ...side.place, column: null });
  return [place, words.join('')].filter(Boolean).join(': ');
}

export const titleOf = ({ label, kind }: FieldDifference): string =>
  kind === 'order' ? `${label} is out of order` : label;

function describeRecord(comparison: RecordComparison): string {
  const { id, files, differences, classes } = comparison;
  const record = `${id} (${listOf(classes)})`;
  const names = files.map(({ name }) => printable(name));
  if (differences.length === 0) return `${printable(record)}: the ${files.length} files agree\n  ${names.join(', ')}`;
  const width = Math.max(...names.map(({ length }) => length));
  const lines = inBrief(differences).flatMap((difference) => [
    '',
    `  ${titleOf(difference)}`,
    ...names.map(
      (name, index) =>
        `  ${difference.odd.includes(index) ? '!' : ' '} ${name.padEnd(width)}  ${printable(describeSide(difference, index))}`,
    ),
  ]);
  return [
    `${printable(record)}: the ${files.length} files differ`,
    `  ${printable(describeOddOnes(comparison))}`,
    ...lines,
  ].join('\n');
}

const REASONS = {
  'only file': 'no other file holds this record',
  denied: 'this system is not authorized for it',
  'no record id': 'it has no RECORD ID',
  unreadable: 'no record could be read; aurigent check says why',
};

export function comparisonAsText(documents: readonly CheckedDocument[]): string {
  const compared = inOrder(documents);
  const left = notCompared(documents, compared);
  const differing = compared.filter(({ differences }) => differences.length > 0).length;
  const result =
    differing > 0
      ? `The files of ${count(differing, 'record')} differ, of ${compared.length} compared.`
      : `The files of ${count(compared.length, 'record')} agree.`;
  return `${[
    ...compared.map(describeRecord),
    left.map(({ name, reason }) => `Not compared: ${printable(name)}: ${REASONS[reason]}.`).join('\n'),
    compared.length === 0
      ? 'Nothing to compare: no RECORD ID that may be read is in more than one file.'
      : `${result}${left.length > 0 ? ` ${left.length} not compared.` : ''}`,
  ]
    .filter(Boolean)
    .join('\n\n')}\n`;
}
