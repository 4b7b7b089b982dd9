import { fieldPath } from '../record/fields.ts';
import type { RuleContext } from '../rules/context.ts';
import type { Locator } from '../text/locator.ts';
import { spansBetween, type PageArea, type PrintedSpan } from '../text/printed.ts';
import { SET_ASIDE_REASONS, type Source } from '../text/source.ts';
import { packMarks, type Mark, type MarkRole, type PackedMarks } from './page-marks.ts';

const leftOut = (reason: string): MarkRole => ({ kind: 'left out', reason });

const LOOSE = {
  heading: leftOut('Heading'),
  title: leftOut('Before the first field'),
  closing: leftOut('After the end of the record'),
  stray: leftOut('In no field'),
};

/** Gives every stretch of a PDF's print the role that it has in the records. */
export class Marker {
  readonly #roles = new Map<PrintedSpan, MarkRole>();

  constructor(
    private readonly source: Source,
    private readonly locator: Locator,
  ) {}

  addRecord({ fields, record }: RuleContext, index: number): void {
    const give = (start: number, end: number, role: MarkRole): void => {
      for (const span of spansBetween(this.source.printed, start, end)) this.#roles.set(span, role);
    };
    give(record.start, record.header.slots[0]?.start ?? 0, LOOSE.title);
    give(record.contentEnd, record.end, LOOSE.closing);
    for (const { divider } of record.gaps)
      if (divider.kind !== 'closing') give(divider.start, divider.end, LOOSE.heading);
    for (const { field, group, slot, value } of fields) {
      const path = fieldPath(field, group.index);
      give(slot.start, slot.valueStart, { kind: 'label', record: index, path });
      give(value.start, value.end, { kind: 'value', record: index, path });
    }
  }

  finish(): PackedMarks {
    const { printed, setAside, hiddenAreas } = this.source;
    const marks = printed.map((span): Mark => {
      const { line, column } = this.locator.placeOf(span.start);
      const role = this.#roles.get(span) ?? LOOSE.stray;
      return { role, page: span.page, box: span.box, line, column, length: span.end - span.start };
    });
    const add = (areas: readonly PageArea[], role: MarkRole): void => {
      for (const { page, box } of areas) marks.push({ role, page, box, line: 0, column: 0, length: 0 });
    };
    for (const { areas = [], reason } of setAside) add(areas, leftOut(SET_ASIDE_REASONS[reason]));
    add(hiddenAreas, leftOut('Hidden text'));
    return packMarks(marks);
  }
}
