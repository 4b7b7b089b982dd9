import type { Field } from '../record/fields.ts';
import type { NearMiss } from './near-miss.ts';
import type { AnchorToken, DividerToken, Span } from './scan.ts';

/** A live anchor, and the text that it governs up to `end`. */
export interface Slot extends Span {
  field: Field;
  underscored: boolean;
  valueStart: number;
  /** Anchors inside a body, which are part of its text. */
  literals: AnchorToken[] | undefined;
}

/** A record's own fields, or one entry's. */
export interface Group extends Span {
  /** The entry's position in its record; -1 for the record's own fields. */
  index: number;
  /** In the order of the text, repeats included. */
  slots: Slot[];
  /** The first slot of each field, by the field's rank. */
  first: (Slot | undefined)[];
}

/** A divider, and the text between it and the next token. */
export interface Gap extends Span {
  divider: DividerToken;
}

export interface Absence {
  field: Field;
  group: Group;
  /** The lines that could have been meant as this anchor, likeliest first. */
  nearMisses: NearMiss[];
  /** The anchor itself, where it stands in a body and so does not count. */
  literal: AnchorToken | undefined;
}

export interface ParsedRecord extends Span {
  header: Group;
  entries: Group[];
  /** Entry fields that come before any entry. */
  orphans: Slot[];
  gaps: Gap[];
  /** Where the last value ends. What follows may as well be the next record's title. */
  contentEnd: number;
  /** Where text begins that was read as the end of the last body, but may be closing matter. */
  doubtfulEnd?: number;
}

export const slotOf = (group: Group, field: Field): Slot | undefined => group.first[field.rank];

export const groupsOf = (record: ParsedRecord): Group[] => [record.header, ...record.entries];
