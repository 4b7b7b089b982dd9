import { endsSentence } from '../../../core/text/sentences.ts';
import { readsAsNotice } from '../../../core/parse/closing-words.ts';
import { isLabel } from '../labels.ts';
import { isGrey, overlapsDown, type Ink, type Page, type Piece } from '../model.ts';
import { AnchorSequence } from './anchor-sequence.ts';
import { continuationNoticesIn } from './continuations.ts';
import { DETACHED, couldRun, fieldsOfRow, findEdges, interiorInks, type EdgeRow, type PageRows } from './edge-rows.ts';
import { piecesOf, textOfRow, type Row } from './rows.ts';

/** Pages on each side that are compared. Running heads change from one record to the next. */
const WINDOW = 4;
const SAME_PLACE = 2.5;
// As shares of the page's height.
const MARGIN = 0.08;
const OUTSKIRTS = 0.15;
const FAR = 2;

const PAGE_LABEL =
  /(?:^|[|·•—–-]\s*|\s{2})(?:page|pg\.?|p\.|seite)\s*\d+(?:\s*(?:of|\/|von|sur|de)\s*\d+)?(?:$|\s*[|·•—–-])/i;
const PAGE_NUMBER = /^[[(–—-]?\s*(?:\d{1,4}(?:\s*(?:\/|of)\s*\d{1,4})?|[ivx]{1,5})\s*[\])–—-]?$/;
const SMALLER = 0.97;
const ECHO =
  /AR-\d{4}-\d\d-\d\d-V\d|\b(?:EXECUTIVE|RESTRICTED|INTERNAL|CONFIDENTIAL)\b|\bcontinued\b|\d+\s*(?:of|\/)\s*\d+$/;

const isArtifact = ({ pieces }: Row): boolean => pieces.every(({ tag }) => tag === 'artifact');

/** The middle of a sentence, or the value of the labels just above it. */
function readsAsText({ row, inner, side, fields }: EdgeRow): boolean {
  const text = textOfRow(row);
  const isUnderLabel =
    side === 'bottom' &&
    inner !== undefined &&
    row.top - inner.bottom < 2 * row.pieces[0].ink.size &&
    inner.pieces.every(isLabel);
  return (
    isUnderLabel ||
    /^(?!page )\p{Ll}+[ ,.](?!\p{L}{2,3}\b\S*$)/u.test(text) ||
    (fields.length > 0 && /: \p{Ll}+ \p{Ll}+/u.test(text))
  );
}

const SHORTEST_SHARED_PART = 8;

/** A running head may name the section, which changes, beside a part that does not. */
function sharesPart(edge: EdgeRow, other: EdgeRow): boolean {
  if ([edge, other].some(({ clearance, fields }) => clearance <= DETACHED || fields.length > 0)) return false;
  return edge.row.pieces.some(
    ({ text }) => text.length >= SHORTEST_SHARED_PART && other.row.pieces.some((piece) => piece.text === text),
  );
}

/** Weighs the rows at the edges of a document's pages. */
class FurnitureFinder {
  readonly #inks: Set<Ink>;
  readonly #sequence: AnchorSequence;

  constructor(
    private readonly pages: readonly PageRows[],
    private readonly textSize: number,
  ) {
    this.#inks = interiorInks(pages);
    this.#sequence = new AnchorSequence(pages.flatMap(({ rows }) => rows));
  }

  /** How many of the rows at one edge of a page, counted inwards, are furniture. */
  depthOf(edges: readonly EdgeRow[], pageIndex: number, isKnown: (row: Row) => boolean): number {
    const text = edges.findIndex(
      (edge, depth) => !isKnown(edge.row) && !this.#isFurniture(edge, pageIndex, edges[depth - 1]?.isTight === false),
    );
    let depth = text < 0 ? edges.length : text;
    // A row in the text's own ink that touches the text is text, unless every page has it.
    const isText = (edge: EdgeRow | undefined): boolean =>
      edge !== undefined &&
      edge.isTight &&
      !isKnown(edge.row) &&
      !this.#isForeign(edge) &&
      !this.#isEverywhere(edge, pageIndex);
    while (isText(edges[depth - 1])) depth--;
    return depth;
  }

