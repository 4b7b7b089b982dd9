import type { Clearance } from '../../core/access/export-guard.ts';
import { count, listOf, messageOf } from '../../core/wording.ts';
import type { LedgerSession } from '../session/session.ts';

export type ExportMethod = 'copied' | 'downloaded' | 'printed';

export interface ExportEvent {
  label: string;
  recordId?: string | null;
  method: ExportMethod;
  clearance: Clearance;
  /** The browser would not take it, though it had been logged as going. */
  hasFailed?: boolean;
  /** A backup is how records are saved from full storage, so its event may wait for room. */
  isRescue?: boolean;
}

/** Protected content goes only once its going is on record. Anything else goes even when storage is down. */
export async function logExport(
  ledger: LedgerSession,
  { label, recordId = null, method, clearance, hasFailed, isRescue }: ExportEvent,
): Promise<void> {
  const { included, leftOut } = clearance;
  const detail = hasFailed
    ? [`${label} was not ${method} after all: the browser refused`]
    : [
        `${label} ${method}`,
        included.length > 0 && `with ${listOf(included)} content, confirmed to stay on this system`,
        leftOut > 0 && `without the content of ${count(leftOut, 'record')}`,
      ];
  const event = { recordId, accessClass: included.join(', ') || null, detail: detail.filter(Boolean).join(', ') };
  try {
    await ledger.change(async ({ events }) => events.push({ type: 'exported', ...event }), { isRescue });
  } catch (error) {
    if (included.length === 0 || hasFailed) return;
    const message = `${listOf(included)} content cannot go out, because that could not be logged. ${messageOf(error)}`;
    throw new Error(message, { cause: error });
  }
}
