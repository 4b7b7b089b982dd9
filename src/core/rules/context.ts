import { createFinding, type EditorFinding, type Fix } from '../findings/finding.ts';
import type { FindingCode } from '../findings/registry.ts';
import { LIMITS } from '../limits.ts';
import { groupsOf, type Absence, type Group, type ParsedRecord, type Slot } from '../parse/model.ts';
import type { Span } from '../parse/scan.ts';
import { readValue, type Value } from '../parse/values.ts';
import { FIELD, FIELDS, fieldPath, type AnchorName, type Field } from '../record/fields.ts';
import { lineEndAt, lineStartAt, type Locator } from '../text/locator.ts';
import type { Source } from '../text/source.ts';
import { count } from '../wording.ts';

/** A field that a record has, and its value. */
export interface ParsedField {
  field: Field;
  group: Group;
  slot: Slot;
  value: Value;
}

export interface Target extends Span {
  path?: string;
}

export type RuleFunction = (context: RuleContext) => void;

const cellOf = (group: Group, field: Field): number => (group.index + 1) * FIELDS.length + field.rank;

/** One record, as the rules see it, and the place where they report. */
export class RuleContext {
  readonly text: string;
  readonly findings: EditorFinding[] = [];
  /** Every field's first occurrence, header first. */
  readonly fields: ParsedField[] = [];
  /** The same, by `cellOf`. */
  readonly #table: (ParsedField | undefined)[];
  readonly #reported = new Map<FindingCode, number>();

  constructor(
    readonly source: Source,
    readonly locator: Locator,
    readonly record: ParsedRecord,
    readonly absences: readonly Absence[],
    readonly fragment: boolean,
  ) {
    this.text = source.text;
    this.#table = new Array<ParsedField | undefined>((record.entries.length + 1) * FIELDS.length);
    for (const group of groupsOf(record)) {
      for (const slot of group.first) {
        if (!slot) continue;
        const parsedField = { field: slot.field, group, slot, value: readValue(source, slot) };
        this.fields.push(parsedField);
        this.#table[cellOf(group, slot.field)] = parsedField;
      }
    }
  }

  get(anchor: AnchorName, group: Group = this.record.header): ParsedField | undefined {
    return this.#table[cellOf(group, FIELD[anchor])];
  }

  /** A field of every entry that has it. */
  inEntries(anchor: AnchorName): ParsedField[] {
    return this.record.entries
      .map((entry) => this.get(anchor, entry))
      .filter((parsedField) => parsedField !== undefined);
  }

  /** Every value given for one of the record's own fields, repeats included. */
  allValues(anchor: AnchorName): string[] {
    const slots = this.record.header.slots.filter(({ field }) => field.anchor === anchor);
    return slots.map((slot) => readValue(this.source, slot).text);
  }

  /** Points at a field's value, or at its anchor if it has none. */
  atValue({ field, group, slot, value }: ParsedField): Target {
    const { start, end } = value.text === '' ? { start: slot.start, end: slot.valueStart } : value;
    return { start, end, path: fieldPath(field, group.index) };
  }

  atAnchor({ field, start, valueStart }: Pick<Slot, 'field' | 'start' | 'valueStart'>, group: Group): Target {
    return { start, end: valueStart, path: fieldPath(field, Math.max(0, group.index)) };
  }

  lineOf(offset: number): number {
    return this.locator.lineOf(offset);
  }

  /** An edit that swaps a span within one line for other text. */
  edit({ start, end }: Span, replacement: string): Fix['edits'][number] {
    const { text } = this;
    const edited = text.slice(lineStartAt(text, start), start) + replacement + text.slice(end, lineEndAt(text, end));
    return { line: this.lineOf(start), text: edited };
  }

  report(code: FindingCode, target: Target, message: string, fix?: Fix): EditorFinding | undefined {
    const seen = (this.#reported.get(code) ?? 0) + 1;
    this.#reported.set(code, seen);
    if (seen === LIMITS.findingsPerCode + 1) {
      const message = `Only the first ${count(LIMITS.findingsPerCode, `${code} finding`)} are listed; more follow from here.`;
      this.findings.push(createFinding('FINDINGS_OMITTED', message, this.locator.placeOf(target.start)));
    }
    if (seen > LIMITS.findingsPerCode) return undefined;
    const found = createFinding(code, message, { ...this.locator.placeOf(target.start), path: target.path });
    const length = Math.min(target.end, lineEndAt(this.text, target.start)) - target.start;
    if (length > 0) found.length = length;
    if (fix) found.fix = fix;
    this.findings.push(found);
    return found;
  }
}
