import type { Span } from '../parse/scan.ts';
import { FIELD } from '../record/fields.ts';
import { parseEntryId } from '../record/ids.ts';
import type { RuleContext } from '../rules/context.ts';
import { lastAtOrBefore, lineEndAt, lineStartAt } from '../text/locator.ts';
import type { Source } from '../text/source.ts';
import { classOfValue, shownId, strictest, unionOf, type AccessClass, type Classes } from './classes.ts';
import {
  banners,
  classOfBanner,
  classesOfFurniture,
  classificationLines,
  entriesOfOtherRecords,
  type Mark,
} from './marks.ts';

/** How a record must be handled. The verdict, concealment, storage and every export go by this alone. */
export interface Classification {
  /** The values of its own field, in capitals. */
  stated: string[];
  marks: Mark[];
  classes: AccessClass[];
}

/** The marks that reach a record from outside its text. */
export interface OuterMarks {
  /** What headers, footers and watermarks say, by page. Those of a format without pages are under null. */
  furniture: ReadonlyMap<number | null, Classes>;
  /** What the document said that this text was taken from. */
  inherited: Classes;
}

export function outerMarksOf({ setAside }: Pick<Source, 'setAside'>, inherited: Classes = []): OuterMarks {
  const furniture = new Map<number | null, Classes>();
  for (const { text, page, reason } of setAside) {
    const classes = reason === 'navigation' || reason === 'contents' ? [] : classesOfFurniture(text);
    if (classes.length > 0) furniture.set(page, unionOf(classes, furniture.get(page) ?? []));
  }
  return { furniture, inherited };
}

export const classesOutsideText = ({ furniture, inherited }: OuterMarks): AccessClass[] =>
  unionOf(inherited, ...furniture.values());

const statedBy = (context: RuleContext): string[] =>
  context.allValues('ACCESS CLASSIFICATION').map((value) => value.toUpperCase());

const firstAnchorOf = ({ record }: RuleContext): number =>
  Math.min(
    ...[record.header.slots, record.orphans, record.entries[0]?.slots].map((slots) => slots?.[0]?.start ?? Infinity),
  );

