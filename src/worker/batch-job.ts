import type { CheckedDocument } from '../core/check/checked.ts';
import { rowsOf, type Row } from '../core/check/rows.ts';
import { Intake, reconcileWithLedger, type StoreMode, type StoreSummary } from '../ledger/intake.ts';
import { closeBatch, noteOpenBatch } from '../ledger/open-batches.ts';
import { useNewReadings } from '../ledger/records/review.ts';
import { PATIENCE_MS, type LedgerSession } from '../ledger/session.ts';
import { endsWithin } from '../ledger/storage/ends-within.ts';
import type { OpenBatch } from '../ledger/storage/format.ts';
import { randomKey } from '../ledger/storage/random-key.ts';
import { checkBatch, type PendingFile } from '../pipeline/batch.ts';
import type { PageSize, Picture, PictureRequest } from '../readers/pdf/drawing/draw.ts';
import { OriginalPages } from './original-pages.ts';
import type { Announcement, ChosenFile } from './protocol.ts';
import type { Readers } from './readers.ts';

const REPORT_EVERY_MS = 120;
const COMMIT_EVERY_MS = 400;
const FILES_AHEAD_PER_THREAD = 8;

export interface BatchRequest {
  run: number;
  fragment: boolean;
  /** Allows bare labels in these files, whatever the settings say. */
  bareLabels?: boolean;
  mode: StoreMode;
  /** The page's own files, which neither enter the ledger nor are compared with it. */
  isSample?: boolean;
}

export interface BatchResult {
  rows: Row[];
  done: number;
  total: number;
  stored: StoreSummary;
  awaitsLedger: boolean;
  /** The ledger's revision that the rows reflect. */
  revision: number;
}

const asPending = ({ name, content }: ChosenFile): PendingFile => ({
  name,
  size: content?.size ?? 0,
  read: async () => {
    if (!content) throw new Error('the browser was refused access to it.');
    return new Uint8Array(await content.arrayBuffer());
  },
});

/** The files that were checked last. Their documents stay here; the page gets rows, and one document at a time. */
export class BatchJob {
  readonly #checked: CheckedDocument[] = [];
  #reconciled: CheckedDocument[] = [];
  readonly #pages: OriginalPages;
  #intake: Intake;
  #isStoring = false;
  #total: number;
  #stopReading: (() => void) | undefined;
  #isCancelled = false;

  constructor(
    private readonly files: readonly ChosenFile[],
    private readonly request: BatchRequest,
    private readonly ledger: LedgerSession,
    private readonly readers: Readers,
  ) {
    this.#pages = new OriginalPages(files, readers);
    this.#total = files.length;
    this.#intake = new Intake(ledger, this.isSample ? 'nothing' : request.mode);
  }

  get isSample(): boolean {
    return this.request.isSample ?? false;
  }

