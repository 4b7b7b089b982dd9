import { endsSentence } from '../../core/text/sentences.ts';
import { isRule, isSectionTitle } from '../../core/parse/dividers.ts';
import { FIELD } from '../../core/record/fields.ts';
import type { DividerKind } from '../../core/text/source.ts';
import { fieldsIn, textOfParagraph, warnOfLayout, type Paragraph, type Typography, type FlatBlock } from './blocks.ts';
import { opensClosingMatter, readsAsNotice } from '../../core/parse/closing-words.ts';
import type { Labels } from './labels.ts';
import { isOpener, stretchesOf, type Stretch } from './stretches.ts';
import { differsFrom, isLarger, isProminent, keyOf, usualTypography } from './typography.ts';

/** About two printed lines. */
const LONGEST_HEADING = 140;
/** A section's title, and an entry's number, headline and kicker. More lines than that are text, such as an index. */
const MOST_HEADINGS = 4;
const NAMES_A_SECTION =
  /^(?:(?:entry|item|section|part)\s+(?:no\.?\s*|#|E)?\d+\b(?:\s+of\s+\d+)?(?:\s*[:.—–·|/-].*)?|entries|intelligence record)$/i;
/** “3”, “03 / 07”, or an ID. */
const NUMBERS_A_SECTION = /^[#§]?\s*E?\d{1,3}(?:\s*\/\s*\d{1,3})?\.?$|\bAR-\d{4}-\d\d-\d\d-V\d/;

export const MAY_END_BODY = 'The text below was taken for closing matter. It may be the end of this body.';

function mark(paragraph: Paragraph, divider: DividerKind): void {
  for (const line of paragraph.lines) {
    line.divider = divider;
    // It is in no value, so its layout cannot change one.
    line.findings &&= line.findings.filter(({ code }) => code !== 'LAYOUT_UNCERTAIN');
  }
}

function warnAt(paragraph: Paragraph | undefined, message: string): void {
  const line = paragraph?.lines.at(-1);
  if (line) warnOfLayout(line, message);
}

const trimmed = (paragraph: Paragraph): string => textOfParagraph(paragraph).trim();

/** Lists, tables and lines with anchors belong to the text. Typed rules and titles are left to the parser. */
const mayDivide = (paragraph: Paragraph): boolean =>
  !paragraph.verbatim &&
  !paragraph.within &&
  fieldsIn([paragraph]).length === 0 &&
  !isRule(trimmed(paragraph)) &&
  !isSectionTitle(trimmed(paragraph));

const isShort = (paragraph: Paragraph): boolean => mayDivide(paragraph) && trimmed(paragraph).length <= LONGEST_HEADING;

const isTitle = (paragraph: Paragraph): boolean => isShort(paragraph) && !endsSentence(trimmed(paragraph));

/**
 * Finds the headings and closing matter that a document does not mark as such. A body may hold a line in any type, so
 * typography alone never takes text out of one: it needs a second sign, or it gets a warning.
 */
class DividerFinder {
  /** The typography of headings that stand where no body is, such as the one before the first entry. */
  readonly #ofHeadings = new Set<string>();
  /** The same, with the titles above the first anchor. A heading between two short fields has to look like one of these. */
  readonly #ofTitles = new Set<string>();
  /** The typography of paragraphs that are surely part of a body. */
  readonly #ofBodies = new Set<string>();

  constructor(private readonly usual: Typography) {}

  markAll(stretches: readonly Stretch[]): void {
    for (const { rest } of stretches)
      for (const one of rest) if (one.heading && fieldsIn([one]).length === 0) mark(one, 'heading');
    for (const stretch of stretches) if (stretch.field?.kind !== 'body') this.#markOutsideBodies(stretch);
    for (const stretch of stretches) {
      if (stretch.field?.kind !== 'body') continue;
      const isLast = stretch.next === undefined || (stretch.field === FIELD.EFFECT && stretch.next.scope === 'record');
      if (isLast) this.#markClosingMatter(stretch);
      else this.#markHeadingsAfterBody(stretch);
    }
  }

  #differs({ typography }: Paragraph, { value }: Stretch): boolean {
    return differsFrom(typography, this.usual) && !(value && keyOf(value.typography) === keyOf(typography));
  }

  /** Whether a paragraph is centred is hard to tell in a PDF, so that counts only where nothing else differs. */
  #headingKey({ typography }: Paragraph): string {
    return keyOf({ ...typography, aside: typography.aside && !isProminent(typography, this.usual) });
  }

  #looksLikeOtherHeadings(paragraph: Paragraph): boolean {
    const couldBeOne = isLarger(paragraph.typography, this.usual) ? isShort(paragraph) : isTitle(paragraph);
    return couldBeOne && this.#ofHeadings.has(this.#headingKey(paragraph));
  }

  /** Headings come last, so this works back from the next anchor. */
  #markOutsideBodies(stretch: Stretch): void {
    const isAmongFields = stretch.next !== undefined && !isOpener(stretch.next) && stretch.next.kind !== 'body';
    const followsBody = stretch.next === FIELD.STRUCTURE || stretch.next === FIELD.EFFECT;
    for (const paragraph of stretch.rest.slice(-MOST_HEADINGS).reverse()) {
      const text = trimmed(paragraph);
      const isStyled =
        isTitle(paragraph) &&
        this.#differs(paragraph, stretch) &&
        (!followsBody || this.#looksLikeOtherHeadings(paragraph));
      const isMarked = paragraph.heading || isSectionTitle(text);
      if (!isMarked && !isStyled && !(isOpener(stretch.next) && NAMES_A_SECTION.test(text))) break;
      if (!isMarked) mark(paragraph, stretch.next ? 'heading' : 'closing');
      if (!isAmongFields) this.#ofTitles.add(this.#headingKey(paragraph));
      else if (!isMarked && !this.#ofTitles.has(this.#headingKey(paragraph)))
        warnAt(stretch.value, 'A line below this field was taken for a heading. It may be part of a value.');
      if (isStyled && stretch.next?.scope === 'entry') this.#ofHeadings.add(this.#headingKey(paragraph));
    }
  }

  #markHeadingsAfterBody(stretch: Stretch): void {
    const { rest, next, value } = stretch;
    let end = rest.length;
    let isGuess = false;
    for (let paragraph; (paragraph = rest[end - 1]); end--) {
      const text = trimmed(paragraph);
      if (paragraph.heading || isSectionTitle(text)) continue;
      const differs = this.#differs(paragraph, stretch);
      const endsEntry = isOpener(next) && isTitle(paragraph);
      const isSure =
        (differs && this.#looksLikeOtherHeadings(paragraph) && (isOpener(next) || !this.#isOnlyBold(paragraph))) ||
        (endsEntry && (NAMES_A_SECTION.test(text) || (differs && NUMBERS_A_SECTION.test(text))));
      if (!isSure && !(endsEntry && differs)) break;
      isGuess ||= !isSure;
      mark(paragraph, 'heading');
    }
    if (isGuess)
      warnAt(
        rest[end - 1] ?? value,
        'The line below was taken for the next entry’s heading. It may be the end of this body.',
      );
    for (const { typography } of rest.slice(0, end)) this.#ofBodies.add(keyOf(typography));
  }

  #isOnlyBold({ typography }: Paragraph): boolean {
    return !isLarger(typography, this.usual);
  }

  #markClosingMatter(stretch: Stretch): void {
    const { rest } = stretch;
    const opensIt = (paragraph: Paragraph): boolean =>
      paragraph.heading === true ||
      (mayDivide(paragraph) && opensClosingMatter(trimmed(paragraph))) ||
      (isTitle(paragraph) && this.#differs(paragraph, stretch) && !this.#isOnlyBold(paragraph));
    const opening = rest.find(opensIt);
    const end = opening ? rest.indexOf(opening) : rest.length;
    // Where only its words tell, the core ends the body.
    if (opening && !opening.heading && this.#differs(opening, stretch)) this.#close(opening);

    // Small print and the like, at the very end or just above that opening.
    const plain = rest.slice(0, end).findLastIndex((one) => !mayDivide(one) || !this.#differs(one, stretch));
    const styled = rest.slice(plain + 1, end);
    const isClosing = (paragraph: Paragraph): boolean =>
      readsAsNotice(trimmed(paragraph)) || (isTitle(paragraph) && !this.#ofBodies.has(keyOf(paragraph.typography)));
    const sure = styled.find(isClosing);
    // Closing matter starts with the first paragraph in its type.
    const first = sure && styled.find(({ typography }) => keyOf(typography) === keyOf(sure.typography));
    const kept = first ? styled.slice(0, styled.indexOf(first)) : styled;
    if (first) this.#close(first);
    if (
      first &&
      !styled.some((one) => readsAsNotice(trimmed(one)) || NUMBERS_A_SECTION.test(trimmed(one))) &&
      !opening &&
      !stretch.next
    )
      warnAt(rest[rest.indexOf(first) - 1] ?? stretch.value, MAY_END_BODY);
    const doubtful = kept.find(
      ({ typography }) => !isProminent(typography, this.usual) && !this.#ofBodies.has(keyOf(typography)),
    );
    warnAt(doubtful, 'This paragraph is in other type. It was read as the end of the body, but may be closing matter.');
  }

  #close(paragraph: Paragraph): void {
    mark(paragraph, isTitle(paragraph) && isProminent(paragraph.typography, this.usual) ? 'heading' : 'closing');
  }
}

export function markDividers(blocks: readonly FlatBlock[], labels: Labels): void {
  const usual = usualTypography(blocks.filter((block) => block.kind === 'paragraph'));
  if (usual) new DividerFinder(usual).markAll(stretchesOf(blocks, labels));
}