  #neighbours(pageIndex: number): PageRows[] {
    return this.pages
      .slice(Math.max(0, pageIndex - WINDOW), pageIndex + WINDOW + 1)
      .filter(({ page }) => page !== this.pages[pageIndex]?.page);
  }

  #isEverywhere({ side, pattern }: EdgeRow, pageIndex: number): boolean {
    return this.#neighbours(pageIndex).every(({ edges }) => edges[side].some((other) => other.pattern === pattern));
  }

  /** `isPastBand`: a detached band of furniture lies further out, so this is where the text would begin. */
  #isFurniture(edge: EdgeRow, pageIndex: number, isPastBand: boolean): boolean {
    if (!edge.fields.every(couldRun) || edge.row.bottom - edge.row.top > 4 * this.textSize) return false;
    if (!this.#isForeign(edge) && readsAsText(edge)) return false;
    const others = this.#neighbours(pageIndex);
    const level = others.flatMap(({ edges }) =>
      edges[edge.side].filter(({ distance }) => Math.abs(distance - edge.distance) < SAME_PLACE),
    );
    const twins = level.filter((other) => other.pattern === edge.pattern || sharesPart(edge, other));
    const isDetached = edge.clearance > DETACHED;
    const isNumbered = edge.row.pieces.some(
      ({ text }) => PAGE_LABEL.test(text) || (PAGE_NUMBER.test(text) && this.#couldBePageNumber(edge, twins)),
    );
    if (isPastBand && twins.length === 0 && !isNumbered) return false;
    if (edge.fields.length > 0) return this.#isRunningAnchor(edge, twins, isNumbered);
    if (isNumbered) return true;
    if (twins.length === 0 && this.#continuesText(edge, others)) return false;
    if (this.#isForeign(edge))
      return (
        twins.length > 0 || (isDetached && (this.#isInMargin(edge) || level.some((other) => this.#isForeign(other))))
      );

    // The row looks like the text, so only its height on the page can tell. It is text if other pages have text at
    // that height.
    const alternates = (other: EdgeRow): boolean =>
      other.clearance > DETACHED && level.some((third) => third !== other && third.pattern === other.pattern);
    const running = new Set(level.filter((other) => twins.includes(other) || alternates(other)).map(({ row }) => row));
    const isShared = others.some(
      ({ page, rows }) =>
        page.height === edge.page.height && rows.some((row) => !running.has(row) && overlapsDown(row, edge.row)),
    );
    if (twins.length > 0) {
      const isEverywhere = twins.length === others.length;
      return (
        (!isShared || (twins.length >= 3 && isDetached)) &&
        this.#isWithin(edge, OUTSKIRTS) &&
        (isDetached || (isEverywhere && this.#isWithin(edge, MARGIN)))
      );
    }
    if (
      edge.side === 'bottom' &&
      edge.clearance > FAR &&
      Number.isFinite(edge.clearance) &&
      this.#isWithin(edge, OUTSKIRTS)
    )
      return true;
    const isInColumns = edge.row.pieces
      .slice(1)
      .every(({ left }) => edge.page.pieces.filter((other) => Math.abs(other.left - left) < 1).length > 1);
    const looksLikeOne = !isInColumns || ECHO.test(textOfRow(edge.row));
    return isDetached && !isShared && looksLikeOne && this.#isWithin(edge, MARGIN);
  }

  /** A row that does not repeat is text if it is a sentence, or if it opens a page where other pages have their text. */
  #continuesText({ row, side, page }: EdgeRow, others: readonly PageRows[]): boolean {
    const text = textOfRow(row);
    if (readsAsNotice(text) || ECHO.test(text)) return false;
    const isLevelWithText = (other: Row): boolean =>
      overlapsDown(other, row) && other.pieces.some(({ ink }) => this.#inks.has(ink));
    return (
      (endsSentence(text) && text.split(' ').length > 3) ||
      (side === 'top' && page.number > 1 && others.some(({ rows }) => rows.some(isLevelWithText)))
    );
  }

  #isRunningAnchor(edge: EdgeRow, twins: readonly EdgeRow[], isNumbered: boolean): boolean {
    const group = [edge, ...twins];
    const fitting = group.filter(({ row }) => this.#sequence.fits(row)).length;
    const isApart = edge.clearance > DETACHED || this.#isForeign(edge);
    if (fitting * 2 > group.length) return false;
    // A real ENTRY ID may be the first line of two pages. Unlike a running head, it is in the text's ink and fits the
    // anchors around it.
    if (
      this.#sequence.fits(edge.row) &&
      !this.#isForeign(edge) &&
      twins.length < 2 &&
      !this.#sequence.isRedundant(edge.row)
    )
      return false;
    if (twins.length > 0) return isApart || this.#isWithin(edge, MARGIN);
    return (
      isApart &&
      (isNumbered || (this.#sequence.isRedundant(edge.row) && (this.#isInMargin(edge) || this.#isForeign(edge))))
    );
  }

  #couldBePageNumber(edge: EdgeRow, twins: readonly EdgeRow[]): boolean {
    const isAlone = edge.row.pieces.length === 1 && !this.#isForeign(edge) && twins.length === 0;
    const isOwnNumber = new RegExp(`\\b${edge.page.number}\\b`).test(textOfRow(edge.row));
    const isPlaced = edge.clearance > DETACHED || twins.length > 0;
    return (
      isPlaced &&
      this.#isWithin(edge, edge.side === 'bottom' ? 2 * OUTSKIRTS : OUTSKIRTS) &&
      (isAlone || edge.fields.length > 0 ? isOwnNumber : isOwnNumber || twins.length > 0)
    );
  }

  #isForeign({ row }: EdgeRow): boolean {
    return row.pieces.every(
      ({ ink }) =>
        !this.#inks.has(ink) && (ink.size < SMALLER * this.textSize || isGrey(ink) || ink.italic || ink.bold),
    );
  }

  #isWithin({ distance, page }: EdgeRow, share: number): boolean {
    return distance < share * page.height;
  }

  #isInMargin(edge: EdgeRow): boolean {
    return this.#isWithin(edge, edge.clearance > FAR ? OUTSKIRTS : MARGIN);
  }
}

/** A table's heading row, such as "Field | Value", printed again where the table goes on. */
function repeatsTableHead(row: Row, earlier: ReadonlySet<string>): boolean {
  return row.pieces.length > 1 && fieldsOfRow(row).length === 0 && earlier.has(placedText(row));
}

/** Whether a row such as “Field | Value” heads the labels and values below it. Its ink differs from that of the values. */
function headsTable(row: Row, next: Row): boolean {
  const [label, value] = next.pieces;
  if (!value || !isLabel(label) || isLabel(value) || row.pieces.length < 2) return false;
  return row.pieces.every(
    ({ ink, text }) => ink !== value.ink || /^(?:field|anchor|label|name|value|content)s?$/i.test(text),
  );
}

const placedText = (row: Row): string => `${Math.round(row.left)} ${textOfRow(row)}`;

/** Running headers and footers, page numbers, and whatever a tagged file calls an artifact. */
export function furnitureOf(pages: readonly Page[], textSize: number): Set<Piece> {
  const paged = findEdges(pages, textSize);
  const finder = new FurnitureFinder(paged, textSize);
  const isTagged = pages.some(({ pieces }) => pieces.some(({ tag }) => typeof tag === 'object'));
  const furniture = new Set<Row>();
  const notices = new Set<Piece>();
  const tableHeads = new Set<string>();
  for (const [index, { rows, edges }] of paged.entries()) {
    if (isTagged) for (const row of rows.filter(isArtifact)) furniture.add(row);
    for (const side of [edges.top, edges.bottom]) {
      for (const { row } of side.slice(
        0,
        finder.depthOf(side, index, (one) => furniture.has(one)),
      ))
        furniture.add(row);
    }
    const inner = rows.filter((row) => !furniture.has(row));
    for (const notice of continuationNoticesIn(inner)) notices.add(notice);
    const first = inner.find(({ pieces }) => !pieces.every((piece) => notices.has(piece)));
    if (first && repeatsTableHead(first, tableHeads)) furniture.add(first);
    for (const [at, row] of rows.entries()) {
      const next = rows[at + 1];
      if (next && headsTable(row, next)) tableHeads.add(placedText(row));
    }
  }
  return new Set([...piecesOf([...furniture]), ...notices]);
}
