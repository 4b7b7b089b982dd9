import type { Policy } from '../../core/access/policy.ts';
import type { WriteTransaction } from './database.ts';
import type { NewEvent } from './format.ts';

/** One change to the ledger. Its events are logged in the same transaction, so neither exists without the other. */
export interface Change {
  transaction: WriteTransaction;
  policy: Policy;
  time: string;
  events: NewEvent[];
  /** How many things it adds that the last backup lacks. */
  additions: number;
}

export const startChange = (transaction: WriteTransaction, policy: Policy): Change => ({
  transaction,
  policy,
  time: new Date().toISOString(),
  events: [],
  additions: 0,
});

/** Notes an event about a stored version or a held copy. */
export function note(
  change: Change,
  type: NewEvent['type'],
  { id, accessClass }: { id: string | null; accessClass: string },
  detail: string,
): void {
  change.events.push({ type, recordId: id, accessClass, detail });
}
