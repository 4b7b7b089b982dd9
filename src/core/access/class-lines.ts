// Lines that read as the field ACCESS CLASSIFICATION, though the parser does not take them for it.
import type { Span } from '../parse/scan.ts';
import { RECORD_FIELDS } from '../record/fields.ts';
import { editDistance } from '../text/edit-distance.ts';
import { ACCESS_CLASSES, type AccessClass } from './classes.ts';
import { classesNamedIn } from './marking-words.ts';
import type { Marking } from './markings.ts';

/** How far from a label its neighbours and its value are looked for. */
const REACH = 120;
/**
 * Two slips of spelling leave at least one of these parts of CLASSIFICATION whole. Where two more words follow with nothing
 * between, as in most prose, no value stands alone.
 */
const PART_OF_LABEL = /(?:clas[a-z]{7}|sifi[a-z]{4}|cation)(?![a-z]{0,9} [a-z]{1,20} [a-z])/gi;
const SHORTEST_LABEL = 'CLASSIFICATION'.length - 2;
const HEADER_LABEL = new RegExp(
  `(?:${RECORD_FIELDS.filter(({ key }) => key !== 'access_class' && key !== 'type' && key !== 'status')
    .map(({ anchor }) => anchor.replace(' ', '[\\s>_]+'))
    .join('|')}|ENTRY[\\s>_]+ID) ?:`,
  'i',
);
/** A separator, then the first word of the value, which may be on the next line or glued to the next label. */
const VALUE = /^[*_"”' \t]*([:：=|–—-])?[\s>*_|"“'[(]*(\p{L}*?)(?=ENTRY[ _]|\P{L}|$)(.*)/iu;

const lettersOf = (text: string): string => text.toUpperCase().replace(/\P{L}+/gu, '');

const isNear = (written: string, wanted: string, slips: number): boolean =>
  written === wanted || (Math.abs(written.length - wanted.length) <= slips && editDistance(written, wanted) <= slips);

/** The class whose name a word is, give or take one slip. */
export const classMeantBy = (word: string): AccessClass | undefined =>
  ACCESS_CLASSES.find((name) => isNear(word.toUpperCase(), name, 1));

function isLetterAt(text: string, offset: number): boolean {
  const lowerCase = text.charCodeAt(offset) | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}

function wordAround(text: string, offset: number): Span {
  let start = offset;
  let end = offset;
  while (isLetterAt(text, start - 1)) start--;
  while (isLetterAt(text, end)) end++;
  return { start, end };
}

/** Prose has the same few words again and again, such as “certification”, and comparing them is slow. */
const comparedWords = new Map<string, boolean>();
const MOST_WORDS_KEPT = 1000;

function isLabelWord(written: string): boolean {
  const known = comparedWords.get(written);
  if (known !== undefined) return known;
  if (comparedWords.size === MOST_WORDS_KEPT) comparedWords.clear();
  const word = written.toUpperCase().replace(/^ACCESS/, '');
  const isLabel = isNear(word, 'CLASSIFICATION', 2);
  // Copied, since a slice would keep the whole file in memory.
  comparedWords.set([...written].join(''), isLabel);
  return isLabel;
}

/** The classes that the word CLASSIFICATION gives, if it is the label of a field there and not part of a sentence. */
function classesAfterLabel(text: string, word: Span, isInValue: boolean): AccessClass[] {
  const written = text.slice(word.start, word.end);
  if (!isLabelWord(written)) return [];
  const [, separator, value = '', rest = ''] = VALUE.exec(text.slice(word.end, word.end + REACH)) ?? [];
  const named = classMeantBy(value);
  const isInCapitals = written === written.toUpperCase();
  if (!named && !(separator === ':' && isInCapitals)) return [];

  const before = text.slice(Math.max(0, word.start - REACH), word.start);
  const label = lettersOf((before.split(/[\n>|\t·•,]/).at(-1) ?? '') + written);
  const isFullLabel = isNear(label, 'ACCESSCLASSIFICATION', 2);
  if (!named) return isFullLabel ? ['RESTRICTED'] : [];

  const isShortLabel = !isInValue && label.replace(/^(?:SECURITY|DOCUMENT)/, '') === written.toUpperCase();
  // "Classification: restricted airspace" is prose.
  const isWholeValue = !/^\s*\p{L}/u.test(rest);
  // Where line breaks were lost or moved, only the labels around it show that it is a field.
  const isAmongLabels = /^ACCESS/i.test(written) || /ACCESS[\s>_]*$/i.test(before);
  const isField = separator
    ? isFullLabel || (isShortLabel && isWholeValue) || (isAmongLabels && HEADER_LABEL.test(before + rest))
    : isWholeValue && (isFullLabel || isShortLabel);
  const classes = [...new Set([named, ...classesNamedIn(rest.slice(0, REACH / 3).replace(/\p{Ll}+/gu, ''))])];
  const isLegend = classesNamedIn(`${named} ${rest}`).length === ACCESS_CLASSES.length;
  return isField && !isLegend ? classes : [];
}

/**
 * Finds lines such as `> access clasification: Restricted`. Among a record's values only the whole label counts.
 * `ownField` is passed over.
 */
export function classificationLines(whole: string, span: Span, { isInValue = false, ownField = -1 } = {}): Marking[] {
  const text = whole.slice(span.start, span.end);
  const markings: Marking[] = [];
  PART_OF_LABEL.lastIndex = 0;
  while (PART_OF_LABEL.test(text)) {
    const word = wordAround(text, PART_OF_LABEL.lastIndex - 1);
    PART_OF_LABEL.lastIndex = word.end;
    const isOwnField = text.charAt(word.end) === ':' && span.start + word.end + 1 === ownField;
    if (word.end - word.start < SHORTEST_LABEL || isOwnField) continue;
    for (const accessClass of classesAfterLabel(text, word, isInValue))
      markings.push({ accessClass, kind: 'line', offset: span.start + word.start });
  }
  return markings;
}
