import { isRule, isSectionTitle } from '../../core/parse/dividers.ts';
import { isBareAnchor } from '../../core/record/anchors.ts';
import { FIELD, type Field } from '../../core/record/fields.ts';
import type { DividerKind } from '../../core/text/source.ts';
import { warnOfLayout, endsSentence, fieldsIn, isEmpty, textOf, type Typography, type Paragraph } from './blocks.ts';
import type { FlatBlock } from './flatten.ts';

const LONGEST_HEADING = 140;
const [LARGER, SMALLER] = [1.08, 0.93];
const OPENERS = new Set<Field | undefined>([FIELD.TYPE, FIELD['RECORD ID'], FIELD['ENTRY ID']]);
const NAMES_A_SECTION =
  /^(?:(?:entry|item|section|part)\s+(?:no\.?\s*|#|E)?\d+\b(?:\s+of\s+\d+)?(?:\s*[:.—–·|-].*)?|entries|intelligence record)$/i;
const BOILERPLATE = /^(?:©|\(c\)\s*\d{4}|copyright\s+(?:©|\d{4})|page \d+(?: of \d+)?$)|all rights reserved\.?$/i;

function mark(paragraph: Paragraph, divider: DividerKind): void {
  for (const line of paragraph.lines) line.divider = divider;
}

/** One field's paragraphs: the one with its anchor, and those that follow before a rule or the next anchor. */
interface Stretch {
  owner: Paragraph | undefined;
  rest: Paragraph[];
  /** The field that comes next, if any does. */
  next: Field | undefined;
}

function stretchesOf(blocks: readonly FlatBlock[]): Stretch[] {
  const stretches: Stretch[] = [{ owner: undefined, rest: [], next: undefined }];
  let waiting = 0;
  for (const block of blocks) {
    const current = stretches.at(-1);
    if (block.kind === 'rule') {
      const underlines = current?.owner && current.rest.length === 0 && isBareAnchor(textOf(current.owner));
      if (!underlines) stretches.push({ owner: undefined, rest: [], next: undefined });
      continue;
    }
    const [field] = fieldsIn([block]);
    if (field) {
      for (const stretch of stretches.slice(waiting)) stretch.next = field;
      waiting = stretches.length;
      stretches.push({ owner: block, rest: [], next: undefined });
    } else if (!isEmpty(block)) current?.rest.push(block);
  }
  return stretches;
}

const isSameTypography = (a: Typography, b: Typography): boolean =>
  a.size === b.size && a.bold === b.bold && a.aside === b.aside;

/** The look that most of the text has. */
function usualTypography(paragraphs: readonly Paragraph[]): Typography | undefined {
  const weights = new Map<string, { typography: Typography; characters: number }>();
  let weight: { typography: Typography; characters: number } | undefined;
  for (const paragraph of paragraphs) {
    const { typography } = paragraph;
    if (!weight || !isSameTypography(weight.typography, typography)) {
      const key = `${typography.size} ${typography.bold} ${typography.aside}`;
      weight = weights.get(key) ?? { typography, characters: 0 };
      weights.set(key, weight);
    }
    weight.characters += Math.min(textOf(paragraph).length, 1_000);
  }
  return [...weights.values()].sort((a, b) => b.characters - a.characters)[0]?.typography;
}

function dividerOf(paragraph: Paragraph, usual: Typography, { owner, next }: Stretch): DividerKind | undefined {
  const { typography } = paragraph;
  const text = textOf(paragraph).trim();
  if (paragraph.verbatim || isRule(text) || isSectionTitle(text)) return undefined;
  const isTitle = text.length <= LONGEST_HEADING && !endsSentence(text);
  const stands = typography.size > usual.size * LARGER;
  const differs =
    stands ||
    (typography.bold && !usual.bold) ||
    (typography.aside && !usual.aside) ||
    typography.size < usual.size * SMALLER;
  // Within a body, bold type alone may be emphasis. Before a new entry, or among the short fields, it heads what follows.
  const inBody = fieldsIn(owner ? [owner] : []).at(-1)?.kind === 'body';
  if (next && isTitle && (stands || (differs && (OPENERS.has(next) || !inBody)))) return 'heading';
  if (OPENERS.has(next) && NAMES_A_SECTION.test(text)) return 'heading';
  if (next && next.scope !== 'record') return undefined;
  if (isTitle && (stands || (typography.bold && !usual.bold))) return 'heading';
  return (differs && !typography.bold) || BOILERPLATE.test(text) ? 'closing' : undefined;
}

function markStretch(stretch: Stretch, usual: Typography): void {
  const { owner, rest, next } = stretch;
  if (rest.length === 0) return;
  const lastLine = owner?.lines.findLast(({ text }) => text.trim() !== '')?.text ?? '';
  const [first] = rest;
  // The first paragraph under a bare anchor is its value, unless it is a heading before an entry or a body.
  const awaitsValue = isBareAnchor(lastLine) && !(first?.heading && (OPENERS.has(next) || rest.length > 1));
  const value = awaitsValue ? first : owner;
  const candidates = rest.slice(awaitsValue ? 1 : 0);
  for (const paragraph of candidates) if (paragraph.heading) mark(paragraph, 'heading');

  // Unmarked headings and small print come last, so work back from the next anchor.
  const sameAsValue = ({ typography }: Paragraph): boolean =>
    value !== undefined && isSameTypography(typography, value.typography);
  for (const paragraph of candidates.toReversed()) {
    if (paragraph.heading) continue;
    const plain = sameAsValue(paragraph) ? paragraph.typography : usual;
    const divider = dividerOf(paragraph, plain, stretch);
    if (!divider) break;
    mark(paragraph, divider);
    const isOnlyStyled =
      divider === 'closing' &&
      paragraph.typography.size >= usual.size * SMALLER &&
      textOf(paragraph).length > LONGEST_HEADING * 2;
    if (isOnlyStyled && owner?.lines[0])
      warnOfLayout(
        owner.lines[0],
        'The last paragraph is styled differently, and was taken for closing matter. It may belong to this field.',
      );
  }
  // A heading that is larger than the text divides wherever it stands.
  for (const paragraph of candidates) {
    const text = textOf(paragraph).trim();
    const isLarge = paragraph.typography.size > usual.size * LARGER && !sameAsValue(paragraph);
    if (isLarge && !paragraph.verbatim && text.length <= LONGEST_HEADING && !endsSentence(text))
      mark(paragraph, 'heading');
  }
}

/** Marks headings and closing matter, whether the document calls them that or only makes them look it. */
export function markDividers(blocks: readonly FlatBlock[]): void {
  const usual = usualTypography(blocks.filter((block) => block.kind === 'paragraph'));
  if (usual) for (const stretch of stretchesOf(blocks)) markStretch(stretch, usual);
}
