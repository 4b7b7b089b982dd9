import type { Span } from '../parse/scan.ts';
import { FIELD } from '../record/fields.ts';
import type { RuleContext } from '../rules/context.ts';
import { lastAtOrBefore, lineStartAt } from '../text/locator.ts';
import { endsSentence } from '../text/sentences.ts';
import type { Source } from '../text/source.ts';
import { CitedNotes } from './cited-notes.ts';
import { classMeantBy, classificationLines } from './class-lines.ts';
import {
  classOfValue,
  isAccessClass,
  shownClass,
  strictest,
  unionOf,
  type AccessClass,
  type Classes,
} from './classes.ts';
import { foreignEntriesIn, foreignEntriesOf } from './foreign-entries.ts';
import { classesNamedIn, markingOf } from './marking-words.ts';
import { markingsAmongFields, markingsOutsideValues, type Marking } from './markings.ts';

/** What a record's own file says about how it must be handled. */
export interface Classification {
  /** The values of its own field, in capitals. */
  stated: string[];
  markings: Marking[];
  classes: AccessClass[];
  /** Those that are no guess. */
  markedAs: AccessClass[];
}

const GUESSES: readonly Marking['kind'][] = ['unclassified', 'foreign entry', 'footnote'];

const classesOf = (markings: readonly Marking[]): AccessClass[] => markings.map(({ accessClass }) => accessClass);

const markingsBesideRecords = (source: Pick<Source, 'text'>, span: Span): Marking[] =>
  span.end > span.start ? [...classificationLines(source.text, span), ...markingsOutsideValues(source, span)] : [];

/** The classes that a text which is no record is marked with, such as a page's header or a mail's subject. */
export const classesMarkedIn = (text: string): AccessClass[] =>
  unionOf(classesOf(markingsBesideRecords({ text }, { start: 0, end: text.length })));

/** What headers, footers, watermarks and stamps say, by page. Those of a format without pages are under null. */
function classesByPage({ setAside, overlays }: Source): Map<number | null, Classes> {
  const texts = new Map<number | null, string>();
  const shown = setAside.filter(({ reason }) => reason !== 'contents');
  // As one text, since the rows of a legend are set aside one by one.
  for (const { text, outsideLinks = text, page } of [...shown, ...overlays])
    texts.set(page, `${texts.get(page) ?? ''}${outsideLinks}\n\n`);
  return new Map([...texts].map(([page, text]) => [page, classesMarkedIn(text)]));
}

const statedBy = (context: RuleContext): string[] =>
  context.allValues('ACCESS CLASSIFICATION').map((value) => value.toUpperCase());

/** An unknown value is denied. Other copies go by the class that it was meant to be, and else take it for RESTRICTED. */
function classesMeantBy(value: string): Classes {
  if (value === '') return [];
  if (isAccessClass(value)) return [value];
  return unionOf([classMeantBy(shownClass(value)) ?? 'RESTRICTED'], classesNamedIn(value));
}

const firstAnchorOf = ({ record }: RuleContext): number =>
  Math.min(
    ...[record.header.slots, record.orphans, record.entries[0]?.slots].map((slots) => slots?.[0]?.start ?? Infinity),
  );

/** Where the text begins that may as well be the next record's title: after the last value, or a banner that ends it. */
function endOfOwnText({ text, record, source }: RuleContext): number {
  const lastLine = lineStartAt(text, record.start + text.slice(record.start, record.contentEnd).trimEnd().length);
  const line = text.slice(lastLine, record.contentEnd).trim();
  if (endsSentence(line) || source.listed.has(lastLine)) return record.contentEnd;
  const above = text.slice(Math.max(0, lastLine - 16), lastLine);
  const standsApart = endsSentence(above.trimEnd()) || /[^:\s]\s*\n\s*\n$/.test(above);
  const form = standsApart ? markingOf(source.outsideLinks.get(lastLine) ?? line)?.form : undefined;
  const isBanner = form === 'mention' ? /[|·•\t]/.test(line) : form !== undefined;
  return isBanner ? lastLine : record.contentEnd;
}

/** Gives the value that a line is part of, or has within it. */
function valueFinder({ fields }: RuleContext): (line: Span) => Span | undefined {
  let values: Span[] | undefined;
  return ({ start, end }) => {
    values ??= fields.map(({ value }) => value).sort((a, b) => a.start - b.start);
    const value = values[lastAtOrBefore(values, end, (span) => span.start)];
    return value && start < value.end ? value : undefined;
  };
}

/**
 * A marking between two records could belong to either, so it marks both. But where only one of the two states that
 * class in its own field, it is that one's.
 */
function markingsBetween(earlier: RuleContext, later: RuleContext, neighbour: RuleContext): Marking[] {
  const markings = markingsBesideRecords(earlier.source, { start: endOfOwnText(earlier), end: firstAnchorOf(later) });
  return markings.filter(({ accessClass }) => !statedBy(neighbour).includes(accessClass));
}

