import { groupedBy } from '../../../core/grouping.ts';
import { FIELD, type Field } from '../../../core/record/fields.ts';
import { succeeds } from '../labels.ts';
import { fieldsOfRow } from './edge-rows.ts';
import type { Row } from './rows.ts';

/** How many anchors to look past for the one that should come next: columns and running heads put others in between. */
const NEIGHBOURS = 3;

interface Occurrence {
  field: Field;
  row: Row;
  index: number;
}

/** Tells an anchor that is part of a record from the same anchor repeated in a running head. */
export class AnchorSequence {
  readonly #all: Occurrence[];
  readonly #byRow: Map<Row, Occurrence[]>;
  readonly #byField: Map<Field, Occurrence[]>;

  constructor(rows: readonly Row[]) {
    this.#all = rows
      .flatMap((row) => fieldsOfRow(row).map((field) => ({ field, row })))
      .map((found, index) => ({ ...found, index }));
    this.#byRow = groupedBy(this.#all, ({ row }) => row);
    this.#byField = groupedBy(this.#all, ({ field }) => field);
  }

  /** Whether an anchor of the row stands where the canonical order wants it. */
  fits(row: Row): boolean {
    return (this.#byRow.get(row) ?? []).some(({ field, index }) => {
      const near = (others: Occurrence[]): Field[] => {
        const fields = others
          .filter((other) => other.row !== row)
          .slice(0, NEIGHBOURS)
          .map((other) => other.field);
        return fields.includes(field) ? fields.slice(0, fields.indexOf(field)) : fields;
      };
      const after = near(this.#all.slice(index + 1, index + 12));
      const before = near(this.#all.slice(Math.max(0, index - 12), index).reverse());
      // ENTRY ID and TYPE fit after any page, in a running head too. Only the anchors that follow them are evidence.
      const opens = field === FIELD['ENTRY ID'] || field === FIELD.TYPE;
      return (
        after.some((next) => next.scope === field.scope && succeeds(field, next)) ||
        (!opens && before.some((previous) => succeeds(previous, field)))
      );
    });
  }

  /** Whether every anchor of the row also stands in another. */
  isRedundant(row: Row): boolean {
    return (this.#byRow.get(row) ?? []).every(({ field }) =>
      this.#byField.get(field)?.some((other) => other.row !== row),
    );
  }
}
