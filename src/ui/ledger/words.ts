import type { HeldList } from '../../ledger/records/held-lists.ts';
import type { Break } from '../../core/chain/graph.ts';
import { compareRanks, describeRank, versionName } from '../../core/chain/versions.ts';
import { count, listOf } from '../../core/wording.ts';
import type { TrailFault } from '../../ledger/audit/hash-chain.ts';
import type { ChainNode } from '../../ledger/chain/chain-view.ts';
import type { Aftermath, Comparison } from '../../ledger/records/review.ts';
import type { StoreResult } from '../../ledger/records/store.ts';
import type { StoredVersion } from '../../ledger/storage/format.ts';
import type { Result } from '../../worker/client.ts';

const TIME = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

/** A time that was tampered with is shown as it stands. */
export const timeOf = (iso: string): string => (Number.isNaN(Date.parse(iso)) ? iso : TIME.format(new Date(iso)));

export const figure = (amount: number): string => amount.toLocaleString('en-GB');

export const notBackedUp = (additions: number): string =>
  `${count(additions, 'change has', 'changes have')} not been backed up.`;

const MS_A_DAY = 86_400_000;
const MOST_DAYS_COUNTED = 13;
const MOST_WEEKS_COUNTED = 12;

/** Such as “3 days ago”, by this machine's calendar. */
export function ageOf(date: string, now = new Date()): string {
  const days = Math.round((Date.parse(date) - Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())) / MS_A_DAY);
  const words = new Intl.RelativeTimeFormat('en-GB', { numeric: 'auto' });
  if (Math.abs(days) <= MOST_DAYS_COUNTED) return words.format(days, 'day');
  const weeks = Math.trunc(days / 7);
  return Math.abs(weeks) <= MOST_WEEKS_COUNTED
    ? words.format(weeks, 'week')
    : words.format(Math.trunc(days / 30.44), 'month');
}

/** Of a missing record, after its ID. */
export const WHEREABOUTS: Record<HeldList, string> = {
  review: 'is here, and waits for review',
  withheld: 'is here as a draft only',
  answered: 'is here as a copy that was not used',
};

export type Decision = 'useCopy' | 'keepStored' | 'deleteHeld';

export function describeDecision(decision: Decision, aftermath: Aftermath | undefined): string {
  if (!aftermath) return 'It had been deleted already.';
  const { latest, twin } = aftermath;
  if (decision === 'deleteHeld')
    return twin ? `The card was removed. Its text stays stored, as ${versionName(twin)}.` : 'The copy was deleted.';
  if (decision === 'keepStored')
    return `${latest ? 'The stored one stays.' : 'No version of this record is stored.'} This copy is under Decided.`;
  return twin && latest && compareRanks(twin, latest) < 0
    ? `This copy is stored as ${versionName(twin)}. The later ${describeRank(latest)} stays in force.`
    : 'This copy is now in force.';
}

const BREAKS: Record<Break, string> = {
  unknown: 'its predecessor is not known',
  self: 'it follows itself',
  later: 'its predecessor is dated after it',
  cycle: 'its predecessors lead round in a circle',
};

export function faultOf({ broken, forksFrom }: ChainNode): string | undefined {
  if (broken) return `Break: ${BREAKS[broken]}`;
  return forksFrom && `Fork: ${forksFrom} has the same predecessor`;
}

const TRAIL_FAULTS: Record<TrailFault['kind'], string> = {
  edited: 'has been edited',
  removed: 'has been removed',
  reordered: 'is out of order',
  'beyond the head': 'lies beyond the trail’s head: either it was added from outside, or the head was changed',
};

export const describeTrailFault = ({ kind, number }: TrailFault): string => `Event ${number} ${TRAIL_FAULTS[kind]}.`;

const sentences = (parts: readonly (string | false)[]): string => parts.filter(Boolean).join(' ');

