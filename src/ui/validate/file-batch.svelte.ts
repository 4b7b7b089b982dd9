import { SvelteMap } from 'svelte/reactivity';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { rowsOf, type Row } from '../../core/check/rows.ts';
import type { StoreMode, StoreSummary } from '../../ledger/intake.ts';
import type { BatchResult } from '../../worker/batch-job.ts';
import type { ChosenFile } from '../../worker/protocol.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import type { TypedText } from './typed-text.svelte.ts';

const FILES_PER_MESSAGE = 25;
let lastRun = 0;

/** Files being checked, or checked last. The worker holds their documents; this holds the rows of the table. */
export class FileBatch {
  #fileRows = $state.raw<Row[]>([]);
  /** Edited copies, by their files' places in the batch. */
  readonly edits = new SvelteMap<number, TypedText>();
  /** The rows of an edited copy stand in for those of its file. */
  readonly rows: Row[] = $derived(
    this.edits.size === 0 ? this.#fileRows : this.#fileRows.flatMap((row) => this.#asEdited(row)),
  );
  done = $state(0);
  total = $state(0);
  isRunning = $state(true);
  awaitsLedger = $state(false);
  stored = $state.raw<StoreSummary>();
  /** The user has allowed bare labels for these files. */
  bareLabels = false;
  #run = 0;
  #revision = 0;
  #handedOver = 0;
  #isUnderWay = false;

  constructor(
    private readonly files: ChosenFile[],
    readonly isSample: boolean,
    /** Called when there are new results, which may have changed those of any document. */
    private readonly onResults: () => void,
  ) {
    this.total = files.length;
  }

  async run(fragment: boolean, mode: StoreMode): Promise<void> {
    const run = (this.#run = ++lastRun);
    [this.#fileRows, this.done, this.isRunning, this.#isUnderWay] = [[], 0, true, false];
    this.edits.clear();
    let finallyStored: StoreSummary | undefined;
    session.onBatchNews = (news) => {
      if ('stored' in news) {
        if (news.run === this.#run) this.stored = finallyStored = news.stored;
        return;
      }
      const { run: reported, done, total, rows } = news.progress;
      if (reported !== this.#run) return;
      [this.done, this.total] = [done, total];
      if (rows.length > 0) this.#fileRows = this.#fileRows.concat(rows);
    };
    const result = await attempt(async () => {
      while (this.#handedOver < this.files.length && run === this.#run)
        await session.call('addFiles', this.files.slice(this.#handedOver, (this.#handedOver += FILES_PER_MESSAGE)));
      if (run !== this.#run) return undefined;
      this.#isUnderWay = true;
      return session.call('checkFiles', { run, fragment, bareLabels: this.bareLabels, mode, isSample: this.isSample });
    });
    if (run !== this.#run) return;
    this.isRunning = false;
    if (mode !== 'nothing') this.stored = finallyStored ?? result?.stored;
    this.#take(result);
  }

  /** Chain findings depend on the ledger, so they are worked out again when it has changed. */
  async reconcile(): Promise<void> {
    if (this.isRunning || this.#revision >= session.revision) return;
    const run = this.#run;
    const result = await attempt(() => session.call('reconcileBatch'));
    if (run === this.#run) this.#take(result);
  }

  store(): Promise<void> {
    return this.#change('storeBatch');
  }

  useNewReadings(): Promise<void> {
    return this.#change('useNewReadingsOfBatch');
  }

  documentAt(index: number): Promise<CheckedDocument | undefined> {
    return attempt(() => session.call('documentAt', index));
  }

  cancel(): void {
    // The worker has nothing to cancel until it has all the files.
    if (!this.#isUnderWay) [this.#run, this.isRunning] = [0, false];
    void attempt(() => session.call('cancelBatch'));
  }

  close(): void {
    this.#run = 0;
    void attempt(() => session.call('closeBatch'));
  }

  #asEdited(row: Row): Row[] {
    const edited = this.edits.get(row.document)?.checked?.document;
    if (!edited) return [row];
    const rows = row.record === 0 ? rowsOf(edited, row.document) : [];
    return rows.map((one) => ({ ...one, file: row.file, fileOutcome: row.outcome }));
  }

  async #change(method: 'storeBatch' | 'useNewReadingsOfBatch'): Promise<void> {
    const run = this.#run;
    const result = await attempt(() => session.call(method));
    if (run !== this.#run || !result) return;
    this.stored = result.stored;
    this.#take(result);
  }

  #take(result: BatchResult | undefined): void {
    if (!result) return;
    [this.#fileRows, this.done, this.total, this.#revision] = [result.rows, result.done, result.total, result.revision];
    this.awaitsLedger = result.awaitsLedger;
    this.onResults();
    void this.reconcile();
  }
}
