import { endsSentence } from '../../../core/text/sentences.ts';
import { isRule, isSectionTitle } from '../../../core/parse/dividers.ts';
import { anchorAt, isBareAnchor } from '../../../core/record/anchors.ts';
import { FIELD, type Field } from '../../../core/record/fields.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { overlapsAcross, sameSize, type PrintedLine } from '../model.ts';
import type { PlacedStroke, Sheet } from '../regions/stack.ts';
import { markCallouts } from './callouts.ts';
import { Measure, isJump } from './measure.ts';
import { markNumberedItems } from './numbered-lists.ts';
import { breaksOff, startsInLowerCase, startsSentence } from './sentences.ts';
import { wrappedAnchors } from './wrapped-anchors.ts';

/** In points. It takes in a stroke that lies on a line’s edge. */
const TOUCHING = 0.1;
/** In ems. */
const RULE_REACH = 2.5;
const WIDEST_PITCH_OF_A_SENTENCE = 2.4;
const LEAST_INDENT = 0.8;

/** What stands between a line and the one before it. */
export type Break = 'wrap' | 'line' | 'paragraph' | 'rule';

export interface BrokenLine {
  line: PrintedLine;
  before: Break;
  /** The field that it is part of, as far as layout can tell. */
  field: Field | undefined;
}

const UNFINISHED_ID = /^(?:[\da-f]{1,8}|[\da-f]{8}-[\da-f-]{0,26}|A?R?-?|AR-[\d-]{0,11}|AR-[\d-]{11}V(?:\d+-E?)?)$/i;
/** From the text of a cell or a callout to its border, in ems. */
const WIDEST_PADDING = 1.2;
const runsOn = (above: PrintedLine, line: PrintedLine): boolean =>
  !endsSentence(above.text) && startsInLowerCase(line.text);
const standsAlone = ({ text, heading }: PrintedLine): boolean =>
  heading === true || isRule(text) || isSectionTitle(text);

function isRuledOff(above: PrintedLine, line: PrintedLine, sheet: Sheet): boolean {
  if (runsOn(above, line) && breaksOff(above.text)) return false;
  // A table's or a callout's own lines divide nothing. One that stands clear of it does.
  if (above.cell && line.cell) return false;
  const clearance = ({ cell, box, ink }: PrintedLine): number => (cell || box ? WIDEST_PADDING * ink.size : 0);
  if (clearance(above) + clearance(line) > 0)
    return sheet
      .strokesBetween(above.bottom + clearance(above), line.top - clearance(line))
      .some((stroke) => stroke.kind === 'rule' && overlapsAcross(stroke, line));
  if (line.baseline > above.baseline) {
    // Strokes at the edges of pages were moved to the seam between them, so they too lie between the lines.
    const spans = (stroke: PlacedStroke): boolean =>
      overlapsAcross(stroke, line) && (overlapsAcross(stroke, above) || !isJump(above, line));
    const isBetween = sheet
      .strokesBetween(above.baseline, line.top + TOUCHING)
      .some((stroke) => stroke.kind !== 'edge' && !(stroke.outermost && line.inCell) && spans(stroke));
    if (isBetween || !isJump(above, line)) return isBetween;
  }
  // From the foot of one column to the head of the next, on this page or another. A rule across both is about neither.
  const reach = RULE_REACH * line.ink.size;
  const isOnlyBy =
    (own: PrintedLine, other: PrintedLine) =>
    (stroke: PlacedStroke): boolean =>
      stroke.kind === 'rule' &&
      stroke.page === own.page &&
      overlapsAcross(stroke, own) &&
      !overlapsAcross(stroke, other);
  return (
    endsSentence(above.text) &&
    !line.inCell &&
    (sheet.strokesBetween(above.baseline, above.bottom + reach).some(isOnlyBy(above, line)) ||
      sheet.strokesBetween(line.top - reach, line.top + TOUCHING).some(isOnlyBy(line, above)))
  );
}

function hasOtherBlock(above: PrintedLine, line: PrintedLine): boolean {
  if (typeof above.tag !== 'object' || typeof line.tag !== 'object') return false;
  return above.page === line.page ? above.tag.block !== line.tag.block : above.tag.heading !== line.tag.heading;
}

/** Under a label or at the head of a column, an indent may be that of all lines. Only the line below tells then. */
function opensWithIndent(above: PrintedLine, line: PrintedLine, below: PrintedLine | undefined): boolean {
  if (!endsSentence(above.text) || above.listItem) return false;
  const standsIn = (other: PrintedLine): boolean => line.left > other.left + LEAST_INDENT * line.ink.size;
  if (!isJump(above, line) && !fieldOf(above)) return standsIn(above);
  const goesOn = below !== undefined && !isJump(line, below) && !fieldOf(below) && !below.listItem;
  return goesOn && startsSentence(line.text) && line.left !== above.valueLeft && standsIn(below);
}

/** Decides each break in turn. What may wrap depends on the field: an ID has no spaces, and prose has sentences. */
class Breaker {
  #field: Field | undefined;
  /** The field's value so far. Kept for one-line fields only. */
  #value = '';

  constructor(
    private readonly measure: Measure,
    private readonly wrapped: ReadonlySet<PrintedLine>,
    private readonly sheet: Sheet,
  ) {}

