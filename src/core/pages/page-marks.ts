import type { PageArea } from '../text/printed.ts';

/** What a stretch of print was read as. `record` counts from 0 in its document. */
export type MarkRole = { kind: 'label' | 'value'; record: number; path: string } | { kind: 'left out'; reason: string };

/** A stretch of print, with its role and its place in the text as read. What is not in that text has line 0. */
export interface Mark extends PageArea {
  role: MarkRole;
  line: number;
  column: number;
  length: number;
}

/** A document's marks in the order of reading. As objects, those of a large batch would take hundreds of megabytes. */
export interface PackedMarks {
  numbers: Float32Array;
  roles: MarkRole[];
}

const NUMBERS_A_MARK = 9;

export function packMarks(marks: readonly Mark[]): PackedMarks {
  const numbers = new Float32Array(marks.length * NUMBERS_A_MARK);
  const roles = new Map<MarkRole, number>();
  for (const [index, { role, page, line, column, length, box }] of marks.entries()) {
    if (!roles.has(role)) roles.set(role, roles.size);
    numbers.set([roles.get(role) ?? 0, page, line, column, length, ...box], index * NUMBERS_A_MARK);
  }
  return { numbers, roles: [...roles.keys()] };
}

/** The marks that pass a test. Marks of one label or value share their `role` object. */
export function marksWhere(
  { numbers, roles }: PackedMarks,
  test: (role: MarkRole, page: number, line: number) => boolean,
): Mark[] {
  const marks: Mark[] = [];
  for (let at = 0; at < numbers.length; at += NUMBERS_A_MARK) {
    const role = roles[numbers[at] ?? 0] as MarkRole;
    if (!test(role, numbers[at + 1] ?? 0, numbers[at + 2] ?? 0)) continue;
    const [page = 0, line = 0, column = 0, length = 0, ...box] = numbers.subarray(at + 1, at + NUMBERS_A_MARK);
    marks.push({ role, page, line, column, length, box: box as Mark['box'] });
  }
  return marks;
}

/**
 * The mark at a finding's place in the text as read. A blank line has none, so the next line stands in for it. What
 * spans a label and its value is about the value.
 */
export function markAt(
  packed: PackedMarks,
  place: { line: number | null; column: number | null; length?: number },
): Mark | undefined {
  const wanted = place.line;
  const column = place.column ?? 1;
  if (wanted === null) return undefined;
  const near = marksWhere(packed, (_role, _page, line) => line === wanted || line === wanted + 1);
  const onLine = near.filter(({ line }) => line === wanted);
  const reach = column + (place.length ?? 0);
  const [first, second] = onLine.filter((mark) => column < mark.column + mark.length);
  return (first?.role.kind === 'label' && second && second.column < reach ? second : first) ?? onLine.at(-1) ?? near[0];
}
