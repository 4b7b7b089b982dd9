import { anchorAt } from '../record/anchors.ts';
import { FIELDS, type Field } from '../record/fields.ts';
import { editDistance } from '../text/edit-distance.ts';
import { lineEndAt } from '../text/locator.ts';
import type { Span } from './scan.ts';

export type Slip = 'tab' | 'indent' | 'marks' | 'case' | 'spelling' | 'colon';

/** A line that was probably meant to open with an anchor. */
export interface NearMiss extends Span {
  field: Field;
  slips: Slip[];
  /** The label as it was written. */
  written: string;
  labelStart: number;
  /** What follows the label and its colon. */
  value: string;
}

const LONGEST_LABEL = 32;
// Indentation, then the marks of quoting, lists and Markdown.
const LEAD = /^(\s*)((?:[>*#•·|–-]|\d{1,2}[.)])[>*#\s]{0,12})?/;
const WITH_COLON = /^([^:：]{3,32}?)(\**)(\s*)([:：])(\*{0,2})/;
const LONGEST_FIRST = FIELDS.toSorted((a, b) => b.anchor.length - a.anchor.length);

const fold = (label: string): string => label.toUpperCase().replace(/[\s_-]+/g, ' ');

function closestField(folded: string): Field | undefined {
  let closest: Field | undefined = undefined;
  let least: number = Infinity;
  for (const field of FIELDS) {
    const allowed = field.anchor.length > 7 ? 2 : 1;
    if (Math.abs(field.anchor.length - folded.length) > allowed) continue;
    const distance = editDistance(folded, field.anchor);
    if (distance <= allowed && distance < least) {
      closest = field;
      least = distance;
    }
  }
  return closest;
}

interface Label {
  field: Field;
  written: string;
  length: number;
  slips: Slip[];
}

function labelWithColon(rest: string): Label | undefined {
  const [whole = '', written = '', stars, gap, colon, closingStars] = WITH_COLON.exec(rest) ?? [];
  const field = written === '' ? undefined : closestField(fold(written));
  if (!field) return undefined;
  const slips: Slip[] = [];
  if (stars || closingStars) slips.push('marks');
  if (!anchorAt(`${written.toUpperCase()}:`)) slips.push('spelling');
  if (gap || colon !== ':') slips.push('colon');
  return { field, written, length: whole.length, slips };
}

function labelWithoutColon(rest: string): Label | undefined {
  const opening = rest
    .slice(0, LONGEST_LABEL)
    .toUpperCase()
    .replace(/[_\u00a0]/g, ' ');
  const field = LONGEST_FIRST.find(
    ({ anchor }) => opening.startsWith(anchor) && !/[\p{L}\d]/u.test(opening[anchor.length] ?? ''),
  );
  if (!field) return undefined;
  const written = rest.slice(0, field.anchor.length);
  const separator = /^\**(?:\s*[;=.]|\s+[–—-](?=\s))?/.exec(rest.slice(written.length))?.[0] ?? '';
  const length = written.length + separator.length;
  // "Structure and cost both matter" is prose, whereas "Structure" alone, or before a tab, is a label.
  const standsApart = /^(?:\s*$|\t)/.test(rest.slice(length));
  return standsApart || written === written.toUpperCase() ? { field, written, length, slips: ['colon'] } : undefined;
}

export function nearMissAt(text: string, start: number): NearMiss | undefined {
  if (text.charAt(start) === '\n' || anchorAt(text, start)) return undefined;
  const end = lineEndAt(text, start);
  const line = text.slice(start, end);
  const [lead = '', indent = '', marks] = LEAD.exec(line) ?? [];
  const rest = line.slice(lead.length);
  const label = labelWithColon(rest) ?? labelWithoutColon(rest);
  if (!label) return undefined;

  const slips = new Set<Slip>();
  if (indent.includes('\t')) slips.add('tab');
  else if (indent.length > 2 || /[^ \u00a0]/.test(indent)) slips.add('indent');
  if (marks) slips.add('marks');
  if (label.written !== label.written.toUpperCase()) slips.add('case');
  for (const slip of label.slips) slips.add(slip);
  const { field, written } = label;
  return {
    start,
    end,
    field,
    written,
    slips: [...slips],
    labelStart: start + lead.length,
    value: rest.slice(label.length).trim(),
  };
}

/** The near misses among the lines that start within a span. */
export function* nearMissesIn(text: string, { start, end }: Span): Generator<NearMiss> {
  let lineStart = start === 0 || text[start - 1] === '\n' ? start : lineEndAt(text, start) + 1;
  for (; lineStart < end; lineStart = lineEndAt(text, lineStart) + 1) {
    const miss = nearMissAt(text, lineStart);
    if (miss) yield miss;
  }
}
