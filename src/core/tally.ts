import { VERDICTS, type Verdict } from './verdicts.ts';

/** What became of a record, or of a file that yielded none. */
export const OUTCOMES = [...VERDICTS, 'unreadable'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const outcomesOf = (documents: readonly { records: readonly { verdict: Verdict }[] }[]): Outcome[] =>
  documents.flatMap(({ records }): Outcome[] =>
    records.length === 0 ? ['unreadable'] : records.map(({ verdict }) => verdict),
  );

/** How often each outcome occurs, best first, without those that do not. */
export function tally(outcomes: Iterable<Outcome>): [Outcome, number][] {
  const counts = new Map<Outcome, number>(OUTCOMES.map((outcome) => [outcome, 0]));
  for (const outcome of outcomes) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  return [...counts].filter(([, amount]) => amount > 0);
}

export const describeTally = (counts: readonly [Outcome, number][]): string =>
  counts.map(([outcome, amount]) => `${amount.toLocaleString('en-GB')} ${outcome}`).join(', ');