/** A mistyped label among the record's own fields still says what its class is. One in its title may be a quotation. */
function hasMistypedField(context: RuleContext, markings: readonly Marking[]): boolean {
  const absence = context.absences.find(({ field }) => field === FIELD['ACCESS CLASSIFICATION']);
  return (absence?.nearMisses ?? []).some(
    ({ start, end, labelStart }) =>
      start > firstAnchorOf(context) &&
      !context.text.slice(start, labelStart).includes('>') &&
      markings.some(({ offset }) => start <= offset && offset < end),
  );
}

/** Finds every class that the records of one source are marked with. It takes them in their order. */
export class Classifier {
  readonly #byPage: ReadonlyMap<number | null, Classes>;
  readonly #notes: CitedNotes;
  #ofDocument: AccessClass[];

  constructor(private readonly source: Source) {
    this.#byPage = classesByPage(source);
    this.#notes = new CitedNotes(source.text);
    this.#ofDocument = unionOf(...this.#byPage.values());
  }

  /** The classes of the banners that have been found so far. In a mail's text, they mark the whole mail. */
  get bannerClasses(): AccessClass[] {
    return this.#ofDocument;
  }

  classify(context: RuleContext, previous?: RuleContext, next?: RuleContext): Classification {
    const { source } = this;
    const { record } = context;
    const own = { start: firstAnchorOf(context), end: endOfOwnText(context) };
    const field = context.get('ACCESS CLASSIFICATION')?.slot;
    const markings = [
      ...(previous
        ? markingsBetween(previous, context, previous)
        : markingsBesideRecords(source, { start: 0, end: own.start })),
      ...classificationLines(source.text, own, { isInValue: true, ownField: field?.valueStart }),
      ...markingsAmongFields(source, own, valueFinder(context)),
      ...(next
        ? markingsBetween(context, next, next)
        : markingsBesideRecords(source, { start: own.end, end: record.end })),
      ...this.#markingsOfPages(context, field?.start ?? own.start),
      ...(next ? [] : this.#notes.markingsIn({ start: record.entries.at(-1)?.start ?? own.start, end: record.end })),
    ];
    const stated = statedBy(context);
    if (stated.length === 0 && !hasMistypedField(context, markings))
      markings.push({ accessClass: 'RESTRICTED', kind: 'unclassified', offset: own.start });
    markings.push(...foreignEntriesOf(context, field?.valueStart));

    const sure = markings.filter(({ kind }) => !GUESSES.includes(kind));
    const classes = unionOf(stated.map(classOfValue), classesOf(markings));
    const markedAs = unionOf(...stated.map(classesMeantBy), classesOf(sure));
    const banners = markings.filter(({ kind, offset }) => kind === 'banner' || (kind === 'line' && offset < own.start));
    if (banners.length > 0) this.#ofDocument = unionOf(this.#ofDocument, classesOf(banners));
    if (next) this.#notes.addRecord(record, classes);
    return { stated, markings, classes: unionOf(classes, markedAs), markedAs };
  }

  /**
   * For a text in which no record was found. One that looks like a record all the same, as a quoted one does, is
   * RESTRICTED unless it says otherwise.
   */
  classifyWithoutRecord(looksLikeRecord: boolean): Pick<Classification, 'classes' | 'markedAs'> {
    const { text } = this.source;
    const markings = markingsBesideRecords(this.source, { start: 0, end: text.length });
    const isUnclassified = looksLikeRecord && !markings.some(({ kind }) => kind === 'line');
    const markedAs = unionOf(this.#ofDocument, classesOf(markings));
    this.#ofDocument = markedAs;
    const guessed: Classes = isUnclassified ? ['RESTRICTED'] : classesOf(foreignEntriesIn(text));
    return { classes: unionOf(markedAs, guessed), markedAs };
  }

  #markingsOfPages(context: RuleContext, fieldStart: number): Marking[] {
    if (this.#byPage.size === 0) return [];
    const { pages, text } = this.source;
    const { record } = context;
    const indexAt = (offset: number): number => lastAtOrBefore(pages, offset, (page) => page.offset);
    const own = pages.slice(Math.max(0, indexAt(firstAnchorOf(context))), indexAt(record.contentEnd - 1) + 1);
    // A cover's banner speaks for the first record, and a back page's for the last.
    const from = record.start === 0 ? 0 : (own[0]?.page ?? 0);
    const to = record.end === text.length ? Infinity : (own.at(-1)?.page ?? Infinity);
    return [...this.#byPage]
      .filter(([page]) => page === null || (page >= from && page <= to))
      .flatMap(([page, classes]) => {
        const offset = Math.max(fieldStart, own.find((one) => one.page === page)?.offset ?? 0);
        return classes.map((accessClass): Marking => ({ accessClass, kind: 'furniture', offset }));
      });
  }
}

/** The first marking that makes a record stricter than its own field says. */
export function stricterMarking({ stated, markings, classes }: Classification): Marking | undefined {
  const handledAs = strictest(classes);
  if (stated.length === 0 || strictest(stated.map(classOfValue)) === handledAs) return undefined;
  return markings.find(({ accessClass }) => accessClass === handledAs);
}
