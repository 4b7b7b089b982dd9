import type { CheckedDocument } from '../../core/check/checked.ts';
import { allFindings } from '../../core/check/to-report.ts';
import type { FindingCode } from '../../core/findings/registry.ts';
import { describeTally, outcomesOf, tally, type Outcome } from '../../core/tally.ts';
import { VERDICT_MEANINGS } from '../../core/verdicts.ts';
import { count } from '../../core/wording.ts';
import type { BatchResult } from '../../worker/batch-job.ts';
import { describeFindings } from '../parts/describe.ts';
import type { IconName } from '../parts/icons.ts';
import { OUTCOME_STYLES, type Tone } from '../parts/tones.ts';

/** A result in few words. */
export interface Headline {
  tone: Tone;
  icon?: IconName;
  words: string;
  detail?: string;
  meaning?: string;
}

interface Facts {
  outcomes: Outcome[];
  /** Each code once for each record that has it. */
  codes: FindingCode[];
  lead: (string | undefined)[];
  /** Only then does the absence of a break mean anything. */
  isWholeSet: boolean;
  awaitsLedger?: boolean;
}

const CAUTION = { tone: 'warn', icon: 'warning' } as const;

function headlineOf({ outcomes, codes, lead, isWholeSet, awaitsLedger }: Facts): Headline {
  const counts = tally(outcomes);
  const [best, worst] = [counts[0]?.[0], counts.at(-1)?.[0]];
  if (!worst) return { tone: 'plain', words: 'Nothing was checked' };
  const amountOf = (wanted: FindingCode): number => codes.filter((code) => code === wanted).length;
  const [breaks, conflicts] = [amountOf('CHAIN_BROKEN'), amountOf('RECORD_CONFLICT')];
  const hasChain = isWholeSet && (best === 'accepted' || best === 'superseded');
  const unbroken = hasChain && (awaitsLedger ? 'The chain is not checked yet' : 'No break in the chain');
  const chain = breaks > 0 ? `${count(breaks, 'break')} in the chain` : unbroken;
  const altered = conflicts > 0 && `${count(conflicts, 'conflict')} with another copy`;
  // Neither a mixed result nor an altered copy may look like a plain pass or a plain failure.
  const isDoubtful = OUTCOME_STYLES[worst].tone === 'bad' ? best === 'accepted' : conflicts > 0;
  const meaning = worst === 'unreadable' ? 'No record could be read.' : VERDICT_MEANINGS[worst];
  return {
    ...(isDoubtful ? CAUTION : OUTCOME_STYLES[worst]),
    words: outcomes.length === 1 ? worst : describeTally(counts),
    detail: [...lead, altered, chain].filter(Boolean).join(' · '),
    meaning: outcomes.length > 1 ? undefined : altered ? 'It conforms, but the first copy stays as it was.' : meaning,
  };
}

export function documentHeadline(document: CheckedDocument): Headline {
  const findings = allFindings([document]);
  const isWholeSet = document.records.length > 1;
  return headlineOf({
    outcomes: outcomesOf([document]),
    codes: findings.map(({ code }) => code),
    lead: [isWholeSet ? undefined : document.records[0]?.id?.slice(0, 60), describeFindings(findings)],
    isWholeSet,
    awaitsLedger: document.awaitsLedger,
  });
}

export const batchHeadline = ({
  rows,
  done,
  total,
  awaitsLedger,
}: Omit<BatchResult, 'stored' | 'revision'>): Headline =>
  headlineOf({
    outcomes: rows.map(({ outcome }) => outcome),
    codes: rows.flatMap(({ codes }) => codes),
    lead: [`${done < total ? `Stopped after ${done} of ` : ''}${count(total, 'file')}`],
    isWholeSet: done >= total,
    awaitsLedger,
  });
