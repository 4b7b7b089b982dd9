import { anchorAt } from '../record/anchors.ts';
import type { Field } from '../record/fields.ts';
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import type { DividerKind, Source } from '../text/source.ts';
import { findBareLabels } from './bare-labels.ts';
import { isRule, isSectionTitle, isUpperCaseTitle } from './dividers.ts';
import { isSignatureSeparator, mailHeaderAround, mayNameSender } from './mail.ts';

export interface Span {
  start: number;
  end: number;
}

/** A line that opens with an anchor. Whether the anchor is live or literal text is decided later. */
export interface AnchorToken extends Span {
  kind: 'anchor';
  field: Field;
  underscored: boolean;
  valueStart: number;
}

export interface DividerToken extends Span {
  /** An underline is a rule under an anchor that has no value yet: the value starts below it. */
  kind: 'underline' | DividerKind;
  /** Set when the divider's title stands hard under a value, where it might have been meant as its last line. */
  titleTouchesValue?: boolean;
}

export type Token = AnchorToken | DividerToken;

export const isBlank = (text: string, start: number, end: number): boolean => text.slice(start, end).trim() === '';

/** Prose is most of a record, and a lower-case second letter rules out all tokens but a mail's header. */
function isProse(text: string, start: number): boolean {
  const second = text.charCodeAt(start + 1);
  return second >= 0x61 && second <= 0x7a;
}

/** Finds the lines that give a record its shape: anchors and dividers. */
export function scan({ text, dividers }: Pick<Source, 'text' | 'dividers'>, bareLabels = false): Token[] {
  const tokens: Token[] = [];
  const bare = bareLabels ? findBareLabels(text) : undefined;
  for (let start = 0, end: number; start <= text.length; start = end + 1) {
    end = lineEndAt(text, start);
    const marked = dividers.size > 0 ? dividers.get(start) : undefined;
    const field = bare?.get(start);
    if (field) {
      tokens.push({ kind: 'anchor', start, end, field, underscored: false, valueStart: end });
    } else if (marked) {
      const underlines = marked === 'rule' && awaitsValue(text, tokens.at(-1), start);
      tokens.push({ kind: underlines ? 'underline' : marked, start, end });
    } else if (end > start && !isProse(text, start)) {
      const token = readLine(text, start, end, tokens[tokens.length - 1]);
      if (token) tokens.push(token);
    } else if (end > start && mayNameSender(text, start)) {
      const block = mailHeaderAround(text, start);
      const previous = tokens.at(-1);
      if (block !== undefined && block > (previous?.end ?? -1) && !awaitsValue(text, previous, block))
        tokens.push({ kind: 'closing', start: block, end });
    }
  }
  return tokens;
}

function readLine(text: string, start: number, end: number, previous: Token | undefined): Token | undefined {
  const anchor = anchorAt(text, start);
  if (anchor) {
    const { field, underscored, valueStart } = anchor;
    return { kind: 'anchor', start, end, field, underscored, valueStart };
  }
  if (isSignatureSeparator(text, start, end) && !awaitsValue(text, previous, start))
    return { kind: 'closing', start, end };
  const line = text.slice(start, end).trim();
  if (isRule(line)) {
    return awaitsValue(text, previous, start)
      ? { kind: 'underline', start, end }
      : ruleWithTitle(text, start, end, previous);
  }
  return isSectionTitle(line) ? { kind: 'heading', start, end } : undefined;
}

/** Whether the line at `lineStart` is directly under an anchor that has no value yet. */
function awaitsValue(text: string, previous: Token | undefined, lineStart: number): boolean {
  if (previous?.end !== lineStart - 1) return false;
  return previous.kind === 'anchor' && isBlank(text, previous.valueStart, previous.end);
}

function ruleWithTitle(text: string, start: number, end: number, previous: Token | undefined): DividerToken {
  const plain: DividerToken = { kind: 'rule', start, end };
  if (start === 0 || previous?.end === start - 1) return plain;
  const titleStart = lineStartAt(text, start - 1);
  if (!isUpperCaseTitle(text.slice(titleStart, start - 1).trim())) return plain;

  const above = titleStart === 0 ? '' : text.slice(lineStartAt(text, titleStart - 1), titleStart - 1).trim();
  const directlyUnder = previous?.end === titleStart - 1 ? previous.kind : undefined;
  const isValue = awaitsValue(text, previous, titleStart) || directlyUnder === 'underline' || above.endsWith(';');
  if (isValue) return plain;
  const touchesValue = above !== '' && (directlyUnder === undefined || directlyUnder === 'anchor');
  return { kind: 'rule', start: titleStart, end, titleTouchesValue: touchesValue };
}
