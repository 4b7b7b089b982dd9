import { OUTCOMES, type Outcome } from '../../core/tally.ts';
import { compareNaturally } from '../../core/wording.ts';
import type { Row } from '../../worker/protocol.ts';

export const COLUMNS = {
  File: (a, b) => compareNaturally(a.file, b.file),
  Record: (a, b) => compareNaturally(a.id ?? '', b.id ?? ''),
  Verdict: (a, b) => OUTCOMES.indexOf(b.outcome) - OUTCOMES.indexOf(a.outcome),
  Findings: (a, b) => b.errors - a.errors || b.warnings - a.warnings,
} satisfies Record<string, (a: Row, b: Row) => number>;

export interface Order {
  column: keyof typeof COLUMNS;
  reversed: boolean;
}

export type Kind = Outcome | 'chain broken';

export function filtered(rows: readonly Row[], kind: Kind | undefined, typed: string): Row[] {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  return rows.filter(({ file, id, accessClass, handledAs, outcome, summary, codes }) => {
    if (kind !== undefined && !(kind === 'chain broken' ? codes.includes('CHAIN_BROKEN') : kind === outcome))
      return false;
    const searched =
      words.length > 0 ? [file, id, accessClass, handledAs, outcome, summary].join(' ').toLowerCase() : '';
    return words.every((word) => searched.includes(word));
  });
}

export const sorted = (rows: readonly Row[], order: Order | undefined): readonly Row[] =>
  order ? rows.toSorted((a, b) => COLUMNS[order.column](a, b) * (order.reversed ? -1 : 1)) : rows;
