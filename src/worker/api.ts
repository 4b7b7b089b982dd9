import { settle } from '../core/batch.ts';
import { declaredOnly } from '../core/chain/known.ts';
import type { SourceOptions } from '../core/check-source.ts';
import type { CheckedDocument } from '../core/checked.ts';
import { withNextEntry } from '../core/draft.ts';
import { fixAll } from '../core/fix-all.ts';
import { readsBetter } from '../core/paste.ts';
import { parsePolicy } from '../core/policy.ts';
import type { Settings } from '../core/settings.ts';
import type { ExportMethod } from '../ledger/export-log.ts';
import { deferredEventSchema, intact } from '../ledger/format.ts';
import type { StoreMode } from '../ledger/intake.ts';
import { answerFragments } from '../ledger/review.ts';
import { LedgerSession } from '../ledger/session.ts';
import { examineText, type FileBytes } from '../pipeline/documents.ts';
import { bytesOf, textOf } from './blobs.ts';
import { randomUuid, startDraft } from './drafts.ts';
import { Exports, type ExportRequest, type Subject } from './exports.ts';
import { FileBatch, type BatchRequest } from './file-batch.ts';
import { createLedgerApi } from './ledger-api.ts';
import type { ChosenFile, Startup, TextToCheck, WorkerEvent } from './protocol.ts';
import { Readers } from './readers.ts';
import { Texts } from './texts.ts';

/** All that the page can ask of the worker. */
export async function createApi(
  { policyJson, threads, deferredEvents = [] }: Startup,
  announce: (event: WorkerEvent) => void,
) {
  const deferred = intact(deferredEventSchema, deferredEvents);
  const ledger = new LedgerSession(parsePolicy(policyJson), deferred, (state) => announce({ state }));
  const readers = new Readers(threads, (reader) => announce({ reader }));
  const texts = new Texts(ledger);
  const exports = new Exports(ledger, texts, () => batch);
  let batch: FileBatch | undefined;
  let chosen: ChosenFile[] = [];
  // The user's narrowing of access is stored, and must be in force before anything is checked.
  await ledger.refresh();
  void ledger.logDeferredEvents();

  return {
    ...createLedgerApi(ledger),
    ready: () => undefined,
    changeSettings: (change: Partial<Settings>) => ledger.changeSettings(change),

    checkText: async (request: TextToCheck) => ({ ...(await texts.check(request)), source: null }),
    storeText: (request: TextToCheck, mode: StoreMode) => texts.store(request, mode),
    fixAll: (request: TextToCheck) => fixAll(request.text, texts.optionsFor(request), ledger.settings.disabled),
    startDraft: () => startDraft(ledger),
    addEntry: (text: string) => withNextEntry(text, randomUuid),

    readerDied: (id: number) => readers.died(id),
    async prefersHtml(html: Blob, plain: TextToCheck) {
      const formatted = await readers.pool.examine(
        { name: 'paste.html', bytes: await bytesOf(html) },
        texts.optionsFor(plain),
      );
      return readsBetter(formatted, await texts.checkAlone(plain));
    },
    /** Files come a few at a time, because handing over thousands at once would stall the page. */
    addFiles(files: ChosenFile[]) {
      chosen.push(...files);
    },
    checkFiles(request: BatchRequest) {
      batch?.cancel();
      batch = new FileBatch(chosen, request, ledger);
      return batch.run(readers, announce);
    },
    cancelBatch: () => batch?.cancel(),
    closeBatch() {
      batch?.cancel();
      [batch, chosen] = [undefined, []];
    },
    reconcileBatch: () => batch?.reconcile(),
    storeBatch: () => batch?.store(),
    useNewReadingsOfBatch: () => batch?.useNewReadings(),
    documentAt: (index: number) => batch?.documentAt(index),

    /** Checks the page's own samples, as a batch that knows nothing of the ledger or the settings. */
    async demonstrate(samples: readonly (FileBytes | string)[], options: SourceOptions): Promise<CheckedDocument[]> {
      const checking = samples.map((sample) =>
        typeof sample === 'string' ? examineText('sample', sample, options) : readers.pool.examine(sample, options),
      );
      return settle(await Promise.all(checking), declaredOnly([]), []);
    },

    export: (request: ExportRequest, method: ExportMethod, staysOnSystem?: boolean) =>
      exports.export(request, method, staysOnSystem),
    confirmBackup: async (savedFile?: Blob) => exports.confirmBackup(savedFile && (await textOf(savedFile))),
    async answerFragments(subject: Subject) {
      const documents = await exports.documentsOf(subject);
      await ledger.change((change) => answerFragments(change, documents));
    },
  };
}

export type SessionApi = Awaited<ReturnType<typeof createApi>>;
