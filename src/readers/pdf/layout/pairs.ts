import { lastAtOrBefore } from '../../../core/locator.ts';
import { fieldOf, isLabel } from '../labels.ts';
import { addDoubt, overlapsAcross, overlapsDown, type Box, type Piece, type PrintedLine } from '../model.ts';
import { least } from '../statistics.ts';
import { joinPieces } from './rows.ts';
import type { Sheet } from './stack.ts';

/** Where a label stands against its value: 0 at the top, 0.5 in the middle, 1 at the foot. */
const ALIGNMENTS = [0, 0.5, 1];
const EVIDENCE = { rule: 100, drawnAfterLabel: 20, alignment: 8, drawnInTurn: 5, gap: 2 };
const MISFIT_EMS = 0.45;

const along = ({ top, bottom }: Pick<Box, 'top' | 'bottom'>, share: number): number => top + share * (bottom - top);
const drawnBefore = (a: Piece, b: Piece): boolean => (a.page - b.page || a.order - b.order) < 0;
const isDrawnInOrder = (lines: readonly Piece[]): boolean =>
  lines.every((line, index) => index === 0 || !drawnBefore(line, lines[index - 1] ?? line));

/** A column of labels beside a column of values. Its job is to say where each label's value starts. */
class PairedColumns {
  readonly #followsDrawing: boolean;
  readonly #tightest: number;

  constructor(
    private readonly heads: readonly Piece[],
    private readonly values: readonly Piece[],
    private readonly sheet: Sheet,
  ) {
    this.#followsDrawing = isDrawnInOrder(heads) && isDrawnInOrder(values);
    const blanks = values
      .slice(1)
      .flatMap((line, index) => (line.page === values[index]?.page ? line.top - values[index].bottom : []));
    this.#tightest = least(blanks, (blank) => blank);
  }

  /** For each head, the index of its first line of value. */
  starts(): number[] {
    const misfits = ALIGNMENTS.map((alignment) => this.#misfits(alignment));
    const likely = ALIGNMENTS.filter((_, index) => misfits[index] === Math.min(...misfits));
    const starts: number[] = [];
    for (const [index, head] of this.heads.entries()) {
      const previousStart = starts.at(-1) ?? 0;
      const choices = this.#choices(index, previousStart);
      const predicted =
        choices.length > 1 ? likely.map((alignment) => this.#predict(alignment, index, previousStart, choices)) : [];
      const scored = choices.map((start) => ({
        start,
        score: choices.length > 1 ? this.#score(head, start, predicted, choices) : 0,
      }));
      const [best, second] = scored.sort((a, b) => b.score - a.score);
      if (best && second && best.score - second.score < 1)
        addDoubt(head, 'It is not clear at which line this label’s value starts.');
      starts.push(best?.start ?? previousStart);
    }
    return starts;
  }

  /** A value starts after the lines beside the head above, and no later than the first line beside its own. */
  #choices(index: number, previousStart: number): number[] {
    const [previous, head] = [this.heads[index - 1], this.heads[index]];
    const linesAbove = (y: number): number => lastAtOrBefore(this.values, y, (line) => along(line, 0.5)) + 1;
    let last = linesAbove(head?.top ?? 0);
    const straddler = this.values[last - 1];
    if (head && straddler && overlapsDown(straddler, head) && !(previous && overlapsDown(straddler, previous))) last--;
    const first = Math.max(previousStart, previous ? linesAbove(previous.bottom) : 0);
    return Array.from(
      { length: Math.max(1, last - first + 1) },
      (_, step) => Math.max(previousStart, Math.min(first, last)) + step,
    );
  }

  #misfit(alignment: number, head: Piece | undefined, start: number, end: number): number {
    const [first, last] = [this.values[start], this.values[end - 1]];
    if (!head) return end - start;
    if (!first || !last || end <= start) return 0;
    return (
      Math.abs(along({ top: first.top, bottom: last.bottom }, alignment) - along(head, alignment)) /
      Math.max(head.ink.size, first.ink.size)
    );
  }

