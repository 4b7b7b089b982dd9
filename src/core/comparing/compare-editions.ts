// The one comparison of a record's editions, for the page, the review queue, the command and the library.
import { placeOfPart, withoutWhitespace } from '../chain/compare.ts';
import { groupedBy } from '../grouping.ts';
import { asText, type FieldValue } from '../record/field-values.ts';
import { fieldPath, type Field } from '../record/fields.ts';
import type { Edition, EditionField, FieldPlace } from './editions.ts';

/** What one edition has of a field. */
export interface Side {
  /** In that edition, whose entries may be numbered otherwise. */
  path: string;
  place: FieldPlace | null;
  /** Left out if any of the editions may not be extracted. */
  value?: FieldValue;
  /** The same for all that say the same. */
  wording: number;
}

export interface FieldDifference {
  path: string;
  /** Such as “EFFECT of entry 2”. */
  label: string;
  /** From 0, or -1 for a field of the record itself. */
  entry: number;
  /** `entry`: some editions lack the whole entry. `order`: the values agree, but the anchor stands elsewhere. */
  kind: 'value' | 'entry' | 'order';
  /** By edition. Null where it lacks the field. */
  sides: (Side | null)[];
  /** The editions that differ from most of the others. None, if there is no majority. */
  odd: number[];
}

const entryOf = ({ path }: EditionField): number => Number(/^entry\[(\d+)/.exec(path)?.[1] ?? -1);

/** For each edition, the common number of each of its entries. One that is missing in the middle shifts no other. */
function alignedEntries(editions: readonly Edition[]): number[][] {
  const lists = editions.map(({ fields }) =>
    [...groupedBy(fields, entryOf)].flatMap(([entry, own]) =>
      entry < 0 ? [] : withoutWhitespace(asText(own.find(({ field }) => field.anchor === 'ENTRY ID')?.value ?? '')),
    ),
  );
  const [fullest = []] = lists.toSorted((a, b) => b.length - a.length || (a.join() < b.join() ? -1 : 1));
  const places = new Map(fullest.map((id, index) => [id, index]));
  return lists.map((ids) => {
    const found = ids.map((id) => places.get(id) ?? -1);
    const isInOrder = found.every((place, index) => place > (found[index - 1] ?? -1));
    return isInOrder ? found : [...ids.keys()];
  });
}

interface Row {
  field: Field;
  entry: number;
  cells: (EditionField | undefined)[];
}

function rowsOf(editions: readonly Edition[]): Row[] {
  const aligned = alignedEntries(editions);
  const rows = new Map<string, Row>();
  for (const [index, { fields }] of editions.entries())
    for (const cell of fields) {
      const entry = aligned[index]?.[entryOf(cell)] ?? entryOf(cell);
      const path = fieldPath(cell.field, entry);
      const row = rows.get(path) ?? { field: cell.field, entry, cells: editions.map(() => undefined) };
      row.cells[index] = cell;
      rows.set(path, row);
    }
  return [...rows.values()].sort((a, b) => a.entry - b.entry || a.field.rank - b.field.rank);
}

/** Of the fields that all editions have: the place in one edition of each that stands too early there, and else -1. */
function movesIn(common: readonly Row[], edition: number): Map<Row, number> {
  const lineOf = ({ cells }: Row): number => cells[edition]?.place?.line ?? 0;
  const ordered = [...common.entries()].sort(([, a], [, b]) => lineOf(a) - lineOf(b));
  return new Map(ordered.map(([index, row], at) => [row, (ordered[at + 1]?.[0] ?? Infinity) < index ? at : -1]));
}

const differ = (keys: readonly unknown[]): boolean => keys.some((key) => key !== keys[0]);

/** `normalize` says what does not count as a difference. The order of the editions decides nothing. */
export function compareEditions(editions: readonly Edition[], normalize = withoutWhitespace): FieldDifference[] {
  const rows = rowsOf(editions);
  const showsValues = editions.every(({ isExtracted }) => isExtracted);
  const common = rows.filter(({ cells }) => cells.every((cell) => cell?.place));
  const moves = editions.map((_, index) => movesIn(common, index));
  const entries = editions.map((_, index) => new Set(rows.flatMap((row) => (row.cells[index] ? row.entry : []))));
  return rows.flatMap((row): FieldDifference[] => {
    const { field, entry, cells } = row;
    const texts = cells.map((cell) => cell && asText(cell.value));
    const values = differ(texts) ? texts.map((text) => text && normalize(text)) : texts;
    const keys = differ(values) ? values : moves.map((moved) => moved.get(row));
    if (!differ(keys)) return [];
    const alike = groupedBy([...keys.keys()], (index) => keys[index]);
    const most = [...alike.values()].find(({ length }) => length * 2 > keys.length);
    const odd = most ? [...alike.values()].filter((own) => own !== most).flat() : [];
    const path = fieldPath(field, entry);
    const lacksEntry = entry >= 0 && entries.some((own) => !own.has(entry));
    const sides = cells.map((cell, index): Side | null => {
      if (!cell) return null;
      const side = { path: cell.path, place: cell.place ?? null, wording: alike.get(keys[index])?.[0] ?? index };
      return showsValues ? { ...side, value: cell.value } : side;
    });
    const isOnlyMissing = lacksEntry && !differ(values.filter((value) => value !== undefined));
    const kind = !differ(values) ? 'order' : isOnlyMissing ? 'entry' : 'value';
    return [{ path, label: placeOfPart({ path, label: field.anchor }), entry, kind, sides, odd }];
  });
}

/** The differences as a person counts them: a missing entry is one, at its first field. */
export function inBrief(differences: readonly FieldDifference[]): FieldDifference[] {
  const missing = new Set<number>();
  return differences.flatMap((one) => {
    if (one.kind !== 'entry') return one;
    const isFirst = !missing.has(one.entry);
    missing.add(one.entry);
    return isFirst ? { ...one, label: `Entry ${one.entry + 1}` } : [];
  });
}
