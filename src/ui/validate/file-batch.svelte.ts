import type { CheckedDocument } from '../../core/checked.ts';
import type { BatchResult } from '../../worker/batch.ts';
import type { ChosenFile, Keep, Row, Saving } from '../../worker/protocol.ts';
import { attempt } from '../parts/notices.svelte.ts';
import { session } from '../session.svelte.ts';

const FILES_PER_MESSAGE = 25;
let lastRun = 0;

/** Files being checked, or checked last. The worker holds their documents; this holds the rows of the table. */
export class FileBatch {
  rows = $state.raw<Row[]>([]);
  done = $state(0);
  total = $state(0);
  isRunning = $state(true);
  saving = $state.raw<Saving>();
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

  async run(fragment: boolean, keep: Keep): Promise<void> {
    const run = (this.#run = ++lastRun);
    [this.rows, this.done, this.isRunning, this.#isUnderWay] = [[], 0, true, false];
    session.onProgress = ({ run: reported, done, total, rows }) => {
      if (reported !== this.#run) return;
      [this.done, this.total] = [done, total];
      if (rows.length > 0) this.rows = this.rows.concat(rows);
    };
    const result = await attempt(async () => {
      while (this.#handedOver < this.files.length && run === this.#run)
        await session.call('addFiles', this.files.slice(this.#handedOver, (this.#handedOver += FILES_PER_MESSAGE)));
      if (run !== this.#run) return undefined;
      this.#isUnderWay = true;
      return session.call('checkFiles', { run, fragment, keep, isSample: this.isSample });
    });
    if (run !== this.#run) return;
    this.isRunning = false;
    if (keep !== 'nothing') this.saving = result?.saving;
    this.#take(result);
  }

  /** Chain findings depend on the ledger, so they are worked out again when it has changed. */
  async settle(): Promise<void> {
    if (this.isRunning || this.#revision >= session.revision) return;
    const run = this.#run;
    const result = await attempt(() => session.call('settleBatch'));
    if (run === this.#run) this.#take(result);
  }

  async save(): Promise<void> {
    const run = this.#run;
    const result = await attempt(() => session.call('saveBatch'));
    if (run !== this.#run) return;
    this.saving = result?.saving;
    this.#take(result);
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

  #take(result: BatchResult | undefined): void {
    if (!result) return;
    [this.rows, this.done, this.total, this.#revision] = [result.rows, result.done, result.total, result.revision];
    this.onResults();
    void this.settle();
  }
}
