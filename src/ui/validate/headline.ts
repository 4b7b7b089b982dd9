import { amountOfRecords, newsAmong } from './table-rows.ts';
import type { Agreement } from '../../core/comparing/agreement.ts';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { rowsOf, type Row } from '../../core/check/rows.ts';
import { allFindings } from '../../core/check/to-report.ts';
import { describeTally, tally, type Outcome } from '../../core/tally.ts';
import { VERDICT_MEANINGS } from '../../core/verdicts.ts';
import { count } from '../../core/wording.ts';
import type { BatchResult } from '../../worker/batch-job.ts';
import { describeFindings } from '../parts/describe.ts';
import type { IconName } from '../parts/icons.ts';
import { NEEDS_LOOK, OUTCOME_STYLES, type Tone } from '../parts/tones.ts';

/** A result in few words. */
export interface Headline {
  tone: Tone;
  icon?: IconName;
  words: string;
  detail?: string;
  meaning?: string;
}

interface Facts {
  rows: readonly Row[];
  lead: (string | undefined)[];
  /** Only then does the absence of a break mean anything. */
  isWholeSet: boolean;
  awaitsLedger?: boolean;
  /** A comparison is on show, which says more than a count of conflicts. */
  isCompared?: boolean;
}

const CAUTION = { tone: 'warn', icon: 'warning' } as const;

/** Breaks are counted as the ledger counts them: once for each record that is in the chain. */
function describeChain({ rows, isWholeSet, awaitsLedger }: Facts): { detail: string | false; aside: string | false } {
  const warned = rows.filter(({ codes }) => codes.includes('CHAIN_BROKEN'));
  const breaks = rows.length === 1 ? warned.length : warned.filter(({ isBreak }) => isBreak).length;
  const hasChain = isWholeSet && rows.some(({ outcome }) => outcome === 'accepted' || outcome === 'superseded');
  const unbroken = hasChain && (awaitsLedger ? 'The chain is not checked yet' : 'No break in the chain');
  const others = warned.length - breaks;
  return {
    detail: breaks > 0 ? `${count(breaks, 'break')} in the chain` : others === 0 && unbroken,
    aside:
      others > 0 &&
      `${count(others, 'other record names', 'other records name')} no known predecessor. That is not counted as a break, because further copies, drafts and rejected records are outside the chain.`,
  };
}

/** Of a result that has one record. */
function meaningOf(
  outcome: Outcome,
  { isOverruled, isAltered, needsLook }: Record<'isOverruled' | 'isAltered' | 'needsLook', boolean>,
): string {
  if (isOverruled) return 'It conforms, but the ledger has another copy in force.';
  if (isAltered) return 'It conforms, but the first copy stays as it was.';
  if (needsLook) return 'It conforms, but see the warnings before you rely on its values.';
  return outcome === 'unreadable' ? 'No record could be read.' : VERDICT_MEANINGS[outcome];
}

function headlineOf(facts: Facts): Headline {
  const { rows, lead } = facts;
  const counts = tally(rows.map(({ outcome }) => outcome));
  const best = counts[0]?.[0];
  const worst = counts.at(-1)?.[0];
  if (!worst) return { tone: 'plain', words: 'Nothing was checked' };
  const conflicts = rows.filter(({ codes, isOverruled }) => codes.includes('RECORD_CONFLICT') && !isOverruled).length;
  const isOverruled = rows.length === 1 && worst !== 'rejected' && rows[0]?.isOverruled === true;
  const altered = conflicts > 0 && `${count(conflicts, 'conflict')} with another copy`;
  const doubts = amountOfRecords(rows.filter(({ needsLook }) => needsLook));
  const look = doubts > 0 && (rows.length === 1 ? 'Needs a look' : `${count(doubts, 'needs', 'need')} a look`);
  const edits = rows.filter(({ fileOutcome }) => fileOutcome).length;
  const edited =
    edits > 0 &&
    `${count(edits, 'row shows', 'rows show')} an edited copy, which is what you save and export. The files themselves are unchanged.`;
  const chain = describeChain(facts);
  // Neither a mixed result nor a doubtful one may look like a plain pass or a plain failure.
  const isBad = OUTCOME_STYLES[worst].tone === 'bad';
  const style =
    (isBad && best === 'accepted') || isOverruled ? CAUTION : !isBad && look ? NEEDS_LOOK : OUTCOME_STYLES[worst];
  return {
    ...style,
    words: rows.length === 1 ? worst : describeTally(counts),
    detail: [...lead, ...(facts.isCompared ? [] : [look, altered]), chain.detail].filter(Boolean).join(' · '),
    meaning:
      rows.length === 1
        ? meaningOf(worst, { isOverruled, isAltered: conflicts > 0, needsLook: doubts > 0 })
        : [chain.aside, edited].filter(Boolean).join(' '),
  };
}

export function documentHeadline(document: CheckedDocument): Headline {
  const isWholeSet = document.records.length > 1;
  return headlineOf({
    rows: rowsOf(document, 0),
    lead: [isWholeSet ? undefined : document.records[0]?.id?.slice(0, 60), describeFindings(allFindings([document]))],
    isWholeSet,
    awaitsLedger: document.awaitsLedger,
  });
}

/** Whether the rows are the files of one record, and nothing else. */
export const isOneRecord = (rows: readonly Row[]): boolean => rows[0]?.editions?.files === rows.length;

function describeEditions(rows: readonly Row[]): string | undefined {
  const amountOf = (agreement: Agreement): number =>
    new Set(rows.flatMap(({ id, editions }) => (editions?.agreement === agreement ? id : []))).size;
  if (amountOf('differ') > 0) return `The files of ${count(amountOf('differ'), 'record')} differ`;
  return amountOf('agree') > 0 ? `The files of ${count(amountOf('agree'), 'record')} agree` : undefined;
}

function describeNews(rows: readonly Row[]): string {
  const news = newsAmong(rows);
  return ['new', 'changed']
    .map((kind) => [amountOfRecords(news.filter((row) => row.news === kind)), kind] as const)
    .flatMap(([amount, kind]) => (amount > 0 ? `${amount} ${kind}` : []))
    .join(', ');
}

export function batchHeadline({ rows, done, total, awaitsLedger }: Omit<BatchResult, 'stored' | 'revision'>): Headline {
  const isWholeSet = done >= total;
  const files = `${isWholeSet ? '' : `Stopped after ${done} of `}${count(total, 'file')}`;
  if (!isWholeSet || !isOneRecord(rows)) {
    const headline = headlineOf({
      rows,
      lead: [files, describeNews(rows), describeEditions(rows)],
      isWholeSet,
      awaitsLedger,
    });
    const differ = rows.some(({ editions }) => editions?.agreement === 'differ');
    return differ && headline.tone === 'good' ? { ...headline, ...CAUTION } : headline;
  }
  // The comparison says which file is the odd one. A conflict would blame whichever came later.
  const agree = rows[0]?.editions?.agreement === 'agree';
  const headline = headlineOf({ rows, lead: [], isWholeSet, awaitsLedger, isCompared: !agree });
  return {
    ...headline,
    ...(!agree && headline.tone !== 'bad' && CAUTION),
    words: `The ${rows.length} files ${agree ? 'agree' : 'differ'}`,
    detail: [rows[0]?.id?.slice(0, 60), headline.words, headline.detail].filter(Boolean).join(' · '),
  };
}
