import { OUTCOMES, type Outcome } from '../../core/tally.ts';
import { compareNaturally } from '../../core/wording.ts';
import type { Row } from '../../core/check/rows.ts';

export const COLUMNS = {
  File: (a, b) => compareNaturally(a.file, b.file),
  Record: (a, b) => compareNaturally(a.id ?? '', b.id ?? ''),
  Version: (a, b) => compareNaturally(a.version ?? '', b.version ?? ''),
  Class: (a, b) => compareNaturally(a.handledAs ?? '', b.handledAs ?? ''),
  Entries: (a, b) => (a.entries ?? -1) - (b.entries ?? -1),
  Verdict: (a, b) =>
    OUTCOMES.indexOf(b.outcome) - OUTCOMES.indexOf(a.outcome) || Number(b.needsLook) - Number(a.needsLook),
  Findings: (a, b) => b.errors - a.errors || b.warnings - a.warnings,
} satisfies Record<string, (a: Row, b: Row) => number>;

export interface Order {
  column: keyof typeof COLUMNS;
  reversed: boolean;
}

export const isNews = ({ news }: Row): boolean => news === 'new' || news === 'changed';

/** What the table can be narrowed to, besides an outcome. */
export const CONCERNS = {
  'new or changed': (row) => isNews(row) || row.fileOutcome !== undefined,
  'with differing files': ({ editions }) => editions?.agreement === 'differ',
  'to look at': ({ needsLook }) => needsLook,
  'with warnings': ({ warnings }) => warnings > 0,
  'chain broken': ({ isBreak }) => isBreak,
} satisfies Record<string, (row: Row) => boolean>;

export type Concern = keyof typeof CONCERNS;
export type Kind = Outcome | Concern;

const isOfKind = (row: Row, kind: Kind): boolean =>
  kind in CONCERNS ? CONCERNS[kind as Concern](row) : kind === row.outcome;

/** The records among some rows, however many files each has. */
export const amountOfRecords = (rows: readonly Row[]): number => new Set(rows.map((row) => row.id ?? row)).size;

/** What a folder has gained, if the ledger knew some of it already. Otherwise all is new, and none stands out. */
export const newsAmong = (rows: readonly Row[]): Row[] =>
  rows.some(({ news }) => news === 'known') ? rows.filter(isNews) : [];

export function filtered(rows: readonly Row[], kind: Kind | undefined, typed: string): Row[] {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  return rows.filter((row) => {
    const { file, id, accessClass, handledAs, outcome, summary } = row;
    if (kind !== undefined && !isOfKind(row, kind)) return false;
    const searched =
      words.length > 0 ? [file, id, accessClass, handledAs, outcome, summary].join(' ').toLowerCase() : '';
    return words.every((word) => searched.includes(word));
  });
}

export const sorted = (rows: readonly Row[], order: Order | undefined): readonly Row[] =>
  order ? rows.toSorted((a, b) => COLUMNS[order.column](a, b) * (order.reversed ? -1 : 1)) : rows;
