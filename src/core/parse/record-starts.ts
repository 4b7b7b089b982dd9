import { FIELD, RECORD_FIELDS, type Field } from '../record/fields.ts';
import { lineEndAt, lineStartAt } from '../text/locator.ts';
import { nearMissAt, nearMissesIn } from './near-miss.ts';
import { isBlank, type AnchorToken, type Token } from './scan.ts';

const ANCHORS_IN_A_HEADER = 5;
/** A header's values may stand on lines of their own, or run over a few. More than this is prose between anchors. */
const LINES_WITHIN_A_RUN = 4;

function isHeader(fields: ReadonlySet<Field>): boolean {
  return fields.size >= ANCHORS_IN_A_HEADER && fields.has(FIELD['RECORD ID']);
}

const fieldsOf = (run: readonly AnchorToken[]): Set<Field> => new Set(run.map((token) => token.field));

/** A slip in one anchor must not run a record into the one above it, whose classification it would then pass under. */
function isHeaderButForItsId(text: string, run: readonly AnchorToken[], fields: ReadonlySet<Field>): boolean {
  if (fields.size < ANCHORS_IN_A_HEADER) return false;
  if (RECORD_FIELDS.every((field) => fields.has(field) || !field.required || field === FIELD['RECORD ID'])) return true;
  const lineAbove = (offset: number): number => lineStartAt(text, offset - 1);
  const span = { start: lineAbove(lineAbove(run[0]?.start ?? 0)), end: run.at(-1)?.end ?? 0 };
  return [...nearMissesIn(text, span)].some(({ field }) => field === FIELD['RECORD ID']);
}

function followsClosely(text: string, previous: Token, next: Token): boolean {
  let lines = 0;
  for (let start = previous.end + 1, end: number; start < next.start; start = end + 1) {
    end = lineEndAt(text, start);
    if (!isBlank(text, start, end) && ++lines > LINES_WITHIN_A_RUN) return false;
  }
  return true;
}

/** The record before may end by quoting a few anchors. They are in the run, but the header proper repeats them. */
function withoutQuotedLead(text: string, run: AnchorToken[]): AnchorToken[] {
  const lineAt = (index: number): string => text.slice(run[index]?.start, run[index]?.end);
  for (const opener of [FIELD.TYPE, FIELD['RECORD ID']]) {
    let index = run.findLastIndex((token) => token.field === opener);
    // A line that was typed twice is no quotation.
    while (index > 0 && lineAt(index - 1) === lineAt(index)) index--;
    if (index <= 0) continue;
    const lead = fieldsOf(run.slice(0, index));
    const rest = fieldsOf(run.slice(index));
    if (isHeader(rest) && !isHeader(lead) && [...lead].every((field) => rest.has(field))) return run.slice(index);
  }
  return run;
}

/** A header's first lines may be near misses. They must not end up in the last body of the record before. */
function startWithNearMisses(text: string, header: readonly AnchorToken[], first: AnchorToken): number {
  const missed = new Set<Field>();
  let start = first.start;
  while (start > 0) {
    const miss = nearMissAt(text, lineStartAt(text, start - 1));
    if (miss?.field.scope !== 'record' || missed.has(miss.field)) break;
    if (header.some(({ field }) => field === miss.field)) break;
    missed.add(miss.field);
    start = miss.start;
  }
  return start;
}

/**
 * Finds every run of record-level anchors that amounts to a record's header.
 * Maps the first anchor of each to the offset where its record would start.
 */
export function findHeaders(text: string, tokens: readonly Token[]): Map<Token, number> {
  const headers = new Map<Token, number>();
  let run: AnchorToken[] = [];
  const closeRun = (): void => {
    if (run.length === 0) return;
    const fields = fieldsOf(run);
    if (isHeader(fields) || isHeaderButForItsId(text, run, fields)) {
      // Only a run that repeats an anchor can open with a quotation.
      const header = fields.size < run.length ? withoutQuotedLead(text, run) : run;
      if (header[0]) headers.set(header[0], startWithNearMisses(text, header, header[0]));
    }
    run = [];
  };
  let previous: Token | undefined;
  for (const token of tokens) {
    if (previous && run.length > 0 && !followsClosely(text, previous, token)) closeRun();
    if (token.kind === 'anchor') {
      if (token.field.scope === 'record') run.push(token);
      else closeRun();
    }
    previous = token;
  }
  closeRun();
  return headers;
}
