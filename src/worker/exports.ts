import { wasErasedAfter } from '../ledger/user-changes.ts';
import type { Sheet } from '../core/conformance/sheet.ts';
import { narrowedTo, testOf, type Scope } from '../reports/scope.ts';
import { sheetAmong, sheetOfHeld } from './sheets.ts';
import type { AccessClass, Classes } from '../core/access/classes.ts';
import { clearForExport, clearForUpload } from '../core/access/export-guard.ts';
import { wholeExtraction, type CheckedDocument } from '../core/check/checked.ts';
import { count } from '../core/wording.ts';
import { logExport, type ExportEvent, type ExportMethod } from '../ledger/audit/export-log.ts';
import { redactedTrail, trailAt } from '../ledger/audit/trail.ts';
import { contentOfLedger, makeBackup } from '../ledger/backup/backup.ts';
import { readBackupFile } from '../ledger/backup/backup-file.ts';
import { activeAmong, overruledAmong } from '../ledger/feed.ts';
import type { Query } from '../core/query/query.ts';
import type { LedgerSession } from '../ledger/session/session.ts';
import { StorageFull, unlessStorageFault, type ReadTransaction } from '../ledger/storage/database.ts';
import type { BackupState, Trail } from '../ledger/storage/format.ts';
import { noteBackup, versionAt } from '../ledger/storage/rows.ts';
import { toSafeJson } from '../reports/escape.ts';
import {
  activeRecordsIn,
  exportableCitation,
  exportableFeed,
  exportableSheet,
  exportableHouseStyle,
  exportableIds,
  exportableRecord,
  exportableReport,
  exportableSearchAsCsv,
  exportableSource,
  exportableText,
  type Exportable,
  type ReportFormat,
} from '../reports/exportable.ts';
import type { BatchJob } from './batch-job.ts';
import type { LedgerViews } from './ledger-views.ts';
import type { TextToCheck } from './protocol.ts';
import type { Texts } from './texts.ts';

/** The editor's text, the whole batch, or one of its documents. */
export type Subject = TextToCheck | 'batch' | number;

/** A record of the text or of one of the batch's documents, or a copy in the review queue. */
export type SheetSubject = { of: Subject; record: number } | { heldKey: string };

export type ExportRequest =
  | { kind: 'report'; format: ReportFormat; of: Subject; scope?: Scope }
  | { kind: 'sheet'; as: 'text' | 'print'; subject: SheetSubject }
  | { kind: 'citation'; id: string; number: number; entry: number }
  | { kind: 'source'; of: Subject }
  | { kind: 'record'; as: 'text' | 'json'; of: Subject; record: number }
  | { kind: 'stored'; id: string; number: number }
  | { kind: 'screen'; label: string; classes: Classes; text: string }
  | { kind: 'trail'; index: number }
  | { kind: 'missing IDs' | 'known IDs' }
  | { kind: 'search'; format: 'jsonl' | 'csv'; query: Query }
  | { kind: 'house style' }
  | { kind: 'backup' };

/** What the user must be asked before an export goes. */
export type ExportQuestion =
  | { asks: 'whether it stays'; confirmable: AccessClass[]; canGoWithout: boolean }
  /** `leftOut` are records that the guard keeps in, and `overruled` those on which the ledger has decided otherwise. */
  | { asks: 'whether it will do'; leftOut: number; overruled: string[] };

export interface ExportAnswers {
  staysOnSystem?: boolean;
  willDo?: boolean;
}

export type ExportResult =
  | ({ needsAnswer: true } & ExportQuestion)
  | { needsAnswer: false; content: string | Blob | null; fileName: string; notice: string | null };

const nothingThere = (): Error => new Error('There is nothing to export. Check the record again.');

/** The trail's file has its own version, which the ledger's format does not move. */
const exportableTrail = (trail: Trail): Exportable => ({
  label: `Audit trail up to event ${trail.head.number}`,
  fileName: 'aurigent-audit-trail.json',
  content: [],
  write: () =>
    `${toSafeJson({ format: 'aurigent-validator-audit-trail', format_version: 1, ...redactedTrail(trail) }, 2)}\n`,
});

/** Every way out of the page ends here. */
export class Exports {
  /** The backup that was last handed to the browser. Nothing tells a page whether a download was saved. */
  #unconfirmed: (Parameters<typeof noteBackup>[1] & { checksum: string; lastEvent: number }) | undefined;

  /** What was last handed to the page for the clipboard, which may yet refuse it. */
  #copying: ExportEvent | undefined;

  constructor(
    private readonly ledger: LedgerSession,
    private readonly views: LedgerViews,
    private readonly texts: Texts,
    private readonly batch: () => BatchJob | undefined,
  ) {}

