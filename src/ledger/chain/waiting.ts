import { rejectedCorrectionOf } from '../../core/chain/copies.ts';
import { isDisputing, rejectedVersionOf } from '../records/stored-record.ts';
import { rankOfVersion } from '../records/fingerprint.ts';
import type { ReadTransaction } from '../storage/database.ts';
import type { HeldCopy } from '../storage/format.ts';
import { linkAt, versionAt } from '../storage/rows.ts';

export type Waiting = 'RECORD_CONFLICT' | 'CORRECTION_REJECTED';

/** By RECORD ID, the warning that a stored record has because of a copy that waits for review. */
export async function waitingOn(
  transaction: ReadTransaction,
  held: readonly HeldCopy[],
): Promise<Map<string, Waiting>> {
  const isCorrection = async (id: string, rejected: string): Promise<boolean> => {
    const link = await linkAt(transaction, id);
    const active = link?.isActive ? await versionAt(transaction, id, link.latest) : undefined;
    return active !== undefined && rejectedCorrectionOf(rankOfVersion(active).version ?? '', [rejected]) !== undefined;
  };
  const warnings = held.map(async (copy): Promise<[string, Waiting][]> => {
    const rejected = rejectedVersionOf(copy);
    if (copy.id === null) return [];
    if (isDisputing(copy)) return [[copy.id, 'RECORD_CONFLICT']];
    return rejected && (await isCorrection(copy.id, rejected)) ? [[copy.id, 'CORRECTION_REJECTED']] : [];
  });
  return new Map((await Promise.all(warnings)).flat());
}
