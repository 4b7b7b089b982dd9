import { BODY_FIELDS, FIELD, FIELDS } from '../record/fields.ts';
import type { Source } from '../text/source.ts';
import { slotOf, type Gap, type Group, type ParsedRecord, type Slot } from './model.ts';
import { findHeaders } from './record-starts.ts';
import { scan, type AnchorToken, type DividerToken, type Token } from './scan.ts';

const ENTRY_ID = FIELD['ENTRY ID'];
/** This many entry fields with no ENTRY ID are an entry that has lost it. Fewer are stray text. */
const FIELDS_OF_AN_ENTRY = 4;

const newGroup = (index: number, start: number): Group => ({
  index,
  start,
  end: start,
  slots: [],
  first: new Array<Slot | undefined>(FIELDS.length),
});

/** Deals tokens out to records, entries and fields, by rules 01 to 03. */
class Assembler {
  readonly #text: string;
  readonly #tokens: readonly Token[];
  readonly #headers: ReadonlyMap<Token, number>;
  #record: ParsedRecord | undefined;
  #entry: Group | undefined;
  #slot: Slot | undefined;
  #gap: Gap | undefined;
  /** The entry's body labels in canonical order, if it has all three in that order. */
  #orderedLabels: Token[] = [];
  /** Tokens before this index are known not to begin an entry of their own. */
  #lookedAheadTo = 0;

  constructor(source: Pick<Source, 'text' | 'dividers'>, bareLabels: boolean) {
    this.#text = source.text;
    this.#tokens = scan(source, bareLabels);
    this.#headers = findHeaders(source.text, this.#tokens);
  }

  *records(): Generator<ParsedRecord> {
    for (let index = 0; index < this.#tokens.length; index++) {
      const token = this.#tokens[index] as Token;
      if (token.kind !== 'anchor') {
        this.#takeDivider(token);
        continue;
      }
      const nextStart = this.#entry && token.field.scope === 'record' ? this.#headers.get(token) : undefined;
      if (this.#record && nextStart !== undefined) yield this.#finish(this.#record, nextStart);
      const start = nextStart ?? 0;
      this.#record ??= {
        start,
        end: start,
        contentEnd: start,
        header: newGroup(-1, start),
        entries: [],
        orphans: [],
        gaps: [],
      };
      this.#takeAnchor(this.#record, token, index);
    }
    if (this.#record) yield this.#finish(this.#record, this.#text.length);
  }

  #takeDivider(divider: DividerToken): void {
    if (!this.#record) return;
    if (divider.kind === 'underline') {
      if (this.#slot && !this.#slot.literals) {
        this.#slot.valueStart = divider.end;
        return;
      }
    }
    this.#closeAt(divider.start);
    this.#gap = { divider, start: divider.end, end: divider.end };
    this.#record.gaps.push(this.#gap);
  }

  #takeAnchor(record: ParsedRecord, token: AnchorToken, index: number): void {
    const { field, start, end, underscored, valueStart } = token;
    if (this.#slot?.field.kind === 'body' && !this.#isLiveInBody(token)) {
      (this.#slot.literals ??= []).push(token);
      return;
    }
    const previousStart = (this.#slot ?? this.#gap?.divider)?.start ?? record.start;
    this.#closeAt(start);
    // An entry that lacks its ENTRY ID starts early enough to take in a near miss of it.
    if (field === ENTRY_ID) this.#beginEntry(record, start, index);
    else if (field.scope === 'entry' && this.#beginsEntryWithoutId(token, index))
      this.#beginEntry(record, previousStart, index);

    this.#slot = { field, start, end, underscored, valueStart, literals: undefined };
    const group = field.scope === 'record' ? record.header : this.#entry;
    (group?.slots ?? record.orphans).push(this.#slot);
    if (group) group.first[field.rank] ??= this.#slot;
  }

  #isLiveInBody(token: AnchorToken): boolean {
    if (token.field === ENTRY_ID) return true;
    if (token.field.kind !== 'body' || !this.#entry) return false;
    return this.#orderedLabels.length > 0 ? this.#orderedLabels.includes(token) : !slotOf(this.#entry, token.field);
  }

  #beginsEntryWithoutId(token: AnchorToken, index: number): boolean {
    const entry = this.#entry;
    const couldContinue = entry && !(slotOf(entry, token.field) && BODY_FIELDS.some((field) => slotOf(entry, field)));
    if (couldContinue || index < this.#lookedAheadTo) return false;
    const ahead = this.#anchorsOfEntry(index);
    this.#lookedAheadTo = index + ahead.length;
    const fields = new Set(ahead.map(({ field }) => field).filter(({ scope }) => scope === 'entry'));
    if (fields.size >= FIELDS_OF_AN_ENTRY) return true;
    if (entry) return false;
    const nothingFollows = ahead.at(-1) === this.#tokens.findLast(({ kind }) => kind === 'anchor');
    return nothingFollows || BODY_FIELDS.some((field) => fields.has(field));
  }

  /** The anchors from `index` up to the next entry or record. */
  #anchorsOfEntry(index: number): AnchorToken[] {
    const anchors: AnchorToken[] = [];
    for (let next = index; next < this.#tokens.length; next++) {
      const token = this.#tokens[next];
      if (token?.kind !== 'anchor') continue;
      const endsEntry = token.field === ENTRY_ID || (token.field.scope === 'record' && this.#headers.has(token));
      if (endsEntry && next > index) break;
      anchors.push(token);
    }
    return anchors;
  }

  #beginEntry(record: ParsedRecord, start: number, index: number): void {
    (this.#entry ?? record.header).end = this.#tokens[index]?.start ?? start;
    this.#entry = newGroup(record.entries.length, start);
    record.entries.push(this.#entry);
    const labels: Token[] = [];
    for (const token of this.#anchorsOfEntry(index)) if (token.field === BODY_FIELDS[labels.length]) labels.push(token);
    this.#orderedLabels = labels.length === BODY_FIELDS.length ? labels : [];
  }

  #closeAt(offset: number): void {
    const open = this.#slot ?? this.#gap;
    if (open) open.end = Math.max(offset, this.#slot?.valueStart ?? open.start);
    if (this.#slot && this.#record) this.#record.contentEnd = this.#slot.end;
    this.#slot = this.#gap = undefined;
  }

  #finish(record: ParsedRecord, end: number): ParsedRecord {
    this.#closeAt(end);
    record.end = (this.#entry ?? record.header).end = end;
    this.#record = this.#entry = undefined;
    return record;
  }
}

/** The records of a source, one at a time. Their spans cover all of the text, or there are none. */
export const parseRecords = (source: Pick<Source, 'text' | 'dividers'>, bareLabels = false): Generator<ParsedRecord> =>
  new Assembler(source, bareLabels).records();
