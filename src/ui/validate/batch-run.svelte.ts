import type { CheckedDocument } from '../../core/check/checked.ts';
import type { Row } from '../../core/check/rows.ts';
import type { StoreMode, StoreSummary } from '../../ledger/intake.ts';
import type { BatchResult } from '../../worker/batch-job.ts';
import type { ChosenFile, TextToCheck } from '../../worker/protocol.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { requestOf, type EditorText } from './state/editor-text.ts';
import { NO_MENDS, type Batch } from './state/work.ts';

const FILES_PER_MESSAGE = 25;
let lastRun = 0;

/** The worker's results for a batch. The worker holds the documents; this holds the rows of the table. */
export class BatchRun {
  rows = $state.raw<Row[]>([]);
  done = $state(0);
  total = $state(0);
  isRunning = $state(true);
  awaitsLedger = $state(false);
  stored = $state.raw<StoreSummary>();
  #run = 0;
  #revision = 0;
  #handedOver = 0;
  #isUnderWay = false;
  #isFragment = false;
  #areFilesStored = false;
  /** The mends that the worker has. */
  #sentMends = NO_MENDS;

  constructor(
    private readonly files: readonly ChosenFile[],
    /** Called when there are new results, which may have changed those of any document. */
    private readonly onResults: () => void,
  ) {
    this.total = files.length;
  }

  async run(
    { isSample, bareLabels, mends }: Batch,
    fragment: boolean,
    deciding: StoreMode | Promise<StoreMode>,
  ): Promise<void> {
    const run = ++lastRun;
    this.#run = run;
    this.rows = [];
    this.done = 0;
    this.isRunning = true;
    this.#isUnderWay = false;
    this.#isFragment = fragment;
    let finallyStored: StoreSummary | undefined;
    session.onBatchNews = (news) => {
      if ('stored' in news) {
        if (news.run === this.#run) this.stored = finallyStored = news.stored;
      } else if (news.progress.run === this.#run) {
        this.done = news.progress.done;
        this.total = news.progress.total;
        if (news.progress.rows.length > 0) this.rows = this.rows.concat(news.progress.rows);
      }
    };
    const mode = await deciding;
    const result = await attempt(async () => {
      while (this.#handedOver < this.files.length && run === this.#run)
        await session.call('addFiles', this.files.slice(this.#handedOver, (this.#handedOver += FILES_PER_MESSAGE)));
      if (run !== this.#run) return undefined;
      this.#isUnderWay = true;
      this.#sentMends = mends;
      const texts = [...mends].map(([index, mend]): [number, TextToCheck] => [index, requestOf(mend, fragment)]);
      return session.call('checkFiles', { run, fragment, bareLabels, mode, isSample, mends: texts });
    });
    if (run !== this.#run) return;
    this.isRunning = false;
    if (mode !== 'denials' || result?.stored.fault) this.#noteStored(finallyStored ?? result?.stored);
    this.#takeNews(result);
  }

  /** Chain findings depend on the ledger, so they are worked out again when it has changed. */
  async reconcile(): Promise<void> {
    if (this.isRunning || this.#revision >= session.revision) return;
    this.#takeNews(await this.#ask(() => session.call('reconcileBatch')));
  }

  /** Brings the worker's mends up to date. Gives the result of the one at `openIndex`. */
  async sendMends(mends: Batch['mends'], openIndex: number | undefined): Promise<CheckedDocument | undefined> {
    if (!this.#isUnderWay) return undefined;
    const sent = this.#sentMends;
    this.#sentMends = mends;
    for (const index of [...mends.keys(), ...[...sent.keys()].filter((index) => !mends.has(index))])
      if (index !== openIndex && sent.get(index) !== mends.get(index)) await this.#sendMend(index, mends.get(index));
    return openIndex === undefined ? undefined : this.#sendMend(openIndex, mends.get(openIndex));
  }

  /** Saves its members: each file, or the mend that stands for it. */
  async store(): Promise<StoreSummary | undefined> {
    const onlyMends = this.#areFilesStored && this.#sentMends.size > 0;
    return this.#change(() => session.call('storeBatch', { onlyMends }));
  }

  forgetStoring(): void {
    this.stored = undefined;
    this.#areFilesStored = false;
  }

  async useNewReadings(): Promise<void> {
    await this.#change(() => session.call('useNewReadingsOfBatch'));
  }

  fileAt(index: number): Promise<CheckedDocument | undefined> {
    return this.#ask(() => session.call('fileAt', index));
  }

  cancel(): void {
    // The worker has nothing to cancel until it has all the files.
    if (!this.#isUnderWay) {
      this.#run = 0;
      this.isRunning = false;
    }
    void attempt(() => session.call('cancelBatch'));
  }

  close(): void {
    this.#run = 0;
    this.#isUnderWay = false;
    void attempt(() => session.call('closeBatch'));
  }

  /** An answer counts only if the files have not been read again or closed meanwhile. */
  async #ask<Answer>(call: () => Promise<Answer>): Promise<Answer | undefined> {
    const run = this.#run;
    const answer = run === 0 ? undefined : await attempt(call);
    return run === this.#run ? answer : undefined;
  }

  async #sendMend(index: number, mend: EditorText | undefined): Promise<CheckedDocument | undefined> {
    const answer = await this.#ask(() => session.call('mend', index, mend ? requestOf(mend, this.#isFragment) : null));
    if (answer && !this.isRunning) this.#take(answer.result);
    return answer?.document;
  }

  async #change(call: () => Promise<BatchResult | undefined>): Promise<StoreSummary | undefined> {
    const result = await this.#ask(call);
    if (result) this.#noteStored(result.stored);
    this.#takeNews(result);
    return result?.stored;
  }

  #noteStored(stored: StoreSummary | undefined): void {
    this.stored = stored;
    this.#areFilesStored ||= stored?.fault === null;
  }

  #take({ rows, done, total, revision, awaitsLedger }: BatchResult): void {
    this.rows = rows;
    this.done = done;
    this.total = total;
    this.awaitsLedger = awaitsLedger;
    this.#revision = revision;
  }

  #takeNews(result: BatchResult | undefined): void {
    if (!result) return;
    this.#take(result);
    this.onResults();
    void this.reconcile();
  }
}