  next(above: PrintedLine | undefined, line: PrintedLine, below: PrintedLine | undefined): BrokenLine {
    const anchor = this.wrapped.has(line) ? undefined : anchorAt(line.text);
    const before = !above
      ? 'paragraph'
      : anchor
        ? this.#beforeAnchor(above, line, anchor.field)
        : this.#beforeText(above, line, below);
    if (anchor && (this.#field?.kind !== 'body' || anchor.field.kind === 'body' || before !== 'line')) {
      this.#field = anchor.field;
      this.#value = '';
    } else if (before === 'rule' && this.#value !== '') this.#field = undefined;
    if (this.#value.length < 80) this.#value += line.text.slice(anchor?.valueStart).trim();
    return { line, before, field: this.#field };
  }

  #beforeAnchor(above: PrintedLine, line: PrintedLine, field: Field): Break {
    // Under a rule, this is the start of an entry that has lost its ENTRY ID.
    if (field === FIELD['INGESTION ID'] && this.#field === FIELD.EFFECT && isRuledOff(above, line, this.sheet))
      return 'rule';
    const opens = field === FIELD['ENTRY ID'] || field === FIELD.TYPE || field === FIELD['RECORD ID'];
    if (opens) return isRuledOff(above, line, this.sheet) && field !== FIELD['RECORD ID'] ? 'rule' : 'paragraph';
    const isQuoted = this.#field?.kind === 'body' && field.kind !== 'body' && !this.measure.isSpaced(above, line);
    return isQuoted ? 'line' : 'paragraph';
  }

  #beforeText(above: PrintedLine, line: PrintedLine, below: PrintedLine | undefined): Break {
    if (this.wrapped.has(line)) return 'wrap';
    if (isRuledOff(above, line, this.sheet)) return 'rule';
    if (above.cell ?? line.cell) return above.cell === line.cell ? 'wrap' : 'paragraph';
    if (above.box !== line.box) return 'paragraph';
    const isUnderLabel = isBareAnchor(above.text) && !this.wrapped.has(above);
    if (
      isUnderLabel ||
      standsAlone(above) ||
      standsAlone(line) ||
      line.valueLeft !== undefined ||
      (isLabel(line) && line.firstInk !== above.lastInk)
    ) {
      return isRule(line.text) && !this.measure.isSpaced(above, line) && !isUnderLabel ? 'line' : 'paragraph';
    }
    if (this.#field?.kind === 'line' && this.#continuesId(above, line)) return 'wrap';
    if (this.#startsParagraph(above, line) || opensWithIndent(above, line, below)) return 'paragraph';
    if (this.#field?.kind === 'line' || line.listItem) return 'line';
    if (this.#field && this.#field.kind !== 'body' && this.measure.isAboutFull(above, line)) return 'wrap';
    if (/\p{Ll}[\u00ad\u2010-]$/u.test(above.text) && startsInLowerCase(line.text)) return 'wrap';
    if (
      isJump(above, line) &&
      endsSentence(above.text) &&
      startsSentence(line.text) &&
      this.measure.endsParagraph(above)
    )
      return 'paragraph';
    const isProse = runsOn(above, line) || breaksOff(above.text);
    return (isProse ? this.measure.isNearlyFull(above, line) : this.measure.isFull(above, line)) ? 'wrap' : 'line';
  }

  #continuesId(above: PrintedLine, line: PrintedLine): boolean {
    if (above.lastInk !== line.firstInk || /\s/.test(line.text) || fieldOf(line)) return false;
    const holdsId = this.#field?.key.endsWith('id') === true;
    const isUnfinished = holdsId && (UNFINISHED_ID.test(this.#value) || /^-E\d/.test(line.text));
    return (
      isUnfinished ||
      /[\u00ad\u2010-]$/.test(above.text) ||
      (!this.measure.isSpaced(above, line) && holdsId && /^[\dE-]+$/.test(line.text))
    );
  }

  #startsParagraph(above: PrintedLine, line: PrintedLine): boolean {
    const isSameType = sameSize(above.ink, line.ink) || sameSize(above.lastInk, line.firstInk);
    const flows = runsOn(above, line) && this.measure.isNearlyFull(above, line);
    if (flows && (isJump(above, line) || line.baseline - above.baseline < WIDEST_PITCH_OF_A_SENTENCE * line.ink.size))
      return false;
    if (!isSameType || hasOtherBlock(above, line) || this.measure.isSpaced(above, line)) return true;
    const isMidSentence = breaksOff(above.text);
    return (
      !isMidSentence &&
      above.lastInk !== line.firstInk &&
      (line.bold || line.ink.italic || line.ink.colour !== above.ink.colour) &&
      line.ink === line.lastInk &&
      line.ink === line.firstInk
    );
  }
}

/** A short line with a number, straight above an ENTRY ID, heads that entry even in plain type. */
function numbersEntry(
  above: PrintedLine | undefined,
  line: PrintedLine,
  below: PrintedLine | undefined,
  measure: Measure,
): boolean {
  if (
    !above ||
    !below ||
    fieldOf(below) !== FIELD['ENTRY ID'] ||
    fieldOf(line) ||
    isBareAnchor(above.text) ||
    line.inCell ||
    line.cell
  )
    return false;
  const couldContinue =
    !endsSentence(above.text) &&
    measure.isFull(above, line) &&
    !measure.isSpaced(above, line) &&
    fieldOf(above)?.kind !== 'line';
  return !couldContinue && /^\p{Lu}\D{0,24}\b\d{1,3}\b\D{0,40}$/u.test(line.text) && !endsSentence(line.text);
}

export function findBreaks(lines: readonly PrintedLine[], sheet: Sheet): BrokenLine[] {
  markCallouts(lines, sheet);
  markNumberedItems(lines);
  const measure = new Measure(lines);
  for (const [index, line] of lines.entries())
    line.heading ||= numbersEntry(lines[index - 1], line, lines[index + 1], measure);
  const breaker = new Breaker(measure, wrappedAnchors(lines, measure), sheet);
  return lines.map((line, index) => breaker.next(lines[index - 1], line, lines[index + 1]));
}
