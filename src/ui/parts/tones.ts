import type { Severity } from '../../core/findings/registry.ts';
import type { Outcome } from '../../core/tally.ts';
import type { IconName } from './icons.ts';

export type Tone = 'good' | 'warn' | 'bad' | 'info' | 'plain';

/** Each has a shape of its own, so that colour never carries the meaning alone. */
export const OUTCOME_STYLES: Record<Outcome, { tone: Tone; icon: IconName }> = {
  accepted: { tone: 'good', icon: 'passed' },
  superseded: { tone: 'info', icon: 'archive' },
  fragment: { tone: 'info', icon: 'part' },
  withheld: { tone: 'warn', icon: 'paused' },
  rejected: { tone: 'bad', icon: 'failed' },
  denied: { tone: 'bad', icon: 'barred' },
  unreadable: { tone: 'bad', icon: 'unknown' },
};

/** For a record whose verdict is good, but whose values somebody should look at. */
export const NEEDS_LOOK = { tone: 'warn', icon: 'eye' } as const;

export const SEVERITY_STYLES: Record<Severity, { tone: Tone; icon: IconName; label: string }> = {
  error: { tone: 'bad', icon: 'failed', label: 'Error' },
  warning: { tone: 'warn', icon: 'warning', label: 'Warning' },
  info: { tone: 'plain', icon: 'note', label: 'Note' },
};
