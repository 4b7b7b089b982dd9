import { classesMarkedIn } from '../core/access/classify.ts';
import { parseHouseStyle } from '../core/house-style/house-style.ts';
import { rulesOf } from '../core/house-style/own-rules.ts';
import { NewDenials, denialsIn } from '../core/access/denials.ts';
import { parsePolicy } from '../core/access/policy.ts';
import { declaredOnly } from '../core/chain/known.ts';
import { reconcile } from '../core/chain/reconcile.ts';
import type { SourceOptions } from '../core/check/check-source.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { needsLook } from '../core/check/doubts.ts';
import { withNextEntry } from '../core/editing/draft.ts';
import { fixAll } from '../core/editing/fix-all.ts';
import { readsBetter } from '../core/editing/paste.ts';
import type { Settings } from '../core/settings.ts';
import { SuppliedIds } from '../ledger/chain/supplied.ts';
import type { StoreMode } from '../ledger/intake.ts';
import { confirmCopy } from '../ledger/records/confirm.ts';
import { answerFragments } from '../ledger/records/review.ts';
import { LedgerSession } from '../ledger/session/session.ts';
import { deferredEventSchema, intact } from '../ledger/storage/format.ts';
import { checkText, type FileBytes } from '../pipeline/documents.ts';
import type { PictureRequest } from '../readers/pdf/drawing/draw.ts';
import { BatchJob, type BatchRequest } from './batch-job.ts';
import { bytesOf, textOfBlob } from './blobs.ts';
import { randomUuid, startDraft } from './drafts.ts';
import { Exports, type SheetSubject, type Subject } from './exports.ts';
import { createLedgerApi } from './ledger-api.ts';
import { LedgerViews } from './ledger-views.ts';
import type { ChosenFile, Startup, TextToCheck, WorkerEvent } from './protocol.ts';
import { Readers } from './readers.ts';
import { Texts } from './texts.ts';

/** The editor has the text already, and needs it back only with its denied records concealed. */
const forEditor = (document: CheckedDocument): CheckedDocument =>
  denialsIn(document).length > 0 ? document : { ...document, source: null };

/** All that the page can ask of the worker. */
export async function createApi(
  { policyJson, knownIdsJson, houseStyleJson, threads, deferredEvents = [] }: Startup,
  announce: (event: WorkerEvent) => void,
) {
  const deferred = intact(deferredEventSchema, deferredEvents).sort((a, b) => a.time.localeCompare(b.time));
  const ledger = new LedgerSession(
    parsePolicy(policyJson),
    deferred,
    (state) => announce({ state }),
    new SuppliedIds(knownIdsJson),
    parseHouseStyle(houseStyleJson ?? '{}'),
  );
  const readers = new Readers(threads, (reader) => announce({ reader }));
  const texts = new Texts(ledger);
  const views = new LedgerViews(ledger);
  const exports = new Exports(ledger, views, texts, () => batch);
  let batch: BatchJob | undefined;
  let chosen: ChosenFile[] = [];
  let denials = new NewDenials();
  // The user's narrowing of access is stored, and must be in force before anything is checked.
  await ledger.refresh();
  void ledger.logDeferredEvents();

  return {
    ...createLedgerApi(ledger, views),
    ready: () => undefined,
    changeSettings: (change: Partial<Settings>) => ledger.changeSettings(change),

    async readHouseStyle(file: Blob, name: string) {
      const json = await textOfBlob(file);
      const { style, fault } = parseHouseStyle(json);
      if (fault) throw new Error(`${name} is no house style. ${fault}`);
      const { notice } = JSON.parse(json) as { notice?: unknown };
      return rulesOf(style, classesMarkedIn(String(notice ?? '')));
    },
    checkText: async (request: TextToCheck) => forEditor(await texts.check(request)),
    examine: (whole: TextToCheck, piece: string) => texts.examine(whole, piece),
    storeText: (request: TextToCheck, mode: StoreMode, how?: { isTyped: boolean }) => texts.store(request, mode, how),
    fixAll: (request: TextToCheck) => fixAll(request.text, texts.optionsFor(request), ledger.settings.disabled),
    startDraft: () => startDraft(ledger),
    addEntry: (text: string, line?: number) => withNextEntry(text, randomUuid, line),

    readerDied: (id: number) => readers.died(id),
    async prefersHtml(html: Blob, plain: TextToCheck) {
      const [formatted] = await readers.pool.check(
        { name: 'paste.html', bytes: await bytesOf(html) },
        texts.optionsFor(plain),
      );
      return formatted !== undefined && readsBetter(formatted, await texts.checkAlone(plain));
    },
    /** Files come a few at a time, because handing over thousands at once would stall the page. */
    addFiles(files: ChosenFile[]) {
      chosen.push(...files);
    },
    checkFiles(request: BatchRequest) {
      batch?.cancel();
      batch = new BatchJob(chosen, request, { ledger, readers, texts, denials });
      return batch.run(announce);
    },
    cancelBatch: () => batch?.cancel(),
    closeBatch() {
      batch?.cancel();
      batch = undefined;
      chosen = [];
      denials = new NewDenials();
    },
    reconcileBatch: () => batch?.reconcile(),
    storeBatch: (which?: { onlyMends: boolean }) => batch?.store(which),
    async mend(index: number, text: TextToCheck | null) {
      const mended = batch;
      const result = await mended?.mend(index, text);
      const document = mended?.documentAt(index);
      return result && document && { result, document: forEditor(document) };
    },
    useNewReadingsOfBatch: () => batch?.useNewReadings(),
    fileAt: (index: number) => batch?.fileAt(index),
    comparisonOf: (id: string) => batch?.comparisonOf(id),
    sheet: (subject: SheetSubject) => exports.sheetOf(subject),
    pageSizes: (index: number) => batch?.pageSizes(index),
    drawPage: (index: number, request: PictureRequest) => batch?.drawPage(index, request),
    prepareReader: (sample: FileBytes) => readers.prepare(sample),
    async confirmReading(subject: Subject, index: number) {
      const [document] = await exports.documentsOf(subject);
      const record = document?.records[index];
      if (!document || !record || record.isConfirmed || !needsLook(document, record)) return;
      const isSample = typeof subject === 'object' ? subject.sample !== null : batch?.isSample;
      // Logged first: a confirmation that left no trace must not count.
      if (!isSample) await ledger.change((change) => confirmCopy(change, document, record));
      ledger.confirmations.add(document, index);
      await ledger.refresh();
    },

    /** Checks the page's own samples, as a batch that knows nothing of the ledger or the settings. */
    async demonstrate(samples: readonly (FileBytes | string)[], options: SourceOptions): Promise<CheckedDocument[]> {
      const checking = samples.map((sample) =>
        typeof sample === 'string' ? checkText('sample', sample, options) : readers.pool.check(sample, options),
      );
      return reconcile((await Promise.all(checking)).flat(), declaredOnly([]), options);
    },

    export: (...request: Parameters<Exports['export']>) => exports.export(...request),
    copyEnded: (wasCopied: boolean) => exports.copyEnded(wasCopied),
    unconfirmedBackup: () => exports.unconfirmedBackup(),
    confirmBackup: async (savedFile?: Blob) => exports.confirmBackup(savedFile && (await textOfBlob(savedFile))),
    async answerFragments(subject: Subject) {
      const documents = await exports.documentsOf(subject);
      await ledger.change((change) => answerFragments(change, documents));
    },
  };
}

export type SessionApi = Awaited<ReturnType<typeof createApi>>;