  #predict(alignment: number, index: number, previousStart: number, choices: readonly number[]): number {
    if (alignment === 0) return choices.at(-1) ?? 0;
    const misfit = (end: number): number => this.#misfit(alignment, this.heads[index - 1], previousStart, end);
    return choices.reduce((best, end) => (misfit(end) < misfit(best) ? end : best));
  }

  #misfits(alignment: number): number {
    let [misfits, start] = [0, 0];
    for (let index = 0; index <= this.heads.length; index++) {
      const end =
        index < this.heads.length
          ? this.#predict(alignment, index, start, this.#choices(index, start))
          : this.values.length;
      const head = this.heads[index - 1];
      const isOnOnePage = this.values[start]?.page === this.values[end - 1]?.page;
      // What stands before the first label, or beside text that is no label, may be a title.
      if (head && isOnOnePage && this.#misfit(alignment, head, start, end) > MISFIT_EMS)
        misfits += isLabel(head) ? 1 : 0.5;
      if (!head && end > 0 && !this.#followsGap(end)) misfits++;
      if (head && !isLabel(head) && end > start && !overlapsDown(head, this.values[start] ?? head)) misfits += 0.5;
      start = end;
    }
    return misfits;
  }

  #followsGap(start: number): boolean {
    const [above, below] = [this.values[start - 1], this.values[start]];
    return (
      !above || !below || above.page !== below.page || below.top - above.bottom > this.#tightest + 0.1 * below.ink.size
    );
  }

  #score(head: Piece, start: number, predicted: readonly number[], choices: readonly number[]): number {
    const [above, below] = [this.values[start - 1], this.values[start]];
    const [top, bottom] = [above?.bottom ?? head.top - 1e4, Math.min(below?.top ?? Infinity, head.top)];
    const strokes = this.sheet.strokesBetween(Math.max(top - 1, bottom - 4 * head.ink.size), bottom + 1);
    const isRuled = strokes.some((stroke) => !stroke.outermost && overlapsAcross(stroke, head));
    const isInTurn =
      this.#followsDrawing && (!above || drawnBefore(above, head)) && (!below || drawnBefore(head, below));
    // Any producer draws from the top down. Only a line above the label but drawn after it says more than that.
    const isTelling = start !== choices.at(-1) && (above?.page ?? head.page) === head.page;
    return (
      (isRuled ? EVIDENCE.rule : 0) +
      (isInTurn ? (isTelling ? EVIDENCE.drawnAfterLabel : EVIDENCE.drawnInTurn) : 0) +
      (EVIDENCE.alignment * predicted.filter((one) => one === start).length) / predicted.length +
      (this.#followsGap(start) ? EVIDENCE.gap : 0)
    );
  }
}

/** The lines of labels and their values, each label on the line of its value's start. `heads` are the left column's lines. */
export function pairUp(heads: readonly Piece[], values: readonly Piece[], limit: number, sheet: Sheet): PrintedLine[] {
  const starts = new PairedColumns(heads, values, sheet).starts();
  const inCell = (line: Piece): PrintedLine => ({ ...line, limit, inCell: true });
  const rows = heads.flatMap((head, index): PrintedLine[] => {
    const cell = values.slice(starts[index], starts[index + 1]);
    const [first, ...rest] = cell;
    if (!first || (!isLabel(head) && !overlapsDown(head, first)))
      return [{ ...head, limit }, ...cell.map((line) => ({ ...line, limit }))];
    const next = heads[index + 1];
    const isHeadingRow =
      !isLabel(head) &&
      !fieldOf(head) &&
      rest.length === 0 &&
      next !== undefined &&
      fieldOf(next)?.kind !== 'body' &&
      isLabel(next) &&
      head.bold;
    const { top, bottom, baseline, page } = first;
    return [
      {
        ...joinPieces(head, first),
        top,
        bottom,
        baseline,
        page,
        right: first.right,
        limit,
        valueLeft: first.left,
        heading: isHeadingRow,
      },
      ...rest.map(inCell),
    ];
  });
  return [...values.slice(0, starts[0]).map(inCell), ...rows];
}
