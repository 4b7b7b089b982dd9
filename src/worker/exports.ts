import type { AccessClass } from '../core/access.ts';
import type { CheckedDocument } from '../core/checked.ts';
import { clearForExport, clearForUpload, type Clearance } from '../core/export-guard.ts';
import { count, listOf, messageOf } from '../core/wording.ts';
import { log, trailAt } from '../ledger/audit.ts';
import { readLedger } from '../ledger/backup.ts';
import { noteBackup, versionsOf } from '../ledger/rows.ts';
import type { Batch } from './batch.ts';
import type { Keeper } from './keeper.ts';
import {
  outgoingBackup,
  outgoingRecord,
  outgoingReport,
  outgoingSource,
  outgoingText,
  outgoingTrail,
  type Outgoing,
  type ReportFormat,
} from './outgoing.ts';
import type { TextToCheck } from './protocol.ts';
import { checkText } from './texts.ts';

/** The editor's text, the whole batch, or one of its documents. */
export type Subject = TextToCheck | 'batch' | number;

export type ExportRequest =
  | { kind: 'report'; format: ReportFormat; of: Subject }
  | { kind: 'source'; of: Subject }
  | { kind: 'record'; as: 'text' | 'json'; of: Subject; record: number }
  | { kind: 'stored'; id: string; number: number }
  | { kind: 'screen'; label: string; content: AccessClass[]; text: string }
  | { kind: 'trail'; index: number }
  | { kind: 'backup' };

export type Way = 'copied' | 'downloaded' | 'printed';

export type Exported =
  | { needsAnswer: true; confirmable: AccessClass[]; canGoWithout: boolean }
  | { needsAnswer: false; text: string | null; fileName: string; notice: string | null };

type Gathered = Outgoing & { warning?: string; additionsBackedUp?: number };

const nothingThere = (): Error => new Error('There is nothing to export. Check the record again.');

export async function documentsOf(
  subject: Subject,
  keeper: Keeper,
  batch: Batch | undefined,
): Promise<readonly CheckedDocument[]> {
  if (typeof subject === 'object') return [await checkText(keeper, subject)];
  const documents = subject === 'batch' ? batch?.documents : batch?.documents.slice(subject, subject + 1);
  if (!documents?.length) throw nothingThere();
  return documents;
}

async function gather(request: ExportRequest, keeper: Keeper, batch: Batch | undefined): Promise<Gathered> {
  switch (request.kind) {
    case 'report':
      return outgoingReport(request.format, await documentsOf(request.of, keeper, batch));
    case 'source': {
      const [document] = await documentsOf(request.of, keeper, batch);
      if (!document?.records.length) throw nothingThere();
      return outgoingSource(document);
    }
    case 'record': {
      const record = (await documentsOf(request.of, keeper, batch))[0]?.records[request.record];
      if (!record?.extraction) throw nothingThere();
      return outgoingRecord(request.as, record, record.extraction);
    }
    case 'stored': {
      const { versions } = await keeper.read((transaction) => versionsOf(transaction, request.id));
      const version = versions.find(({ number }) => number === request.number);
      if (!version?.extraction) throw nothingThere();
      return outgoingRecord('text', { id: version.id, handling: version.accessClass }, version.extraction);
    }
    case 'screen':
      return outgoingText(request.label, 'selection.txt', request.content, request.text);
    case 'trail':
      return outgoingTrail(await keeper.read((transaction) => trailAt(transaction, request.index)));
    case 'backup': {
      const { content, damaged, additions } = await keeper.read(readLedger);
      const warning = damaged > 0 ? `${count(damaged, 'damaged row')} of the ledger could not be copied.` : undefined;
      return { ...outgoingBackup(content, new Date().toISOString()), warning, additionsBackedUp: additions };
    }
  }
}

/** Protected content goes only once its going is on record. Anything else goes even when storage is down. */
async function record(keeper: Keeper, outgoing: Gathered, { included, leftOut }: Clearance, way: Way): Promise<void> {
  const detail = [
    // What is printed is laid out from the JSON report.
    `${way === 'printed' ? outgoing.label.replace('JSON report', 'Report') : outgoing.label} ${way}`,
    included.length > 0 && `with ${listOf(included)} content, confirmed to stay on this system`,
    leftOut > 0 && `without the content of ${count(leftOut, 'record')}`,
  ];
  const event = {
    recordId: outgoing.recordId,
    accessClass: included.join(', ') || null,
    detail: detail.filter(Boolean).join(', '),
  };
  try {
    await keeper.write(async (transaction) => {
      await log(transaction, [{ type: 'exported', ...event }]);
      if (outgoing.additionsBackedUp !== undefined)
        await noteBackup(transaction, outgoing.additionsBackedUp, leftOut > 0);
    });
  } catch (error) {
    if (included.length > 0)
      throw new Error(
        `${listOf(included)} content cannot go out, because that could not be logged. ${messageOf(error)}`,
        { cause: error },
      );
  }
}

/** Every way out of the page ends here. `staysOnSystem` is the user's answer, or undefined before they are asked. */
export async function exportFrom(
  keeper: Keeper,
  batch: Batch | undefined,
  request: ExportRequest,
  way: Way,
  staysOnSystem: boolean | undefined,
): Promise<Exported> {
  const outgoing = await gather(request, keeper, batch);
  const { content, isForUpload } = outgoing;
  const clearance = isForUpload
    ? clearForUpload(content)
    : clearForExport(content, keeper.policy, staysOnSystem ?? false);
  const { confirmable, included, notice } = clearance;
  if (staysOnSystem === undefined && confirmable.length > 0)
    return { needsAnswer: true, confirmable, canGoWithout: request.kind === 'report' || request.kind === 'backup' };
  const text = outgoing.write(clearance);
  const isSample = 'of' in request && (typeof request.of === 'object' ? request.of.sample !== null : batch?.isSample);
  if (text !== null && (!isSample || included.length > 0)) await record(keeper, outgoing, clearance, way);
  const fileName = [...included, outgoing.fileName].join('-');
  return { needsAnswer: false, text, fileName, notice: [notice, outgoing.warning].filter(Boolean).join(' ') || null };
}
