import { RECORD } from '../samples/texts.ts';
import type { Trial } from './trial.ts';

const MOST_LINES = 3;

const USUAL = RECORD.split('\n');

/** What a reader needs to see of a sample: the lines in which it differs from the usual record, or else those that it is about. */
export function linesOf({ sample, values = {} }: Trial, other: Trial): string[] {
  if (typeof sample !== 'string') return sample().map(({ name }) => name);
  const lines = sample.split('\n');
  const ids = lines.filter((line) => /^(?:RECORD ID|PRECEDING RECORD):/.test(line));
  const records = ids.filter((line) => line.startsWith('RECORD ID'));
  if (records.length > 1)
    return [...ids.slice(-2), ...lines.filter((line) => /^SCHEMA/.test(line) && !USUAL.includes(line))];
  const added = lines.filter((line) => line.trim() !== '' && !USUAL.includes(line));
  if (added.length > 0) return added.slice(0, MOST_LINES);
  const lacking = (own: readonly string[]): string[] => USUAL.filter((line) => line !== '' && !own.includes(line));
  const removed = lacking(lines);
  if (removed.length > 0) return [`(no line ${removed[0]?.split(':', 1).join('')}:${removed.length > 1 ? ' …' : ''})`];
  const changedInOther = typeof other.sample === 'string' ? lacking(other.sample.split('\n')) : [];
  const [value] = Object.values(values);
  const about = lines.filter((line) => typeof value === 'string' && value !== '' && line.endsWith(value));
  return (changedInOther.length > 0 ? changedInOther : about).slice(0, 1);
}
