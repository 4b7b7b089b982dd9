import type { FindingCode } from '../findings/registry.ts';
import { firstInvisible, isPlain, normalizeText, withLineFeeds } from './normalize.ts';
import { placeInLine, type PageArea, type Printed, type PrintedSpan } from './printed.ts';

/** What a formatted document shows by layout alone: a drawn rule, a heading, or a page's closing matter. */
export type DividerKind = 'rule' | 'heading' | 'closing';

/** Something a reader has to say about a file. It goes to the record at `offset`, or else to the document. */
export interface ReaderFinding {
  code: FindingCode;
  /** Never quotes the document unless there is an `offset`: the text could be a denied record's. */
  message: string;
  offset?: number;
  page?: number;
}

/** A line as a person reads it, however many times the layout wrapped it. Columns count from 0. */
export interface Line {
  text: string;
  page?: number;
  divider?: DividerKind;
  /** Where soft wraps were undone, and on which page the text went on. */
  wraps?: { column: number; page: number }[];
  /** Hidden text that was left out at or after this line. */
  hidden?: string[];
  /** Where in the line the first of it was, if that is known. */
  hiddenColumn?: number;
  findings?: { code: FindingCode; message: string; column?: number }[];
  /** Where a PDF has its text, in the order of reading. */
  printed?: Printed[];
  /** Of a line with links or menu items: its text with a tab in the place of each. */
  outsideLinks?: string;
  /** The mistyped label that opens it, while a reader has put the anchor in its place. */
  writtenLabel?: string;
  /** It is an item of a list, or a cell of a table of data. */
  isListed?: boolean;
  /** What was set aside between this line and the next. */
  followedBy?: SetAside[];
}

export const SET_ASIDE_REASONS = {
  furniture: 'Header or footer',
  watermark: 'Watermark or stamp',
  'line numbers': 'Line numbers',
  navigation: 'Navigation',
  contents: 'Table of contents',
  link: 'Button or link',
  footnote: 'Footnote',
  'side box': 'Side box',
  aside: 'Note beside the text',
  'house style': 'House style',
};

/** Running headers, footers and the like: visible, but not part of the record. */
export interface SetAside {
  text: string;
  page: number | null;
  reason: keyof typeof SET_ASIDE_REASONS;
  /** As for a line. */
  outsideLinks?: string;
  /** Where a PDF has it. Text at an angle has no areas. */
  areas?: PageArea[];
  /** In the line after which it stood, unless it stood before all text or has no one place. */
  offset?: number;
}

/** Words that a person sees, but not in the flow of the text: a stamp, a drawing, a frame or a page's title. */
export type Overlay = Pick<SetAside, 'text' | 'page' | 'outsideLinks'>;

/** A document as read: one normalized text, and what its layout added, by offset into that text. */
export interface Source {
  text: string;
  /** Where lines were cut out: for each line of the text as it was read, where it or the next one starts now. */
  lineStarts?: number[];
  /** Keyed by the offset of the line's start. */
  dividers: Map<number, DividerKind>;
  pages: { offset: number; page: number }[];
  hidden: { offset: number; text: string }[];
  findings: ReaderFinding[];
  setAside: SetAside[];
  overlays: Overlay[];
  /** What lines say of themselves, by their offsets. */
  outsideLinks: Map<number, string>;
  listed: Set<number>;
  /** Its reader has told paragraphs and furniture apart. In plain text, nothing has. */
  isFormatted: boolean;
  /** It is the text of a mail, so the sender's own words may follow a record. */
  isMail?: boolean;
  /** Where a PDF has each stretch of the text, and where it has text that cannot be seen. */
  printed: PrintedSpan[];
  hiddenAreas: PageArea[];
  /** Of a PDF, with the pages that have no text. */
  pageCount?: number;
  /** For proofreading a PDF, whose words may have been broken. No other format waits for the dictionary. */
  isWord?: (word: string) => boolean;
  /** What kept the reader from some of the text. If no record is found, this is given as the cause. */
  obstacle?: string;
  /** Known to hold no control character or no-break space, which saves looking for them again. */
  plain?: boolean;
}

const emptySource = (text: string): Source => ({
  text,
  dividers: new Map(),
  pages: [],
  hidden: [],
  findings: [],
  setAside: [],
  overlays: [],
  outsideLinks: new Map(),
  listed: new Set(),
  isFormatted: false,
  printed: [],
  hiddenAreas: [],
});

export function sourceFromText(raw: string): Source {
  const unmarked = raw.startsWith('\ufeff') ? raw.slice(1) : raw;
  if (isPlain(unmarked)) return { ...emptySource(withLineFeeds(unmarked)), plain: true };
  const source = emptySource(normalizeText(unmarked));
  const invisible = source.text.length === unmarked.length ? -1 : firstInvisible(unmarked);
  if (invisible >= 0) {
    source.findings.push({
      code: 'INVISIBLE_CHARACTERS',
      message:
        'Invisible characters (zero-width spaces, soft hyphens, or marks of direction or byte order) were dropped, first here.',
      offset: normalizeText(unmarked.slice(0, invisible)).length,
    });
  }
  return source;
}

export function sourceFromLines(lines: readonly Line[]): Source {
  const source = { ...emptySource(''), isFormatted: true };
  const texts: string[] = [];
  let offset = 0;
  const turnTo = (page: number | undefined, at: number): void => {
    if (page !== undefined && page !== source.pages.at(-1)?.page) source.pages.push({ offset: at, page });
  };
  for (const line of lines) {
    const text = normalizeText(line.text).replaceAll('\n', ' ');
    const offsetOf = (column = 0): number => offset + Math.min(column, text.length);
    turnTo(line.page, offset);
    for (const wrap of line.wraps ?? []) turnTo(wrap.page, offsetOf(wrap.column));
    if (line.divider) source.dividers.set(offset, line.divider);
    if (line.outsideLinks !== undefined) source.outsideLinks.set(offset, line.outsideLinks);
    if (line.isListed) source.listed.add(offset);
    for (const hidden of line.hidden?.map(normalizeText) ?? [])
      if (hidden.trim() !== '') source.hidden.push({ offset: offsetOf(line.hiddenColumn), text: hidden });
    for (const { code, message, column } of line.findings ?? []) {
      source.findings.push({ code, message, offset: offsetOf(column) });
    }
    if (line.printed) for (const span of placeInLine(line.printed, text, offset)) source.printed.push(span);
    for (const setAside of line.followedBy ?? []) setAside.offset = offset;
    texts.push(text);
    offset += text.length + 1;
  }
  source.text = texts.join('\n');
  return source;
}