/** What using a conflicting copy would change, and what holds until then. */
export function describeStake(
  { replaces, latestNow, latestAfter }: Comparison,
  stored: StoredVersion | undefined,
  copy: StoredVersion,
): string {
  const [isActive, staysActive] = [latestNow, latestAfter].map((rank) => rank?.isSuperseded === false);
  const lost = latestNow && latestAfter && staysActive ? latestNow.entries - latestAfter.entries : 0;
  return sentences([
    isActive === true &&
      !staysActive &&
      'This copy says that the record is SUPERSEDED, which has taken it out of the active set. Keeping the stored one puts it back.',
    isActive === false && staysActive === true && 'Using this copy puts the record in the active set.',
    lost > 0 && `Using it takes ${count(lost, 'entry', 'entries')} out of the active set.`,
    stored !== undefined &&
      !copy.classes.every((name) => name === 'EXECUTIVE' || stored.classes.includes(name)) &&
      `Once it is used, every version is handled as ${copy.accessClass}.`,
    replaces.length === 0
      ? 'It no longer conflicts with anything stored, so using it replaces nothing.'
      : `It would replace ${listOf(replaces.map(({ rank }) => describeRank(rank)))}, which would stay as history.`,
  ]);
}

export function describeDeclaring({ ids, added, refused, firstRefused, inOtherColumns }: Result<'declare'>): string {
  return sentences([
    ids === 0 ? 'No ID was found.' : `${count(added, 'ID')} declared.`,
    ids > added && `${count(ids - added, 'ID was', 'IDs were')} declared before.`,
    refused > 0 &&
      `${count(refused, 'line was', 'lines were')} left out, ${refused > 1 ? 'from' : 'at'} line ${firstRefused}: an ID has the form AR-YYYY-MM-DD-Vn.`,
    inOtherColumns > 0 &&
      `${count(inOtherColumns, 'ID')} beyond the first column ${inOtherColumns > 1 ? 'were' : 'was'} left out.`,
  ]);
}

const RESTORED: Partial<Record<StoreResult, [singular: string, plural?: string]>> = {
  added: ['record'],
  'new version': ['further version'],
  'earlier version': ['earlier version'],
  'new reading': ['new reading of a file', 'new readings of files'],
  withheld: ['withheld record'],
  rejected: ['rejected record'],
  conflict: ['conflicting copy', 'conflicting copies'],
  answered: ['copy that was decided on', 'copies that were decided on'],
};

export function describeRestoring({ results, declared, refused, withoutText, decisions }: Result<'restore'>): string {
  const amountOf = (kind: string): number => results.filter((result) => result === kind).length;
  const added = Object.entries(RESTORED).flatMap(([kind, noun]) =>
    amountOf(kind) > 0 ? count(amountOf(kind), ...noun) : [],
  );
  if (declared > 0) added.push(count(declared, 'declared ID'));
  if (decisions['taken over'] > 0) added.push(count(decisions['taken over'], 'decision'));
  const known =
    amountOf('already there') + amountOf('still waiting') + amountOf('already answered') + amountOf('retired');
  return sentences([
    added.length > 0 ? `Restored ${listOf(added)}.` : 'The backup added nothing.',
    known > 0 && `${count(known, 'item was', 'items were')} here already.`,
    withoutText > 0 &&
      `${count(withoutText, 'record has', 'records have')} no text, which the backup had left out. Search cannot find ${withoutText > 1 ? 'them' : 'it'} until you check the original files again.`,
    amountOf('conflict') > 0 && 'Conflicting copies replace nothing, and wait under Review.',
    decisions['passed over'] > 0 &&
      `${count(decisions['passed over'], 'decision')} of the backup’s ledger ${decisions['passed over'] > 1 ? 'were' : 'was'} not taken over, since this ledger has another history. See Review.`,
    refused > 0 &&
      `${count(refused, 'item was', 'items were')} left out: this system is not authorized for that classification.`,
  ]);
}
