import { isGrey, overlapsDown, type Ink, type Page, type Piece } from '../model.ts';
import { AnchorSequence } from './anchor-sequence.ts';
import { DETACHED, couldRun, fieldsOfRow, findEdges, interiorInks, type EdgeRow, type PageRows } from './edge-rows.ts';
import { textOfRow, type Row } from './rows.ts';

/** Pages on each side that are compared. Running heads change from one record to the next. */
const WINDOW = 4;
const SAME_PLACE = 2.5;
// As shares of the page's height.
const [MARGIN, OUTSKIRTS] = [0.08, 0.15];
const FAR = 2;

const PAGE_LABEL =
  /(?:^|[|·•—–-]\s*|\s{2})(?:page|pg\.?|p\.|seite)\s*\d+(?:\s*(?:of|\/|von|sur|de)\s*\d+)?(?:$|\s*[|·•—–-])/i;
const PAGE_NUMBER = /^[[(–—-]?\s*(?:\d{1,4}(?:\s*(?:\/|of)\s*\d{1,4})?|[ivx]{1,5})\s*[\])–—-]?$/;
const ECHO =
  /AR-\d{4}-\d\d-\d\d-V\d|\b(?:EXECUTIVE|RESTRICTED|INTERNAL|CONFIDENTIAL)\b|\bcontinued\b|\d+\s*(?:of|\/)\s*\d+$/;

const isArtifact = ({ pieces }: Row): boolean => pieces.every(({ tag }) => tag === 'artifact');

/** Weighs the rows at the edges of a document's pages. */
class Judge {
  readonly #inks: Set<Ink>;
  readonly #sequence: AnchorSequence;

  constructor(
    private readonly pages: readonly PageRows[],
    private readonly textSize: number,
  ) {
    this.#inks = interiorInks(pages);
    this.#sequence = new AnchorSequence(pages.flatMap(({ rows }) => rows));
  }

  isFurniture(edge: EdgeRow, pageIndex: number): boolean {
    if (!edge.fields.every(couldRun) || edge.row.bottom - edge.row.top > 4 * this.textSize) return false;
    const others = this.pages
      .slice(Math.max(0, pageIndex - WINDOW), pageIndex + WINDOW + 1)
      .filter(({ page }) => page !== edge.page);
    const level = others.flatMap(({ edges }) =>
      edges[edge.side].filter(({ distance }) => Math.abs(distance - edge.distance) < SAME_PLACE),
    );
    const twins = level.filter(({ pattern }) => pattern === edge.pattern);
    const isDetached = edge.clearance > DETACHED;
    const isNumbered = edge.row.pieces.some(
      ({ text }) => PAGE_LABEL.test(text) || (PAGE_NUMBER.test(text) && this.#couldBePageNumber(edge, twins)),
    );
    if (edge.fields.length > 0) return this.#isRunningAnchor(edge, twins, isNumbered);
    if (isNumbered) return true;
    if (this.#isForeign(edge))
      return (
        twins.length > 0 || (isDetached && (this.#isInMargin(edge) || level.some((other) => this.#isForeign(other))))
      );

    // In the text's own ink, only its place can tell. That is no place for furniture if the text uses it on other pages.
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
    const looksLikeOne = edge.row.pieces.length > 1 || ECHO.test(textOfRow(edge.row));
    return isDetached && !isShared && looksLikeOne && this.#isWithin(edge, MARGIN);
  }

  #isRunningAnchor(edge: EdgeRow, twins: readonly EdgeRow[], isNumbered: boolean): boolean {
    const group = [edge, ...twins];
    const fitting = group.filter(({ row }) => this.#sequence.fits(row)).length;
    const isApart = edge.clearance > DETACHED || this.#isForeign(edge);
    if (fitting * 2 > group.length) return false;
    // A real field may happen to open two pages. It then fits on one at least, and is in the text's own ink.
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
      ({ ink }) => !this.#inks.has(ink) && (ink.size < 0.97 * this.textSize || isGrey(ink) || ink.italic || ink.bold),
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

const placedText = (row: Row): string => `${Math.round(row.left)} ${textOfRow(row)}`;

/** Running headers and footers, page numbers, and whatever a tagged file calls an artifact. */
export function furnitureOf(pages: readonly Page[], textSize: number): Set<Piece> {
  const paged = findEdges(pages, textSize);
  const judge = new Judge(paged, textSize);
  const isTagged = pages.some(({ pieces }) => pieces.some(({ tag }) => typeof tag === 'object'));
  const furniture = new Set<Row>();
  const tableHeads = new Set<string>();
  for (const [index, { rows, edges }] of paged.entries()) {
    if (isTagged) for (const row of rows.filter(isArtifact)) furniture.add(row);
    for (const side of [edges.top, edges.bottom]) {
      const text = side.findIndex((edge) => !furniture.has(edge.row) && !judge.isFurniture(edge, index));
      for (const { row } of text < 0 ? side : side.slice(0, text)) furniture.add(row);
    }
    const first = rows.find((row) => !furniture.has(row));
    if (first && repeatsTableHead(first, tableHeads)) furniture.add(first);
    for (const [at, row] of rows.entries()) {
      const next = rows[at + 1];
      if (next && row.pieces.length > 1 && textOfRow(row).length < 60 && fieldsOfRow(next).length > 0)
        tableHeads.add(placedText(row));
    }
  }
  return new Set([...furniture].flatMap(({ pieces }) => pieces));
}
