import { isSectionTitle } from '../../../core/parse/dividers.ts';
import { endsSentence } from '../../../core/text/sentences.ts';
import { lastAtOrBefore } from '../../../core/text/locator.ts';
import { isLabel } from '../labels.ts';
import { warnOfPiece, overlapsAcross, overlapsDown, type Box, type Piece } from '../model.ts';
import { breaksOff, startsInLowerCase } from '../paragraphs/sentences.ts';
import { least, quantile } from '../statistics.ts';
import type { Sheet } from './stack.ts';

/** Where a label stands against its value (0 at the top, 1 at the foot), and how unusual that is. */
const ALIGNMENTS = [
  { share: 0, cost: 0 },
  { share: 0.5, cost: 1.5 },
  { share: 1, cost: 3 },
];
/** For starting a value at some line. Only their proportions matter. */
const COST = {
  rule: -20,
  drawnAfterLabel: -10,
  drawnInTurn: -2,
  gap: -2,
  notRowGap: 4,
  midSentence: 8,
  misfit: 4,
  noValue: 3,
};
const MISFIT_EMS = 0.45;
/** Browsers put baselines on whole pixels, which are this many points apart. */
const ROUNDING = 0.75;
const MOST_CHOICES = 40;
const MIDDLE = 0.5;
/** In ems. */
const GAP_SLACK = 0.05;
const ROUNDINGS_OFF_ROW_GAP = 1.5;
/** A start that costs about as little as a rule counts as ruled. */
const RULE_DISCOUNT = 1.5;

interface Choice {
  start: number;
  cost: number;
  isEvident: boolean;
}

interface Path extends Choice {
  before: Path | undefined;
}

const along = ({ top, bottom }: Pick<Box, 'top' | 'bottom'>, share: number): number => top + share * (bottom - top);
const drawnBefore = (a: Piece, b: Piece): boolean => (a.page - b.page || a.order - b.order) < 0;
const isDrawnInOrder = (lines: readonly Piece[]): boolean =>
  lines.every((line, index) => !drawnBefore(line, lines[index - 1] ?? line));

const continues = (above: Piece | undefined, below: Piece | undefined): boolean =>
  above !== undefined &&
  below !== undefined &&
  (/\w-$|;$/.test(above.text) ||
    (breaksOff(above.text) && startsInLowerCase(below.text)) ||
    /^\p{Ll}+ /u.test(below.text));

/** A column of labels, and other heads, beside a column of values. */
class PairedColumns {
  readonly #followsDrawing: boolean;
  readonly #tightest: number;
  /** The blank between two rows of the table, which often differs from that between paragraphs. */
  readonly #rowGap: number | undefined;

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
    const betweenRows = heads.slice(1).flatMap((head, index) => {
      const at = this.#linesAbove(head.top);
      const above = values[at - 1];
      const below = values[at];
      const previous = heads[index];
      return above &&
        below &&
        previous &&
        above.page === below.page &&
        overlapsDown(above, previous) &&
        overlapsDown(below, head)
        ? below.top - above.bottom
        : [];
    });
    this.#rowGap = quantile(betweenRows, MIDDLE);
  }

  /** A value starts after the lines beside the head above, and no later than the first line beside its own. */
  choices(head: Piece, index: number): Choice[] {
    const previous = this.heads[index - 1];
    let last = this.#linesAbove(head.top);
    const straddler = this.values[last - 1];
    if (straddler && overlapsDown(straddler, head) && !(previous && overlapsDown(straddler, previous))) last--;
    const first = Math.min(last, previous ? this.#linesAbove(previous.bottom) : 0);
    const all = Array.from({ length: last - first + 1 }, (_, step) => this.#weigh(head, last - step, last));
    return all.length > MOST_CHOICES
      ? all.filter(({ start, cost }) => start === last || cost <= 0).slice(0, 4 * MOST_CHOICES)
      : all;
  }

  /** How badly the lines from `start` to `end` sit beside a head. Without one, they stand above the first. */
  misfit(share: number, head: Piece | undefined, start: number, end: number): number {
    const first = this.values[start];
    const last = this.values[end - 1];
    if (!first || !last || end <= start) return head && isLabel(head) && start < this.values.length ? COST.noValue : 0;
    if (!head) return 1;
    if (!isLabel(head) && !overlapsDown(head, first)) return COST.misfit;
    const off =
      Math.abs(along({ top: first.top, bottom: last.bottom }, share) - along(head, share)) /
      Math.max(head.ink.size, first.ink.size);
    // Over a page break, distances are only roughly what they were when the row was laid out.
    const isBroken = first.page !== head.page || (share > 0 && last.page !== head.page);
    return (
      COST.misfit *
      (isBroken ? Math.min(Math.max(0, off - 2) / 4, 1) : off > MISFIT_EMS ? 1 + Math.min(off, 10) / 20 : 0)
    );
  }

  /**
   * The values of one table witness each other. Where they start level with their labels, the lines above a label are
   * the end of the value before. Lines in other type than the one beside the label are a heading in any case.
   */
  levelStart(head: Piece, chosen: number, isTopAligned: boolean): number {
    const level = this.#linesAbove(head.top);
    const line = this.values[level];
    const isLevel = line?.page === head.page && Math.abs(line.top - head.top) < MISFIT_EMS * line.ink.size;
    if (!isLevel || level <= chosen || !isLabel(head) || continues(this.values[level - 1], line)) return chosen;
    const isHeading = ({ ink, text }: Piece): boolean =>
      isSectionTitle(text) || (ink !== line.ink && !endsSentence(text));
    const before = this.values[chosen - 1];
    const first = this.values[chosen];
    const isDrawnAsValue = before && first && drawnBefore(before, head) && drawnBefore(head, first);
    return (isTopAligned && !isDrawnAsValue) || this.values.slice(chosen, level).every(isHeading) ? level : chosen;
  }

  #linesAbove(y: number): number {
    return lastAtOrBefore(this.values, y, (line) => along(line, MIDDLE)) + 1;
  }

  #weigh(head: Piece, start: number, last: number): Choice {
    const above = this.values[start - 1];
    const below = this.values[start];
    const bottom = Math.min(below?.top ?? Infinity, head.top);
    const strokes = this.sheet.strokesBetween(
      Math.max((above?.bottom ?? -Infinity) - 1, bottom - 4 * head.ink.size),
      bottom + 1,
    );
    const isRuled = strokes.some((stroke) => !stroke.outermost && overlapsAcross(stroke, head));
    const isInTurn =
      this.#followsDrawing && (!above || drawnBefore(above, head)) && (!below || drawnBefore(head, below));
    // Most files are drawn from the top down anyway. It is real evidence only if a line above the label was drawn after it.
    const isTelling = start !== last && (above?.page ?? head.page) === head.page;
    const followsGap =
      !above ||
      !below ||
      above.page !== below.page ||
      below.top - above.bottom > this.#tightest + ROUNDING + GAP_SLACK * below.ink.size;
    const offRowGap =
      above && below && above.page === below.page && this.#rowGap !== undefined
        ? Math.abs(below.top - above.bottom - this.#rowGap)
        : NaN;
    const signs: [unknown, number][] = [
      [isRuled, COST.rule],
      [isInTurn, isTelling ? COST.drawnAfterLabel : COST.drawnInTurn],
      [followsGap, COST.gap],
      [offRowGap > ROUNDINGS_OFF_ROW_GAP * ROUNDING, COST.notRowGap],
      [continues(above, below), COST.midSentence],
      [above && below && breaksOff(above.text), COST.midSentence / 4],
    ];
    return {
      start,
      cost: signs.reduce((sum, [holds, cost]) => sum + (holds ? cost : 0), 0),
      isEvident: isRuled || (isInTurn && (isTelling || start === last)),
    };
  }
}

