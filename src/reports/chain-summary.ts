import type { Report } from '../core/report.ts';
import { compareNaturally, count, listOf } from '../core/wording.ts';
import { standingsIn } from './standings.ts';

const MOST_IDS_NAMED = 12;

/** One sentence on whether a report's chain is whole, and on what is missing. */
export function describeChain(report: Report): string {
  const standings = standingsIn(report);
  const inChain = [...standings.values()].flatMap(({ versions }) => versions.at(-1)?.copies[0].record ?? []);
  if (inChain.length === 0) return 'There is no chain: no record was accepted.';
  const broken = inChain.filter(({ findings }) => findings.some(({ code }) => code === 'CHAIN_BROKEN'));
  const latest = inChain
    .map(({ id }) => id ?? '')
    .sort(compareNaturally)
    .at(-1);
  if (broken.length === 0) return `The chain is whole: ${count(inChain.length, 'record')}, up to ${latest}.`;

  const verdicts = new Map(report.documents.flatMap(({ records }) => records.map(({ id, verdict }) => [id, verdict])));
  const missing = new Set<string>();
  const misplaced: string[] = [];
  for (const { id, extraction } of broken) {
    const preceding = extraction?.record.preceding_id;
    const verdict = verdicts.get(preceding ?? '');
    if (!preceding || standings.get(preceding)?.versions.length) misplaced.push(id ?? '');
    else missing.add(verdict ? `${preceding} (here, but ${verdict})` : preceding);
  }
  const list = (ids: Iterable<string>): string => listOf([...ids].sort(), 'and', MOST_IDS_NAMED);
  return [
    `The chain is not whole: ${count(broken.length, 'break')}.`,
    ...(missing.size > 0 ? [`Missing: ${list(missing)}.`] : []),
    ...(misplaced.length > 0 ? [`No earlier record is named by ${list(misplaced)}.`] : []),
  ].join(' ');
}
