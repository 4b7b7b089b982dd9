import { unionOf, type AccessClass } from '../access/classes.ts';
import type { EditorFinding } from '../findings/finding.ts';
import type { PackedMarks } from '../pages/page-marks.ts';
import type { Extraction, FragmentExtraction, ValueSource } from '../report.ts';
import type { Place } from '../text/locator.ts';
import type { PageArea } from '../text/printed.ts';
import type { DividerKind, SetAside } from '../text/source.ts';
import type { Format, Verdict } from '../verdicts.ts';

export interface PlacedValue extends Place {
  value: string;
  path: string;
}

/** What ties a record to others, and where each tie is written. */
export interface Links {
  id: PlacedValue | undefined;
  preceding: PlacedValue | undefined;
  date: string | undefined;
  /** If it is of the issuer's form. */
  version?: string;
  /** In lower case. */
  uuids: PlacedValue[];
}

/** A record with its verdict. Plain data, so that it can pass between threads. */
export interface CheckedRecord {
  /** Of a protected or denied record, only the part that may be shown. */
  id: string | null;
  /** What its own field says. */
  accessClass: string | null;
  /** What it is handled as, strictest first. */
  classes: AccessClass[];
  /** Those of its classes that are no guess. Unless it is a draft, they belong to its RECORD ID. */
  markedAs: AccessClass[];
  isDraft: boolean;
  /** Where its field ACCESS CLASSIFICATION is, or else its start. */
  classPlace: Place;
  verdict: Verdict;
  findings: EditorFinding[];
  extraction: FragmentExtraction | null;
  /** Null where a verdict stands alone, so that no chain finding may join it. */
  links: Links | null;
  firstLine: number;
  lastLine: number;
  /** What follows this line may as well be the next record's title. */
  lastValueLine: number;
  /** The line of each field, by path. Only with `detail`. */
  fieldLines?: Record<string, number>;
  /** The page of each field, if the file has pages. Only with `detail`. */
  fieldPages?: Record<string, number | null>;
  /** The values of a record that may not be extracted. They are compared, and never shown. Only with `detail`. */
  unextracted?: FragmentExtraction;
  /** What tells copies apart where there is no extraction: every value, whitespace aside. Only with `detail`. */
  wording?: string;
  /** Only with the option `sources`. */
  sources?: Record<string, ValueSource[]>;
  /** Set by `reconcile` on the one copy that stands for its ID in the chain. */
  isInChain?: boolean;
  /** The ledger has another copy in force: this one was mended, replaced, withdrawn or not chosen. */
  isOverruled?: boolean;
  /** Set by `reconcile` where its class is stricter than that of another copy, to which it does not pass. */
  hasOwnClass?: boolean;
  /** The user has confirmed its reading, in spite of its warnings. */
  isConfirmed?: boolean;
  /** No stored version holds that confirmation, so it ends with this tab. */
  isConfirmedInTab?: boolean;
}

/** The pages that may be drawn, and the places on them to cover. */
export interface PartlyShown {
  pages: number[];
  covered: PageArea[];
}

/** A document's text for showing to a person. Lines count from 1. */
export interface ShownSource {
  text: string;
  pages: { line: number; page: number }[];
  dividers: { line: number; kind: DividerKind }[];
  /** `line` is the one after which it stood, if it has one place. Text at an angle has no box that could be covered. */
  setAside: (Pick<SetAside, 'text' | 'page' | 'reason'> & { line: number | null; hasNoBox: boolean })[];
  /** The lines at which hidden text was left out. */
  hiddenAt: number[];
  /** Pages that show text which could not be read, as a scan does. */
  unreadPages: number[] | 'all';
  /** Of a PDF, and only with `detail`. */
  marks?: PackedMarks;
  /** Set if any of the text is concealed. */
  partlyShown?: PartlyShown;
  /** The classes that the document's banners name. */
  bannerClasses: AccessClass[];
}

export interface CheckedDocument {
  name: string;
  format: Format;
  sha256: string | null;
  pdfa: string | null;
  findings: EditorFinding[];
  records: CheckedRecord[];
  /** Without the text of denied records. */
  source: ShownSource | null;
  /** Set where there is text but no record. Such text can still be marked with a class, and denied. */
  unrecognized?: { classes: AccessClass[]; markedAs: AccessClass[]; isDenied: boolean };
  /** The ledger was busy, so nothing is known yet about its records' chain. */
  awaitsLedger?: boolean;
}

export type CheckedSource = Pick<CheckedDocument, 'findings' | 'records' | 'source' | 'unrecognized'>;

/** Every class in a document's text. Text that could not be checked at all is RESTRICTED. */
export const classesIn = ({
  records,
  unrecognized,
}: Pick<CheckedDocument, 'records' | 'unrecognized'>): AccessClass[] =>
  records.length > 0
    ? unionOf([...new Set(records.flatMap(({ classes }) => classes))])
    : (unrecognized?.classes ?? ['RESTRICTED']);

/** The extraction of an accepted or superseded record, which has every field. */
export const wholeExtraction = ({
  verdict,
  extraction,
}: Pick<CheckedRecord, 'verdict' | 'extraction'>): Extraction | undefined =>
  (verdict === 'accepted' || verdict === 'superseded') && extraction ? (extraction as Extraction) : undefined;
