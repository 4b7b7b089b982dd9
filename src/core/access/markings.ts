// Finds the markings in a text. Whether a line that reads as one is one also depends on the lines around it.
import type { Span } from '../parse/scan.ts';
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import { endsSentence } from '../text/sentences.ts';
import type { Source } from '../text/source.ts';
import { ACCESS_CLASSES, type AccessClass } from './classes.ts';
import { anyClassName, isPageNumber, markingOf, type MarkingLine } from './marking-words.ts';
import { isSubheadingOfBody } from './subheadings.ts';

/** Something in or around a record's text, other than its own field, that says how it must be handled. */
export interface Marking {
  accessClass: AccessClass;
  kind: 'line' | 'banner' | 'furniture' | 'foreign entry' | 'unclassified' | 'footnote';
  offset: number;
}

type MarkedText = Pick<Source, 'text'> & Partial<Pick<Source, 'outsideLinks' | 'dividers'>>;

interface NamingLine extends Span {
  text: string;
}

/** An item of a legend may have its explanation on this many lines below it. */
const MOST_LINES_OF_AN_ITEM = 2;
const OPENS_WITH_CLASS = new RegExp(`^[^\\p{L}]*(${ACCESS_CLASSES.join('|')})(?!\\p{L})(.*)`, 'iu');
const LONGEST_SUBHEADING = 40;

/** The lines that name a class. Links are left out of them: a menu or a filter marks nothing. */
function linesNamingClasses({ text, outsideLinks }: MarkedText, { start, end }: Span, names: RegExp): NamingLine[] {
  const lines: NamingLine[] = [];
  for (const { index } of text.slice(start, end).matchAll(names)) {
    if (start + index < (lines.at(-1)?.end ?? 0)) continue;
    const lineStart = lineStartAt(text, start + index);
    const lineEnd = lineEndAt(text, lineStart);
    lines.push({
      start: lineStart,
      end: lineEnd,
      text: outsideLinks?.get(lineStart) ?? text.slice(lineStart, lineEnd),
    });
  }
  return lines;
}

const filledLinesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');

/** The lines that list the classes one under another. Two bare names may be the banners of two records, and so are none. */
function legendAmong(text: string, lines: readonly NamingLine[]): Set<NamingLine> {
  const items = lines.flatMap((line) => {
    const [, name, explanation = ''] = OPENS_WITH_CLASS.exec(text.slice(line.start, line.end)) ?? [];
    return name ? { line, name: name.toUpperCase(), isExplained: /[\p{L}\d]/u.test(explanation) } : [];
  });
  const legend = new Set<NamingLine>();
  for (const size of [ACCESS_CLASSES.length, ACCESS_CLASSES.length - 1]) {
    // From the end, since a banner more often stands above a legend than in its place at the top of it.
    for (let first = items.length - size; first >= 0; first--) {
      const run = items.slice(first, first + size);
      const names = new Set(run.map(({ name }) => name));
      const areClose = run.every(({ line }, at) => {
        const between = text.slice(run[at - 1]?.line.end ?? line.start, line.start);
        return !legend.has(line) && filledLinesOf(between).length <= MOST_LINES_OF_AN_ITEM;
      });
      const areAlike = run.every(({ isExplained }) => isExplained === run[0]?.isExplained);
      const isList =
        size === ACCESS_CLASSES.length || (run[0]?.isExplained && !run.some(({ line }) => hasCaveat(line)));
      if (names.size === size && names.has('EXECUTIVE') && areClose && areAlike && isList)
        for (const { line } of run) legend.add(line);
    }
  }
  return legend;
}

const hasCaveat = ({ text }: NamingLine): boolean => /\b(?:do not|not for|use only)\b/i.test(text);

const lineAbove = (text: string, { start }: Span): string =>
  start === 0 ? '' : text.slice(lineStartAt(text, start - 1), start - 1);

/** As in “Access to the quay is\nrestricted.” */
const continuesSentence = (text: string, line: NamingLine): boolean =>
  /^\p{Ll}/u.test(line.text) && /[\p{L},]$/u.test(lineAbove(text, line));

const asMarkings = (marking: MarkingLine | undefined, { start }: Span): Marking[] =>
  (marking?.classes ?? []).map((accessClass) => ({ accessClass, kind: 'banner', offset: start }));

/** The markings among lines that are in no value: a title, closing text, a page's furniture or a mail's covering note. */
export function markingsOutsideValues(source: MarkedText, span: Span): Marking[] {
  const lines = linesNamingClasses(source, span, anyClassName());
  const legend = legendAmong(source.text, lines);
  return lines
    .filter(
      (line) => !legend.has(line) && !continuesSentence(source.text, line) && !isSubheadingOfBody(source, line.start),
    )
    .flatMap((line) => asMarkings(markingOf(line.text), line));
}

const isSubheading = (line: string): boolean =>
  line.length <= LONGEST_SUBHEADING && /^\p{Lu}[\p{Lu} &-]+:?$/u.test(line.trim()) && !markingOf(line);

/** Whether a line that reads as a marking is a banner that was copied into a value, and not a part of that value. */
function isCopiedBanner(source: Source, line: NamingLine, { form }: MarkingLine, value: Span): boolean {
  const { text } = source;
  if (form === 'mention' || line.start <= value.start || source.listed.has(line.start)) return false;
  const above = filledLinesOf(text.slice(value.start, line.start));
  const below = filledLinesOf(text.slice(line.end, Math.max(line.end, value.end)));
  const isAtPageBreak =
    isPageNumber(above.at(-1) ?? '') || isPageNumber(below[0] ?? '') || /\bpage \d/i.test(line.text);
  if (isAtPageBreak) return true;
  const opensParagraph = lineAbove(text, line).trim() === '';
  if (!opensParagraph && !endsSentence(above.at(-1) ?? '')) return false;
  const isSentence = /\p{Ll}[.!?]$/u.test(line.text.trim());
  if (below.every((next) => markingOf(next))) return form === 'name' || !isSentence;
  if (!/RESTRICTED|INTERNAL|EXECUTIVE|R E S|I N T/.test(line.text)) return false;
  if (form === 'banner') return true;
  const headsItsText = line.text.trimEnd().endsWith(':') || (opensParagraph && text.charAt(line.end + 1) !== '\n');
  // Only pages leave their banners in the middle of a text.
  const hasNoPages = source.isFormatted && source.pages.length === 0;
  return !headsItsText && !hasNoPages && ![...above.slice(1), ...below].some(isSubheading);
}

/** Names in lower case are prose, which saves looking at most lines that have one. */
const NAME_OF_A_BANNER = /RESTRICTED|Restricted|R E S T|INTERNAL|Internal|I N T E|EXECUTIVE/g;

/** The markings between a record's first anchor and its last value. `valueAt` gives the value that a line is part of. */
export function markingsAmongFields(source: Source, span: Span, valueAt: (line: Span) => Span | undefined): Marking[] {
  const lines = linesNamingClasses(source, span, NAME_OF_A_BANNER).filter(
    (line) => !line.text.startsWith('ACCESS CLASSIFICATION:'),
  );
  const legend = lines.length > 1 ? legendAmong(source.text, lines) : undefined;
  return lines.flatMap((line) => {
    const marking =
      legend?.has(line) || isSubheadingOfBody(source, line.start, { isAmongFields: true })
        ? undefined
        : markingOf(line.text);
    const value = marking && valueAt(line);
    return marking && value && !isCopiedBanner(source, line, marking, value) ? [] : asMarkings(marking, line);
  });
}
