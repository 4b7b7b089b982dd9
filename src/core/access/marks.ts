import type { Span } from '../parse/scan.ts';
import { RECORD_FIELDS } from '../record/fields.ts';
import { editDistance } from '../text/edit-distance.ts';
import { lineEndAt } from '../text/locator.ts';
import { ACCESS_CLASSES, type AccessClass } from './classes.ts';

/** Something in or around a record's text, other than its own field, that says how it must be handled. */
export interface Mark {
  accessClass: AccessClass;
  kind: 'line' | 'banner' | 'furniture' | 'origin' | 'foreign entry' | 'unclassified';
  offset: number;
}

/** How far from a label its neighbours and its value are looked for. */
const REACH = 120;
/** Two slips of spelling leave at least one of these parts of CLASSIFICATION whole. */
const PART_OF_LABEL = /clas|sifi|cation/gi;
const HEADER_LABEL = new RegExp(
  `(?:${RECORD_FIELDS.filter(({ key }) => key !== 'access_class' && key !== 'type' && key !== 'status')
    .map(({ anchor }) => anchor.replace(' ', '[\\s>_]+'))
    .join('|')}|ENTRY[\\s>_]+ID) ?:`,
  'i',
);
/** A separator, then the first word of the value, which may be on the next line or glued to the next label. */
const VALUE = /^[*_"”' \t]*([:：=|–—-])?[\s>*_|"“'[(]*(\p{L}*?)(?=ENTRY[ _]|\P{L}|$)(.*)/iu;
const CLASS_NAME = new RegExp(`\\b(?:${ACCESS_CLASSES.join('|')})\\b`, 'g');

const lettersOf = (text: string): string => text.toUpperCase().replace(/\P{L}+/gu, '');

const isNear = (written: string, wanted: string, slips: number): boolean =>
  written === wanted || (Math.abs(written.length - wanted.length) <= slips && editDistance(written, wanted) <= slips);

function wordAround(text: string, offset: number): Span {
  const isLetter = (at: number): boolean =>
    (text.charCodeAt(at) | 0x20) >= 0x61 && (text.charCodeAt(at) | 0x20) <= 0x7a;
  let [start, end] = [offset, offset];
  while (isLetter(start - 1)) start--;
  while (isLetter(end)) end++;
  return { start, end };
}

/** The classes that the word CLASSIFICATION gives, if it is the label of a field there and not part of a sentence. */
function classesAfterLabel(text: string, word: Span, isFurniture: boolean): AccessClass[] {
  const before = text.slice(Math.max(0, word.start - REACH), word.start);
  const written = text.slice(word.start, word.end);
  const [, separator, value = '', rest = ''] = VALUE.exec(text.slice(word.end, word.end + REACH)) ?? [];
  const named = ACCESS_CLASSES.find((name) => isNear(value.toUpperCase(), name, 1));
  const isInCapitals = written === written.toUpperCase();
  if (!named && !(separator === ':' && isInCapitals)) return [];

  const label = lettersOf((before.split(/[\n>|\t·•]/).at(-1) ?? '') + written);
  const isFullLabel = isNear(label, 'ACCESSCLASSIFICATION', 2);
  if (!isFullLabel && !isNear(written.toUpperCase().replace(/^ACCESS/, ''), 'CLASSIFICATION', 2)) return [];
  if (!named) return isFullLabel ? ['RESTRICTED'] : [];

  const isShortLabel = label.replace(/^(?:SECURITY|DOCUMENT)/, '') === written.toUpperCase();
  // "Classification: restricted airspace" is prose.
  const isWholeValue = !/^\s*\p{L}/u.test(rest);
  // Where line breaks were lost or moved, only the labels around it show that it is a field.
  const isAmongLabels = HEADER_LABEL.test(before) || HEADER_LABEL.test(rest);
  const isField = separator
    ? isFullLabel || (isShortLabel && isWholeValue) || isAmongLabels || isFurniture
    : isWholeValue && (isFullLabel || (isShortLabel && isInCapitals));
  return isField ? [named, ...((rest.slice(0, REACH / 4).match(CLASS_NAME) ?? []) as AccessClass[])] : [];
}

/** Lines that read as a classification field, such as `> access clasification: Restricted`. */
export function classificationLines(whole: string, { start, end }: Span, isFurniture = false): Mark[] {
  const text = whole.slice(start, end);
  const marks: Mark[] = [];
  PART_OF_LABEL.lastIndex = 0;
  while (PART_OF_LABEL.test(text)) {
    const word = wordAround(text, PART_OF_LABEL.lastIndex - 1);
    PART_OF_LABEL.lastIndex = word.end;
    if (word.end - word.start < 'CLASSIFICATION'.length - 2) continue;
    for (const accessClass of classesAfterLabel(text, word, isFurniture))
      marks.push({ accessClass, kind: 'line', offset: start + word.start });
  }
  return marks;
}

/** Also `*** Restricted ***`, `R E S T R I C T E D`, and a watermark that repeats the name. */
export function classOfBanner(line: string): AccessClass | undefined {
  if (!/^\P{L}*[rie]/iu.test(line)) return undefined;
  const letters = lettersOf(line);
  return ACCESS_CLASSES.find((name) => letters.startsWith(name) && letters.replaceAll(name, '') === '');
}

/** A running head has several parts on one line, as in `Weekly record | RESTRICTED | Page 2`. */
function classOfRunningHead(line: string): AccessClass | undefined {
  const parts = line.split(/\t| {2}|[|·•]|\s[/–—-]+\s/).filter((part) => part === part.toUpperCase());
  const named = new Set(parts.flatMap((part) => classOfBanner(part) ?? []));
  // A list of all the classes is a legend.
  return named.size === 1 ? [...named][0] : undefined;
}

/** The banners among lines that are in no value: a title, closing text, or a page's furniture. */
export function banners(text: string, { start, end }: Span): Mark[] {
  const marks: Mark[] = [];
  for (let offset = start; offset < end; offset = lineEndAt(text, offset) + 1) {
    const line = text.slice(offset, lineEndAt(text, offset));
    const accessClass = line === '' ? undefined : (classOfBanner(line) ?? classOfRunningHead(line));
    if (accessClass) marks.push({ accessClass, kind: 'banner', offset });
  }
  return marks;
}

/** The classes that a header, footer or watermark names. */
export function classesOfFurniture(text: string): AccessClass[] {
  const all = { start: 0, end: text.length };
  return [...classificationLines(text, all, true), ...banners(text, all)].map(({ accessClass }) => accessClass);
}

const ENTRY_ID = /(AR-\d{4}-\d\d-\d\d-V\d{1,9})-E\d{1,9}/gi;
const AFTER_ITS_LABEL = /ENTRY[\W_]{0,8}ID\W{1,12}$/i;
const BEFORE_ANOTHER_LABEL = /^\W{0,12}(?:INGESTION[\W_]{0,8}ID|ENTITY|SUBJECT)\b/i;

/** Where entries of other records begin, whether they are quoted, in lower case or run into one line. */
export function entriesOfOtherRecords(
  whole: string,
  { start, end }: Span,
  ownId: string | undefined,
): { recordId: string; offset: number }[] {
  const text = whole.slice(start, end);
  const found = [];
  for (const { 0: entryId, 1: recordId = '', index } of text.matchAll(ENTRY_ID)) {
    if (recordId === ownId || recordId.toUpperCase() === ownId?.toUpperCase()) continue;
    const after = index + entryId.length;
    const isEntry =
      AFTER_ITS_LABEL.test(text.slice(Math.max(0, index - REACH), index)) &&
      BEFORE_ANOTHER_LABEL.test(text.slice(after, after + REACH));
    if (isEntry) found.push({ recordId, offset: start + index });
  }
  return found;
}