const CLASS_IN_CAPITALS = /RESTRICTED|INTERNAL|EXECUTIVE/g;
const ENDS_A_PARAGRAPH = /(?:\n\s*|[.!?]["”’)]? *)\n$/;

/** Copying a document's text leaves its banners between the fields, or in the middle of a body. */
function bannersAmongFields(context: RuleContext, { start, end }: Span): Mark[] {
  const { text } = context;
  const marks: Mark[] = [];
  let lineEnd = -1;
  let values: Span[] | undefined;
  for (const { index } of text.slice(start, end).matchAll(CLASS_IN_CAPITALS)) {
    if (start + index < lineEnd) continue;
    const offset = lineStartAt(text, start + index);
    lineEnd = lineEndAt(text, offset);
    const accessClass = classOfBanner(text.slice(offset, lineEnd));
    if (!accessClass) continue;
    values ??= context.fields.map(({ value }) => value).sort((a, b) => a.start - b.start);
    const value = values[lastAtOrBefore(values, start + index, (span) => span.start)];
    // "SUBJECT: QUAY ACCESS\nRESTRICTED" is one value on two lines.
    const continuesValue =
      value !== undefined &&
      offset < value.end &&
      (value.start >= offset || !ENDS_A_PARAGRAPH.test(text.slice(Math.max(0, offset - 8), offset)));
    if (!continuesValue) marks.push({ accessClass, kind: 'banner', offset });
  }
  return marks;
}

const marksOutsideValues = (text: string, span: Span): Mark[] =>
  span.end > span.start ? [...classificationLines(text, span), ...banners(text, span)] : [];

/** Where the text begins that may as well be the next record's title: after the last value, or a banner that ends it. */
function endOfOwnText({ text, record }: RuleContext): number {
  const lastLine = lineStartAt(text, record.start + text.slice(record.start, record.contentEnd).trimEnd().length);
  const endsWithBanner =
    classOfBanner(text.slice(lastLine, record.contentEnd)) &&
    /[.!?]["”’)]?\s*$|\n\s*\n$/.test(text.slice(Math.max(0, lastLine - 8), lastLine));
  return endsWithBanner ? lastLine : record.contentEnd;
}

/**
 * A mark between two records could belong to either, so it marks both. But where only one of the two states that
 * class in its own field, the mark is that one's.
 */
function marksBetween(earlier: RuleContext, later: RuleContext, neighbour: RuleContext): Mark[] {
  const marks = marksOutsideValues(earlier.text, { start: endOfOwnText(earlier), end: firstAnchorOf(later) });
  return marks.filter(({ accessClass }) => !statedBy(neighbour).includes(accessClass));
}

function marksOfFurniture(context: RuleContext, { furniture }: OuterMarks, fieldStart: number): Mark[] {
  if (furniture.size === 0) return [];
  const { source, record } = context;
  const start = firstAnchorOf(context);
  const pageAt = (offset: number): number => lastAtOrBefore(source.pages, offset, (page) => page.offset);
  const own = source.pages.slice(Math.max(0, pageAt(start)), pageAt(record.contentEnd - 1) + 1);
  // A cover's banner speaks for the first record, and a back page's for the last.
  const from = record.start === 0 ? 0 : (own[0]?.page ?? 0);
  const to = record.end === source.text.length ? Infinity : (own.at(-1)?.page ?? Infinity);
  return [...furniture]
    .filter(([page]) => page === null || (page >= from && page <= to))
    .flatMap(([page, classes]) => {
      const offset = Math.max(fieldStart, own.find((one) => one.page === page)?.offset ?? 0);
      return classes.map((accessClass): Mark => ({ accessClass, kind: 'furniture', offset }));
    });
}

/** An entry that names another record and also breaks the numbering has lost its own header. A typo does only one. */
function liveForeignEntry(context: RuleContext, ownId: string): Mark[] {
  let previous = context.fragment ? undefined : 0;
  for (const { value, group } of context.inEntries('ENTRY ID')) {
    // An entry that has lost its line breaks is all inside its ID.
    const entryId = parseEntryId(value.text.split(/\s/, 1)[0] ?? '') ?? parseEntryId(value.text);
    if (!entryId) {
      previous = (previous ?? 0) + 1;
      continue;
    }
    const follows = previous === undefined || entryId.number === previous + 1 || entryId.number === group.index + 1;
    const isForeign = entryId.recordId !== ownId && shownId(entryId.recordId) !== shownId(ownId);
    if (isForeign && !follows) return [{ accessClass: 'RESTRICTED', kind: 'foreign entry', offset: value.start }];
    previous = entryId.number;
  }
  return [];
}

/** Quoted entries are covered by the classification line that was quoted with them. Without one they are RESTRICTED. */
function quotedForeignEntry(entries: ReturnType<typeof entriesOfOtherRecords>, marks: readonly Mark[]): Mark[] {
  const lines = marks.filter(({ kind }) => kind === 'line').sort((a, b) => a.offset - b.offset);
  const covered = new Set<string>();
  let lastLineUsed = -1;
  for (const { recordId, offset } of entries) {
    if (covered.has(recordId)) continue;
    const line = lastAtOrBefore(lines, offset, (mark) => mark.offset);
    if (line === lastLineUsed) return [{ accessClass: 'RESTRICTED', kind: 'foreign entry', offset }];
    covered.add(recordId);
    lastLineUsed = line;
  }
  return [];
}

/** A mistyped label among the record's own fields still says what its class is. One in its title may be a quotation. */
function hasMistypedField(context: RuleContext, marks: readonly Mark[]): boolean {
  const absence = context.absences.find(({ field }) => field === FIELD['ACCESS CLASSIFICATION']);
  return (absence?.nearMisses ?? []).some(
    ({ start, end, labelStart }) =>
      start > firstAnchorOf(context) &&
      !context.text.slice(start, labelStart).includes('>') &&
      marks.some(({ offset }) => start <= offset && offset < end),
  );
}

/** Finds every class that a record is marked with. Its neighbours are the records before and after it in the file. */
export function classify(
  context: RuleContext,
  { previous, next }: { previous?: RuleContext; next?: RuleContext },
  outer: OuterMarks,
): Classification {
  const { text, record } = context;
  const own = { start: firstAnchorOf(context), end: endOfOwnText(context) };
  const fields = record.header.slots.filter(({ field }) => field === FIELD['ACCESS CLASSIFICATION']);
  const fieldStart = fields[0]?.start ?? own.start;
  const isOwnField = ({ offset }: Mark): boolean => offset >= fieldStart && offset < (fields[0]?.valueStart ?? 0);
  const marks = [
    ...(previous ? marksBetween(previous, context, previous) : marksOutsideValues(text, { start: 0, end: own.start })),
    ...classificationLines(text, own).filter((mark) => !isOwnField(mark)),
    ...bannersAmongFields(context, own),
    ...(next ? marksBetween(context, next, next) : marksOutsideValues(text, { start: own.end, end: record.end })),
    ...marksOfFurniture(context, outer, fieldStart),
    ...outer.inherited.map((accessClass): Mark => ({ accessClass, kind: 'origin', offset: fieldStart })),
  ];

  // With two RECORD IDs, it is not known whose the header is.
  const [onlyId, otherId] = new Set(context.allValues('RECORD ID').map(shownId));
  const foreign = entriesOfOtherRecords(text, record, otherId === undefined ? onlyId : undefined);
  const live = new Set(foreign.length > 0 ? context.inEntries('ENTRY ID').map(({ value }) => value.start) : []);
  const quoted = foreign.filter(({ offset }) => !live.has(offset));
  const stated = statedBy(context);
  if (stated.length === 0 && !hasMistypedField(context, marks))
    marks.push({ accessClass: 'RESTRICTED', kind: 'unclassified', offset: own.start });
  const everyLine = quoted.length > 0 ? classificationLines(text, record).filter((mark) => !isOwnField(mark)) : [];
  marks.push(...quotedForeignEntry(quoted, everyLine));
  // Without a RECORD ID, the first entry says which record this is.
  const recordId =
    context.get('RECORD ID')?.value.text || parseEntryId(context.inEntries('ENTRY ID')[0]?.value.text ?? '')?.recordId;
  if (recordId) marks.push(...liveForeignEntry(context, recordId));

  const classes = unionOf(
    stated.map(classOfValue),
    marks.map(({ accessClass }) => accessClass),
  );
  return { stated, marks, classes };
}

/**
 * The classes of a text in which no record was found. One that looks like a record all the same, as a quoted one does,
 * is RESTRICTED unless it says otherwise. Any other text has only the classes that it is marked with.
 */
export function classifyWithoutRecord(text: string, looksLikeRecord: boolean, outer: OuterMarks): AccessClass[] {
  const all = { start: 0, end: text.length };
  const marks = marksOutsideValues(text, all);
  const isUnclassified = looksLikeRecord && !marks.some(({ kind }) => kind === 'line');
  return unionOf(
    [...marks, ...quotedForeignEntry(entriesOfOtherRecords(text, all, undefined), marks)].map(
      (mark) => mark.accessClass,
    ),
    isUnclassified ? ['RESTRICTED'] : [],
    classesOutsideText(outer),
  );
}

/** The first mark that makes a record stricter than its own field says. */
export function stricterMark({ stated, marks, classes }: Classification): Mark | undefined {
  const handledAs = strictest(classes);
  if (stated.length === 0 || strictest(stated.map(classOfValue)) === handledAs) return undefined;
  return marks.find(({ accessClass }) => accessClass === handledAs);
}
