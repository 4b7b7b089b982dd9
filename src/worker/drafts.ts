import { strictest } from '../core/access/classes.ts';
import { newDraft } from '../core/editing/draft.ts';
import { nextInChain } from '../ledger/chain/known.ts';
import type { LedgerSession } from '../ledger/session/session.ts';

/** A version 4 UUID. Plain http has no `crypto.randomUUID`. */
export function randomUuid(): string {
  const random = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, index: number) => {
    const bits = random[index] ?? 0;
    return (place === 'x' ? bits & 15 : 8 | (bits & 3)).toString(16);
  });
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** It starts under the strictest classification that this system can read: opening it up is its author's decision. */
export async function startDraft(ledger: LedgerSession): Promise<string> {
  const date = today();
  const place = await ledger
    .read((transaction) => nextInChain(transaction, date, ledger.suppliedIds))
    .catch(() => ({ id: `AR-${date}-V1`, precedingId: '[Insert preceding record]' }));
  const accessClass = strictest(ledger.policy.authorize);
  return newDraft({ ...place, date, accessClass }, randomUuid);
}
