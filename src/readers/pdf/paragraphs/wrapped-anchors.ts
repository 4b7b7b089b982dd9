import { endsSentence } from '../../../core/text/sentences.ts';
import { anchorAt, isBareAnchor } from '../../../core/record/anchors.ts';
import { FIELD, type Field } from '../../../core/record/fields.ts';
import { fieldOf, succeeds } from '../labels.ts';
import { warnOfPiece, sameSize, type PrintedLine } from '../model.ts';
import type { Measure } from './measure.ts';
import { breaksOff } from './sentences.ts';

/** A line that opens with an anchor's spelling. */
interface Candidate {
  line: PrintedLine;
  above: PrintedLine | undefined;
  index: number;
  field: Field;
  /** It surely starts a line of its own: the line above did not wrap here. */
  isFirm: boolean;
}

const HEADER_RUN = 4;
const RIVALS_WITHIN = 40;
/** What it counts that an anchor is in its place among its neighbours. */
const WEIGHT_OF_ORDER = 1.5;

function couldHaveWrapped(above: PrintedLine | undefined, line: PrintedLine, measure: Measure): boolean {
  if (
    !above ||
    line.listItem ||
    line.valueLeft !== undefined ||
    isBareAnchor(above.text) ||
    (above.inCell && !line.inCell && line.left < above.left - 2)
  )
    return false;
  if (!sameSize(above.lastInk, line.firstInk) || measure.isSpaced(above, line)) return false;
  if (
    typeof above.tag === 'object' &&
    typeof line.tag === 'object' &&
    above.page === line.page &&
    above.tag.block !== line.tag.block
  )
    return false;
  return (
    measure.isFull(above, line) ||
    (breaksOff(above.text) && measure.isNearlyFull(above, line) && !isBareAnchor(line.text))
  );
}

/** Walks a document's candidates in order, keeping track of the field that each would interrupt. */
class AnchorWalk {
  readonly #labelInks: ReadonlySet<unknown>;
  #host: Field | undefined;
  #seen = new Set<Field>();

  constructor(private readonly candidates: readonly Candidate[]) {
    this.#labelInks = new Set(candidates.filter(({ isFirm }) => isFirm).map(({ line }) => line.firstInk));
  }

  /** Whether the candidate at `at` is a real anchor, and not a word that wrapped to the margin. */
  accepts(candidate: Candidate, at: number): boolean {
    const { field, isFirm } = candidate;
    const opens =
      field === FIELD['ENTRY ID'] ||
      (isFirm && field === FIELD['INGESTION ID'] && this.#host === FIELD.EFFECT) ||
      (field.scope === 'record' && this.#host?.scope === 'entry' && this.#opensHeader(at));
    if (!isFirm && !this.#isMeant(candidate, at, opens)) return false;
    if (opens) this.#seen = new Set();
    if (opens || this.#host?.kind !== 'body' || field.kind === 'body') {
      this.#host = field;
      this.#seen.add(field);
    }
    return true;
  }

  #isMeant(candidate: Candidate, at: number, opens: boolean): boolean {
    const { field, line, above } = candidate;
    const host = this.#host;
    if (!host || host.kind === 'line') return true;
    const isStyledAsText = line.firstInk === above?.lastInk;
    if (isStyledAsText && !this.#labelInks.has(line.firstInk) && !isBareAnchor(line.text)) return false;
    if (
      !isStyledAsText &&
      this.#labelInks.has(line.firstInk) &&
      (host.kind !== 'body' || endsSentence(above?.text ?? ''))
    )
      return true;
    if (field === FIELD['ENTRY ID']) return this.#opensEntry(candidate, at);
    if (opens) return true;
    if (host.kind === 'body' && field.kind !== 'body') return false;
    if (field.scope !== host.scope || this.#seen.has(field)) {
      const readsAsText =
        host.kind === 'body' ||
        /\s\S+\s/.test(line.text.slice(anchorAt(line.text)?.valueStart)) ||
        field.scope !== host.scope;
      if (!readsAsText)
        warnOfPiece(
          line,
          `${field.anchor} stands at the start of a line here, but was read as the rest of the line above.`,
        );
      return false;
    }
    const margin = this.#score(at) - Math.max(-Infinity, ...this.#rivals(at).map((rival) => this.#score(rival)));
    const isUnopposedMidSentence =
      margin === Infinity &&
      host.kind === 'body' &&
      isStyledAsText &&
      breaksOff(above?.text ?? '') &&
      !isBareAnchor(line.text);
    if (margin === 0 || isUnopposedMidSentence)
      warnOfPiece(line, `${field.anchor} was read as an anchor, but may be part of the sentence above.`);
    return margin >= 0;
  }

  /** An ENTRY ID in prose has words after its value, or no entry's fields after it. */
  #opensEntry({ line, index }: Candidate, at: number): boolean {
    const next = this.candidates[at + 1];
    const isFollowed =
      next !== undefined &&
      next.index - index <= 4 &&
      next.field.scope === 'entry' &&
      next.field !== FIELD['ENTRY ID'] &&
      next.field.kind !== 'body';
    return isFollowed && (next.isFirm || !/\S\s+\S/.test(line.text.slice(anchorAt(line.text)?.valueStart)));
  }

  #opensHeader(at: number): boolean {
    const run = this.candidates.slice(at, at + HEADER_RUN + 1);
    const isClose = run.every(({ index }, step) => index - (run[step - 1]?.index ?? index) <= 3);
    return (
      isClose && new Set(run.map(({ field }) => field).filter(({ scope }) => scope === 'record')).size > HEADER_RUN
    );
  }

  /** Later candidates for the same field of the same entry or header. */
  #rivals(at: number): number[] {
    const rivals: number[] = [];
    for (let other = at + 1; other < at + RIVALS_WITHIN; other++) {
      const candidate = this.candidates[other];
      if (!candidate || (candidate.field === FIELD['ENTRY ID'] && this.#opensEntry(candidate, other))) break;
      if (candidate.field === this.candidates[at]?.field) rivals.push(other);
    }
    return rivals;
  }

  #score(at: number): number {
    const previous = this.candidates[at - 1];
    const candidate = this.candidates[at];
    const next = this.candidates[at + 1];
    if (!candidate) return 0;
    const { field, line, above, isFirm } = candidate;
    const signs: [boolean, number][] = [
      [isFirm, 2],
      [previous !== undefined && succeeds(previous.field, field), WEIGHT_OF_ORDER],
      [next === undefined || succeeds(field, next.field), WEIGHT_OF_ORDER],
      [isBareAnchor(line.text), 1],
      [endsSentence(above?.text ?? ''), 1],
      [breaksOff(above?.text ?? ''), -2],
    ];
    return signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0);
  }
}

/** The lines that open with an anchor only because the line above wrapped there. */
export function wrappedAnchors(lines: readonly PrintedLine[], measure: Measure): Set<PrintedLine> {
  const candidates = lines.flatMap((line, index): Candidate[] => {
    const field = fieldOf(line);
    const above = lines[index - 1];
    return field ? [{ line, above, index, field, isFirm: !couldHaveWrapped(above, line, measure) }] : [];
  });
  const walk = new AnchorWalk(candidates);
  return new Set(candidates.filter((candidate, at) => !walk.accepts(candidate, at)).map(({ line }) => line));
}
