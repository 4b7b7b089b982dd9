import type { HeldCopy } from '../storage/format.ts';

/** Where a copy outside the chain is listed, the most pressing first. */
export const HELD_LISTS = ['review', 'withheld', 'answered'] as const;

export type HeldList = (typeof HELD_LISTS)[number];

export const listOfHeld = ({ reason, answered }: HeldCopy): HeldList =>
  reason === 'withheld' ? reason : answered ? 'answered' : 'review';
