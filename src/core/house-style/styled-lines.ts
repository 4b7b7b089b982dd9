// Finds the lines of a source that a house style speaks of.
import type { Span } from '../parse/scan.ts';
import { nearMissAt } from '../parse/near-miss.ts';
import { bareLabelOf } from '../parse/bare-labels.ts';
import { anchorAt, findAnchor, isBareAnchor } from '../record/anchors.ts';
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import { spansBetween } from '../text/printed.ts';
import type { Source } from '../text/source.ts';
import { matcherOf, type HouseStyle, type RuleKind } from './house-style.ts';

export interface StyledLine extends Span {
  kind: RuleKind;
  /** The rule's place in its list. */
  rule: number;
}

/** An anchor, or what was meant as one. */
const holdsLabel = (line: string): boolean =>
  findAnchor(line) !== undefined || nearMissAt(line, 0) !== undefined || bareLabelOf(line) !== undefined;

/** How far to look for the words before and after a line. */
const NEARBY = 200;

/** Whether a rule may take a line. It never takes an anchor, nor all that a field says. */
export function mayTake(text: string, { start, end }: Span, kind: RuleKind): boolean {
  if (holdsLabel(text.slice(start, end))) return false;
  const before = text.slice(Math.max(0, start - NEARBY), start).trimEnd();
  if (!isBareAnchor(before.slice(before.lastIndexOf('\n') + 1))) return true;
  const after = text.slice(end, end + NEARBY).trimStart();
  return kind === 'ignore' && after !== '' && !anchorAt(after);
}

/** The line of print at an offset. A PDF's reader may have taken it into a paragraph. */
export function printedLineAt({ text, printed }: Source, offset: number): Span {
  const start = lineStartAt(text, offset);
  const [span] = spansBetween(printed, offset, offset + 1);
  return span && span.start > start ? span : { start, end: lineEndAt(text, offset) };
}

export function styledLinesOf({ text, printed }: Source, style: HouseStyle): StyledLine[] {
  const matchers = { ignore: matcherOf(style, 'ignore'), closing: matcherOf(style, 'closing') };
  const firstAnchor = findAnchor(text)?.start ?? Infinity;
  const matchOf = (start: number, end: number, kind: RuleKind): StyledLine | undefined => {
    const rule = matchers[kind](text.slice(start, end));
    const applies = rule >= 0 && (kind === 'ignore' || start > firstAnchor) && mayTake(text, { start, end }, kind);
    return applies ? { start, end, kind, rule } : undefined;
  };
  const found: StyledLine[] = [];
  for (let start = 0; start < text.length; start = lineEndAt(text, start) + 1) {
    const end = lineEndAt(text, start);
    const whole = matchOf(start, end, 'ignore') ?? matchOf(start, end, 'closing');
    if (whole) found.push(whole);
    else
      for (const span of spansBetween(printed, start, end)) {
        const part = matchOf(span.start, span.end, 'ignore') ?? matchOf(span.start, end, 'closing');
        if (part) found.push(part);
        if (part?.kind === 'closing') break;
      }
  }
  return found;
}