  /** With every finding, however long the ledger takes to be free. */
  async documents(): Promise<readonly CheckedDocument[]> {
    if (this.#reconciled[0]?.awaitsLedger) await this.reconcile({ waits: true });
    return this.#reconciled;
  }

  documentAt(index: number): CheckedDocument | undefined {
    return this.#reconciled[index] ?? this.#checked[index];
  }

  pageSizes(index: number): Promise<PageSize[]> {
    return this.#pages.sizes(this.#checked[index]);
  }

  drawPage(index: number, request: PictureRequest): Promise<Picture> {
    return this.#pages.draw(this.#checked[index], request, this.ledger.policy.authorize);
  }

  async run(announce: (announcement: Announcement) => void): Promise<BatchResult> {
    const { run, fragment } = this.request;
    const bareLabels = this.request.bareLabels || this.ledger.settings.bareLabels;
    const { pool } = this.readers;
    this.#stopReading = () => this.readers.stop();
    const rows: Row[] = [];
    const { commitIfDue, commitRest } = this.#startStoring();
    // On a timer, so that one slow file does not hold back the news of those before it.
    const ticker = setInterval(() => {
      commitIfDue();
      announce({ progress: { run, done: this.#checked.length, total: this.#total, rows: rows.splice(0) } });
    }, REPORT_EVERY_MS);
    try {
      await this.readers.whenPrepared();
      const documents = checkBatch(this.files.map(asPending), {
        check: pool.check,
        options: { authorize: this.ledger.policy.authorize, fragment, bareLabels, detail: true },
        ahead: pool.size * FILES_AHEAD_PER_THREAD,
        onTotal: (total) => (this.#total = total),
      });
      for await (const document of documents) {
        if (this.#isCancelled) break;
        for (const row of rowsOf(document, this.#checked.length, this.ledger.settings.disabled)) rows.push(row);
        this.#checked.push(document);
      }
    } finally {
      clearInterval(ticker);
      this.#stopReading = undefined;
    }
    // The verdicts do not wait for a commit that is slow, or is waiting for another tab.
    const storing = commitRest();
    if (!(await endsWithin(storing, PATIENCE_MS)))
      void storing.then(() => announce({ stored: this.#intake.summary, run }));
    return this.reconcile();
  }

  /** What has been checked so far stays. */
  cancel(): void {
    this.#isCancelled = true;
    this.#stopReading?.();
    this.#stopReading = undefined;
  }

  async store(): Promise<BatchResult> {
    // Denials were logged when the files were checked.
    const readable = this.#checked.map((document) => ({
      ...document,
      records: document.records.filter(({ verdict }) => verdict !== 'denied'),
      unrecognized: undefined,
    }));
    this.#intake = new Intake(this.ledger, this.request.fragment || this.isSample ? 'nothing' : 'records');
    await this.#intake.store(readable);
    return this.reconcile();
  }

  async useNewReadings(): Promise<BatchResult> {
    await this.ledger.change((change) => useNewReadings(change, this.#intake.heldKeys));
    this.#intake.noteNewReadingsUsed();
    return this.reconcile();
  }

  async reconcile({ waits = false } = {}): Promise<BatchResult> {
    const { revision } = this.ledger;
    const documents = await reconcileWithLedger(this.ledger, this.#checked, { isSample: this.isSample, waits });
    this.#reconciled = documents;
    return {
      rows: documents.flatMap((document, index) => rowsOf(document, index)),
      done: this.#checked.length,
      total: this.#total,
      stored: { ...this.#intake.summary, isPending: this.#isStoring },
      awaitsLedger: documents[0]?.awaitsLedger ?? false,
      revision,
    };
  }

  /** Commits go one after another, in file order, while reading carries on. */
  #startStoring(): { commitIfDue: () => void; commitRest: () => Promise<void> } {
    const { ledger, files } = this;
    const isTracked = this.request.mode === 'records' && !this.isSample;
    const start = {
      key: randomKey(),
      startedAt: new Date().toISOString(),
      firstFile: files[0]?.name ?? '',
      files: files.length,
    };
    const progress = (done: number): OpenBatch => ({ ...start, done, total: this.#total });
    let [committed, committedAt] = [0, performance.now()];
    let commits: Promise<unknown> = Promise.resolve();
    if (isTracked) {
      ledger.otherTabs.addOwnBatch(start.key);
      commits = ledger.writeQuietly((transaction) => noteOpenBatch(transaction, progress(0)));
    }
    const commit = (): void => {
      const [documents, done] = [this.#checked.slice(committed), progress(this.#checked.length)];
      [committed, committedAt] = [this.#checked.length, performance.now()];
      commits = commits.then(() =>
        this.#intake.store(documents, isTracked ? (transaction) => noteOpenBatch(transaction, done) : undefined),
      );
    };
    this.#isStoring = true;
    return {
      commitIfDue: () => {
        if (committed < this.#checked.length && performance.now() - committedAt > COMMIT_EVERY_MS) commit();
      },
      commitRest: async () => {
        commit();
        await commits;
        if (isTracked) await ledger.writeQuietly((transaction) => closeBatch(transaction, progress(committed)));
        this.#isStoring = false;
        if (ledger.hasInterruptedBatches) await ledger.refresh();
      },
    };
  }
}
