import { endsSentence } from '../../../core/text/sentences.ts';
import { isBareAnchor } from '../../../core/record/anchors.ts';
import type { Field } from '../../../core/record/fields.ts';
import { fieldOf, succeeds } from '../labels.ts';
import { sameSize, type Piece } from '../model.ts';
import { breaksOff, startsInLowerCase } from '../paragraphs/sentences.ts';
import { greatest, least } from '../statistics.ts';

const SHARE_OF_A_LONG_LINE = 0.6;
/** In ems. */
const GAP_BETWEEN_LINES = 0.7;

export interface Item {
  piece: Piece;
  /** Unless it looks like a word of a sentence that wrapped. */
  field: Field | undefined;
  /** It reaches most of the way across its column, as a line that wraps does. */
  isLong: boolean;
}

/** What it costs to read a record one way rather than another. Only their proportions matter. */
export const COST = { backwards: 10, skip: 6, emptyValue: 6, brokenSentence: 4, againstTags: 3 };

export function orderCost(previous: Field | undefined, next: Field | undefined): number {
  if (!previous || !next || succeeds(previous, next)) return 0;
  return next.rank > previous.rank ? COST.skip : COST.backwards;
}

/** The cost of reading one piece straight after another, as when a line in lower case follows a full stop. */
export function seamCost(before: Item | undefined, after: Item): number {
  if (!before) return 0;
  const a = before.piece;
  const b = after.piece;
  const againstTags =
    typeof a.tag === 'object' && typeof b.tag === 'object' && a.page === b.page && b.order < a.order
      ? COST.againstTags
      : 0;
  if (before.field && isBareAnchor(a.text)) return againstTags + (after.field ? COST.emptyValue : 0);
  const startsAfresh = after.field !== undefined || !sameSize(a.lastInk, b.firstInk);
  const isOpen = before.isLong && !a.bold && breaksOff(a.text);
  const followsHeading = a.bold && !b.bold && !after.field;
  const turnsToProse = !after.field && after.isLong && /\p{Ll} \p{Ll}/u.test(b.text) && !/\p{Ll}/u.test(a.text);
  const isBroken =
    followsHeading ||
    turnsToProse ||
    (startsInLowerCase(b.text) ? startsAfresh || endsSentence(a.text) || !before.isLong : startsAfresh && isOpen);
  return againstTags + (isBroken ? COST.brokenSentence : 0);
}

/** The part of a column between two cuts. */
export interface Stretch {
  first: Item;
  last: Item;
  firstAnchor: Item | undefined;
  lastField: Field | undefined;
  anchors: number;
  /** Of reading it from top to bottom. */
  cost: number;
}

/** One column of a section, with running totals, so that the cost of any stretch of it takes constant time. */
export class ColumnFlow {
  readonly #items: Item[] = [];
  readonly #anchors: Item[] = [];
  /** Running totals. Entry `n` covers the first `n` items, anchors or rows. */
  readonly #seamCosts = [0];
  readonly #orderCosts = [0];
  readonly #anchorsBefore = [0];
  readonly #itemsBefore = [0];

  constructor(rows: readonly (readonly Piece[])[]) {
    const left = least(rows.flat(), (piece) => piece.left);
    const right = greatest(rows.flat(), (piece) => piece.right);
    for (const row of rows) {
      for (const piece of row) this.#add(piece, piece.right - left > SHARE_OF_A_LONG_LINE * (right - left));
      this.#itemsBefore.push(this.#items.length);
    }
  }

  stretch(fromRow: number, toRow: number): Stretch | undefined {
    const from = this.#itemsBefore[fromRow] ?? 0;
    const to = this.#itemsBefore[toRow] ?? 0;
    const first = this.#items[from];
    const last = this.#items[to - 1];
    if (!first || !last || from === to) return undefined;
    const fromAnchor = this.#anchorsBefore[from] ?? 0;
    const toAnchor = this.#anchorsBefore[to] ?? 0;
    const within = (totals: readonly number[], start: number, end: number): number =>
      end > start ? (totals[end] ?? 0) - (totals[start + 1] ?? 0) : 0;
    const anchors = toAnchor - fromAnchor;
    const [firstAnchor, lastField] = anchors > 0 ? [this.#anchors[fromAnchor], this.#anchors[toAnchor - 1]?.field] : [];
    return {
      first,
      last,
      firstAnchor,
      lastField,
      anchors,
      cost: within(this.#seamCosts, from, to) + within(this.#orderCosts, fromAnchor, toAnchor),
    };
  }

  /** The items on either side of a cut above a row. */
  around(row: number): [Item | undefined, Item | undefined] {
    const at = this.#itemsBefore[row] ?? 0;
    return [this.#items[at - 1], this.#items[at]];
  }

  #add(piece: Piece, isLong: boolean): void {
    const previous = this.#items.at(-1);
    const above = previous?.piece;
    const hasWrapped =
      above &&
      previous.isLong &&
      breaksOff(above.text) &&
      above.lastInk === piece.firstInk &&
      /\p{Ll}/u.test(piece.text) &&
      piece.top - above.bottom < GAP_BETWEEN_LINES * piece.ink.size;
    const goesOnInLowerCase =
      piece.firstInk === piece.lastInk &&
      /^[A-Z_ ]+: +\p{Ll}+\b(?![-\d])/u.test(piece.text) &&
      !/(?:ID|SIGNATURE): +[\da-f]{8}/.test(piece.text);
    const item = { piece, isLong, field: hasWrapped || goesOnInLowerCase ? undefined : fieldOf(piece) };
    this.#seamCosts.push((this.#seamCosts.at(-1) ?? 0) + seamCost(previous, item));
    if (item.field) {
      this.#orderCosts.push((this.#orderCosts.at(-1) ?? 0) + orderCost(this.#anchors.at(-1)?.field, item.field));
      this.#anchors.push(item);
    }
    this.#items.push(item);
    this.#anchorsBefore.push(this.#anchors.length);
  }
}