/** For each head, the index of its first line of value: the division of the lines that fits one alignment best. */
export function valueStarts(heads: readonly Piece[], values: readonly Piece[], sheet: Sheet): number[] {
  const columns = new PairedColumns(heads, values, sheet);
  const steps = [
    ...heads.map((head, index) => columns.choices(head, index)),
    [{ start: values.length, cost: 0, isEvident: true }],
  ];
  const readings = ALIGNMENTS.map(({ share, cost }) => {
    let paths: Path[] = [{ start: 0, cost, isEvident: true, before: undefined }];
    for (const [index, choices] of steps.entries()) {
      const extended = (choice: Choice, before: Path): Path => {
        const start = Math.max(choice.start, before.start);
        return {
          ...choice,
          start,
          cost: before.cost + choice.cost + columns.misfit(share, heads[index - 1], before.start, start),
          before,
        };
      };
      const earlier = paths;
      paths = choices.map((choice) =>
        earlier.map((path) => extended(choice, path)).reduce((a, b) => (b.cost < a.cost ? b : a)),
      );
    }
    const chosen: Path[] = [];
    for (let path = paths[0]?.before; path?.before; path = path.before) chosen.push(path);
    return { share, cost: paths[0]?.cost ?? 0, chosen: chosen.reverse() };
  });
  const [best, rival] = readings.sort((a, b) => a.cost - b.cost);
  const isRuled =
    (best?.chosen.filter((_, index) => steps[index]?.some(({ cost }) => cost < COST.rule / RULE_DISCOUNT)).length ??
      0) *
      2 >
    heads.length;
  const isLevelThroughout =
    best?.share === 0 &&
    best.chosen[0]?.start === 0 &&
    heads.every(
      (head, index) =>
        !isLabel(head) || values[best.chosen[index]?.start ?? -1]?.baseline.toFixed() === head.baseline.toFixed(),
    );
  for (const [index, head] of isRuled || isLevelThroughout || !best ? [] : heads.entries()) {
    const [before, choice, after] = [-1, 0, 1].map((step) => best?.chosen[index + step]);
    const isContested = best && rival && rival.cost - best.cost < 1 && rival.chosen[index]?.start !== choice?.start;
    // A label that is centred beside its value says little about where the value starts, if a page break cuts the row.
    const spansPages = values[before?.start ?? 0]?.page !== values[(after?.start ?? values.length) - 1]?.page;
    const evidence = steps[index]?.find(({ start }) => start === choice?.start)?.cost ?? 0;
    const fitsBoth = (start: number): number =>
      columns.misfit(MIDDLE, heads[index - 1], before?.start ?? 0, start) +
      columns.misfit(MIDDLE, head, start, after?.start ?? values.length);
    const rivals = steps[index]?.filter(({ start, cost }) => start !== choice?.start && cost <= evidence) ?? [];
    const isLoose =
      best?.share !== 0 &&
      spansPages &&
      rivals.length > 0 &&
      (fitsBoth(choice?.start ?? 0) > 0 || rivals.some(({ start }) => fitsBoth(start) < COST.misfit));
    if ((isContested || isLoose) && !choice?.isEvident)
      warnOfPiece(head, 'It is not clear at which line this label’s value starts.');
  }
  return heads.map((head, index) => columns.levelStart(head, best?.chosen[index]?.start ?? 0, best?.share === 0));
}
