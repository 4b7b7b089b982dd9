import { groupedBy } from '../../../core/grouping.ts';
import { fieldOf } from '../labels.ts';
import type { PrintedLine } from '../model.ts';
import { commonest } from '../statistics.ts';
import { breaksOff } from './sentences.ts';

// In ems.
const SPACE = 0.35;
const WIDEST_PITCH = 2.6;
const USUAL_PITCH = 1.6;
const PITCH_SLACK = 0.16;
/** Some typesetters break a line early, to even out the ragged edge. */
const NEARLY_FULL = 0.7;
/** In ems. More may be the space between paragraphs. */
const WIDEST_UNSURE_PITCH = 1.9;
const SLACK_OF_A_CELL = 3.5;
/** Typesetters let hyphens and stops stand out from a justified edge. */
const OVERHANG = 0.5;
const SHORTFALL = 0.25;
/** Of the lines that surely wrap: those that end at one edge, and those that show how all do. */
const SHARE_OF_AN_EDGE = 0.15;
const SHARE_OF_A_HABIT = 0.9;
const FEWEST_WRAPS = 20;
/** Of a line’s width. */
const RAGGED_SHARE = 0.02;
/** In points. */
const PITCH_ROUNDING = 0.5;

const startOf = (line: PrintedLine): number => line.valueLeft ?? line.left;

const endsAt = (edges: readonly number[], { right, ink }: PrintedLine): boolean =>
  edges.some((edge) => right > edge - SHORTFALL * ink.size && right < edge + OVERHANG * ink.size);

const areNearlyAll = (lines: readonly PrintedLine[], holds: (line: PrintedLine) => boolean): boolean =>
  lines.filter(holds).length >= Math.max(FEWEST_WRAPS, SHARE_OF_A_HABIT * lines.length);

function flushEdgesOf(wrapping: readonly PrintedLine[]): number[] {
  const edges = [...groupedBy(wrapping, ({ right }) => Math.round(right))]
    .filter(([, lines]) => lines.length > SHARE_OF_AN_EDGE * wrapping.length)
    .map(([edge]) => edge);
  return areNearlyAll(wrapping, (line) => endsAt(edges, line)) ? edges : [];
}

/** What a document's own lines show about its columns: how wide they are, and how far apart their lines stand. */
export class Measure {
  readonly #rightEdges = new Map<string, number>();
  readonly #pitches = new Map<string, number>();
  /** Where justified lines end. Ragged text has none. */
  readonly #flushEdges: number[];
  /** The producer draws the space at which a line wraps. */
  readonly #wrapsAtSpaces: boolean;

  constructor(lines: readonly PrintedLine[]) {
    for (const line of lines) {
      const key = `${Math.round(line.limit)} ${Math.round(startOf(line))}`;
      this.#rightEdges.set(key, Math.max(line.right, this.#rightEdges.get(key) ?? 0));
    }
    const wraps = lines.flatMap((line, index) => {
      const above = lines[index - 1];
      const pitch = line.baseline - (above?.baseline ?? Infinity);
      const isPlain =
        above?.page === line.page && above.ink === line.ink && pitch > 0 && pitch < WIDEST_PITCH * line.ink.size;
      return isPlain && !fieldOf(line) && this.isFull(above, line)
        ? { above, line, pitch, isSure: breaksOff(above.text) }
        : [];
    });
    const wrapping = wraps.flatMap(({ above, isSure }) => (isSure ? above : []));
    this.#flushEdges = flushEdgesOf(wrapping);
    this.#wrapsAtSpaces = areNearlyAll(wrapping, ({ text, endsWithSpace }) => endsWithSpace || /\P{L}$/u.test(text));
    for (const [key, samples] of groupedBy(wraps, ({ line }) => pitchKey(line))) {
      // Two lines are surely of one paragraph only if a sentence runs across them. Other pairs count less, the wider
      // ones least.
      const pitch = commonest(
        samples,
        (sample) => Math.round(sample.pitch),
        ({ isSure, pitch }) => (isSure ? 10 : 1) / pitch,
      );
      if (
        pitch !== undefined &&
        (samples.some(({ isSure }) => isSure) || pitch < WIDEST_UNSURE_PITCH * (samples[0]?.line.ink.size ?? 0))
      )
        this.#pitches.set(key, pitch);
    }
  }

  /** Whether the first word of `next` would not have fitted on `line`. */
  isFull(line: PrintedLine, next: PrintedLine): boolean {
    return (
      this.#room(line, next) < next.firstWordWidth + SPACE * line.ink.size + RAGGED_SHARE * (line.right - line.left)
    );
  }

  /** Whether a line ends otherwise than the document's lines do where they wrap: flush with an edge, or with a space. */
  endsParagraph(line: PrintedLine): boolean {
    return (
      (this.#flushEdges.length > 0 && !endsAt(this.#flushEdges, line)) || (this.#wrapsAtSpaces && !line.endsWithSpace)
    );
  }

  /** For short fields, which are seldom broken on purpose, and whose cells may be narrower than they seem. */
  isAboutFull(line: PrintedLine, next: PrintedLine): boolean {
    return this.#room(line, next) < next.firstWordWidth + SLACK_OF_A_CELL * line.ink.size;
  }

  isNearlyFull(line: PrintedLine, next: PrintedLine): boolean {
    const width = line.right - line.left;
    return this.isFull(line, next) || width > NEARLY_FULL * (width + this.#room(line, next));
  }

  /** Whether more than the usual blank stands between two lines. There is no telling at the foot of a column. */
  isSpaced(line: PrintedLine, next: PrintedLine): boolean {
    if (isJump(line, next)) return false;
    const { size } = next.ink;
    // Values in capitals have no sentences to measure line spacing by, so they borrow that of prose in the same size.
    const pitch =
      this.#pitches.get(pitchKey(next)) ?? Math.max(USUAL_PITCH * size, this.#pitches.get(pitchKey(next, true)) ?? 0);
    // A label that was made whole spans two lines, and only its first counts here.
    return Math.min(next.baseline, next.top + size) - line.baseline > pitch + PITCH_ROUNDING + PITCH_SLACK * size;
  }

  #room(line: PrintedLine, next: PrintedLine): number {
    const starts = isJump(line, next) && line.limit !== next.limit ? [startOf(line)] : [startOf(line), next.left];
    const edges = starts.flatMap((start) =>
      [-1, 0, 1].map((off) => this.#rightEdges.get(`${Math.round(line.limit)} ${Math.round(start) + off}`) ?? 0),
    );
    return Math.max(...edges) - line.right;
  }
}

/** Capitals and prose often differ in their leading, though not in their type. */
const pitchKey = ({ ink, text }: PrintedLine, isProse = /\p{Ll}/u.test(text)): string => `${ink.size} ${isProse}`;

/** Whether `next` is at the top of another page or column. */
export const isJump = (line: PrintedLine, next: PrintedLine): boolean =>
  line.page !== next.page || next.baseline < line.baseline + 1;