  async documentsOf(subject: Subject): Promise<readonly CheckedDocument[]> {
    if (typeof subject === 'object') return [await this.texts.check(subject, { waits: true })];
    const all = await this.batch()?.documents();
    const documents = subject === 'batch' ? all : all?.slice(subject, subject + 1);
    if (!documents?.length) throw nothingThere();
    return documents;
  }

  async sheetOf(subject: SheetSubject): Promise<Sheet> {
    if ('heldKey' in subject) return sheetOfHeld(this.ledger, subject.heldKey);
    const { of, record } = subject;
    const areFiles = typeof of !== 'object';
    const documents = await this.documentsOf(areFiles ? 'batch' : of);
    const at = { document: typeof of === 'number' ? of : 0, record };
    return sheetAmong(documents, at, { areFiles, notRun: this.ledger.settings.disabled });
  }

  #isSample(request: ExportRequest): boolean {
    const source = request.kind === 'sheet' ? request.subject : request;
    if (!('of' in source)) return false;
    return typeof source.of === 'object' ? source.of.sample !== null : (this.batch()?.isSample ?? false);
  }

  /** From which a feed tells of a later issue. With no ledger to read, the batch is all there is. */
  async #knownIds(): Promise<string[]> {
    return (await this.views.ids('known IDs').catch(unlessStorageFault)) ?? [];
  }

  /** It is called again with each answer, until it has no question left. */
  async export(
    request: ExportRequest,
    method: ExportMethod,
    { staysOnSystem, willDo }: ExportAnswers = {},
  ): Promise<ExportResult> {
    if (request.kind === 'backup') return this.#backUp(staysOnSystem);
    const { content, isForUpload, isFeed, write, fileName, label, recordId } = await this.#exportableOf(request);
    const clearance = isForUpload
      ? clearForUpload(content)
      : clearForExport(content, this.ledger.policy, staysOnSystem ?? false);
    const { confirmable, included, leftOut, notice } = clearance;
    const canGoWithout = ['report', 'search', 'house style'].includes(request.kind);
    if (staysOnSystem === undefined && confirmable.length > 0)
      return { needsAnswer: true, asks: 'whether it stays', confirmable, canGoWithout };
    const isSample = this.#isSample(request);
    if (isFeed && !willDo) {
      const overruled = request.kind === 'report' && !isSample ? await this.#overruledIn(request.of) : [];
      // One who chose to leave content out has been asked about that.
      const unasked = staysOnSystem === false ? 0 : leftOut;
      if (unasked + overruled.length > 0)
        return { needsAnswer: true, asks: 'whether it will do', leftOut: unasked, overruled };
    }
    const text = write(clearance);
    const event =
      text !== null && (!isSample || included.length > 0) ? { label, recordId, method, clearance } : undefined;
    // Protected content goes only once that is on record. Any other copy is logged when it has been made.
    if (event && (method !== 'copied' || included.length > 0)) await logExport(this.ledger, event);
    this.#copying = method === 'copied' ? event : undefined;
    const name = isFeed && leftOut > 0 ? fileName.replace(/(?=\.\w+$)/, '-incomplete') : fileName;
    return { needsAnswer: false, content: text, fileName: [...included, name].join('-'), notice };
  }

  async copyEnded(wasCopied: boolean): Promise<void> {
    const event = this.#copying;
    this.#copying = undefined;
    const isLogged = event !== undefined && event.clearance.included.length > 0;
    if (event && wasCopied !== isLogged) await logExport(this.ledger, { ...event, hasFailed: !wasCopied });
  }

  async #overruledIn(subject: Subject): Promise<string[]> {
    const documents = await this.documentsOf(subject);
    const active = activeRecordsIn(documents).flatMap((record) => {
      const extraction = wholeExtraction(record);
      return extraction && record.id !== null ? { id: record.id, extraction } : [];
    });
    const records = documents.flatMap((document) => document.records);
    const rejected = new Set(records.flatMap(({ id, verdict }) => (verdict === 'rejected' && id) || []));
    for (const { id } of active) rejected.delete(id);
    const read = async (transaction: ReadTransaction): Promise<string[]> => [
      ...(await overruledAmong(transaction, active)),
      ...(await activeAmong(transaction, [...rejected], this.ledger.policy.authorize)),
    ];
    return (await this.ledger.read(read).catch(unlessStorageFault)) ?? [];
  }

  /** When the backup was made that waits to be confirmed. It is no backup of a ledger that has been erased since. */
  async unconfirmedBackup(): Promise<string | undefined> {
    const backup = this.#unconfirmed;
    const isOfThisLedger = async (transaction: ReadTransaction): Promise<boolean> =>
      !(await wasErasedAfter(transaction, backup?.lastEvent ?? 0));
    return backup && (await this.ledger.read(isOfThisLedger, { isRescue: true })) ? backup.time : undefined;
  }

  /** Counts the last download as a backup, on the user's word or, given its text, once that is found whole. */
  async confirmBackup(savedText?: string): Promise<void> {
    const backup = this.#unconfirmed;
    if (!backup || !(await this.unconfirmedBackup()))
      throw new Error('There is no new backup to confirm. Download one first.');
    if (savedText !== undefined && (await readBackupFile(savedText)).checksum !== backup.checksum)
      throw new Error('This is a sound backup, but not the one that was just downloaded.');
    const evidence: BackupState['evidence'] = savedText === undefined ? 'user confirmed' : 'file checked';
    await this.ledger
      .change(({ transaction }) => noteBackup(transaction, backup, evidence))
      .catch((error: unknown) => {
        // The file is no less saved for that.
        if (!(error instanceof StorageFull)) throw error;
      });
    this.#unconfirmed = undefined;
  }

  async #backUp(staysOnSystem: boolean | undefined): Promise<ExportResult> {
    const { ledger } = this;
    const clear = (content: Classes[]) => clearForExport(content, ledger.policy, staysOnSystem ?? false);
    if (staysOnSystem === undefined) {
      const { confirmable } = clear(await ledger.read(contentOfLedger, { isRescue: true }));
      if (confirmable.length > 0)
        return { needsAnswer: true, asks: 'whether it stays', confirmable, canGoWithout: true };
    }
    const backup = await ledger.read((transaction) => makeBackup(transaction, clear), { isRescue: true });
    const { file, checksum, time, clearance, damaged, additions, lastEvent } = backup;
    await logExport(ledger, { label: 'Backup', method: 'downloaded', clearance, isRescue: true });
    this.#unconfirmed = { checksum, time, additions, lastEvent, wasPartial: clearance.leftOut > 0 };
    const warning = damaged > 0 && `${count(damaged, 'damaged row')} of the ledger could not be copied.`;
    return {
      needsAnswer: false,
      content: file,
      fileName: [...clearance.included, `aurigent-ledger-${time.slice(0, 10)}.json`].join('-'),
      notice: [clearance.notice, warning].filter(Boolean).join(' ') || null,
    };
  }

  async #exportableOf(request: Exclude<ExportRequest, { kind: 'backup' }>): Promise<Exportable> {
    switch (request.kind) {
      case 'report': {
        const documents = await this.documentsOf(request.of);
        const isInScope = testOf(request.scope, documents);
        const narrowed = request.scope ? narrowedTo(documents, isInScope) : documents;
        if (narrowed.length === 0)
          throw new Error('No record has an error or a warning, so there is nothing to export.');
        if (request.format !== 'jsonl') return exportableReport(request.format, narrowed, request.scope === 'problems');
        const known = this.#isSample(request) ? [] : await this.#knownIds();
        const label = `Index feed of ${count(narrowed.length, 'file')}`;
        return exportableFeed(label, 'aurigent-report.jsonl', documents, { known, isInScope });
      }
      case 'sheet':
        return exportableSheet(request.as, await this.sheetOf(request.subject));
      case 'citation': {
        const version = await this.ledger.read((transaction) => versionAt(transaction, request.id, request.number));
        if (!version?.extraction?.entry[request.entry]) throw nothingThere();
        return exportableCitation(version.extraction, request.entry, version.classes);
      }
      case 'source': {
        const [document] = await this.documentsOf(request.of);
        if (!document?.records.length) throw nothingThere();
        return exportableSource(document);
      }
      case 'record': {
        const record = (await this.documentsOf(request.of))[0]?.records[request.record];
        if (!record?.extraction) throw nothingThere();
        return exportableRecord(request.as, record, record.extraction);
      }
      case 'stored': {
        const version = await this.ledger.read((transaction) => versionAt(transaction, request.id, request.number));
        if (!version?.extraction) throw nothingThere();
        return exportableRecord('text', version, version.extraction);
      }
      case 'screen':
        return exportableText(request.label, 'selection.txt', [request.classes], request.text);
      case 'missing IDs':
      case 'known IDs':
        return exportableIds(
          `List of ${request.kind}`,
          `${request.kind.replace(' IDs', '')}-ids.txt`,
          await this.views.ids(request.kind),
        );
      case 'search': {
        const matches = await this.views.searchResults(request.query);
        if (request.format === 'csv') return exportableSearchAsCsv(matches);
        return exportableFeed('Search results as an index feed', 'aurigent-search.jsonl', matches, {
          known: await this.#knownIds(),
        });
      }
      case 'house style':
        return exportableHouseStyle(this.ledger.houseRules);
      case 'trail':
        return exportableTrail(await this.ledger.read((transaction) => trailAt(transaction, request.index)));
    }
  }
}
