import { settle } from '../core/batch.ts';
import { declaredOnly } from '../core/chain/known.ts';
import type { CheckedDocument } from '../core/checked.ts';
import { examineBatch, type PendingFile } from '../pipeline/batch.ts';
import type { Keeper } from './keeper.ts';
import type { ChosenFile, Keep, Progress, Row, Saving } from './protocol.ts';
import type { Readers } from './readers.ts';
import { rowsOf } from './rows.ts';

const REPORT_EVERY_MS = 120;
const COMMIT_EVERY_MS = 400;
const FILES_AHEAD_PER_THREAD = 8;

export interface BatchRequest {
  run: number;
  fragment: boolean;
  keep: Keep;
  /** The page's own files, which neither enter the ledger nor are compared with it. */
  isSample?: boolean;
}

export interface BatchResult {
  rows: Row[];
  done: number;
  total: number;
  saving: Saving;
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
export class Batch {
  readonly #examined: CheckedDocument[] = [];
  #settled: CheckedDocument[] = [];
  #saving: Saving = { results: {}, fault: null };
  #total: number;
  #stopReading: (() => void) | undefined;
  #isCancelled = false;

  constructor(
    private readonly files: readonly ChosenFile[],
    private readonly request: BatchRequest,
    private readonly keeper: Keeper,
  ) {
    this.#total = files.length;
  }

  get isSample(): boolean {
    return this.request.isSample ?? false;
  }

  get documents(): readonly CheckedDocument[] {
    return this.#settled;
  }

  documentAt(index: number): CheckedDocument | undefined {
    return this.#settled[index] ?? this.#examined[index];
  }

  async run(readers: Readers, report: (progress: Progress) => void): Promise<BatchResult> {
    const { run, fragment, isSample } = this.request;
    const keep = isSample ? 'nothing' : this.request.keep;
    const { pool } = readers;
    this.#stopReading = () => readers.stop();
    const rows: Row[] = [];
    let [committed, committedAt] = [0, performance.now()];
    // Commits go one after another, in file order, while reading carries on.
    let committing = Promise.resolve();
    const commit = (): void => {
      const documents = this.#examined.slice(committed);
      [committed, committedAt] = [this.#examined.length, performance.now()];
      committing = committing.then(() => this.keeper.keep(documents, keep, this.#saving));
    };
    // On a timer, so that one slow file does not hold back the news of those before it.
    const ticker = setInterval(() => {
      if (committed < this.#examined.length && performance.now() - committedAt > COMMIT_EVERY_MS) commit();
      report({ run, done: this.#examined.length, total: this.#total, rows: rows.splice(0) });
    }, REPORT_EVERY_MS);
    try {
      const documents = examineBatch(this.files.map(asPending), {
        examine: pool.examine,
        options: { authorize: this.keeper.policy.authorize, fragment, detail: true },
        ahead: pool.size * FILES_AHEAD_PER_THREAD,
        onTotal: (total) => (this.#total = total),
      });
      for await (const document of documents) {
        if (this.#isCancelled) break;
        for (const row of rowsOf(document, this.#examined.length, this.keeper.settings.disabled)) rows.push(row);
        this.#examined.push(document);
      }
    } finally {
      clearInterval(ticker);
      this.#stopReading = undefined;
    }
    commit();
    await committing;
    return this.settle();
  }

  /** What has been checked so far stays. */
  cancel(): void {
    this.#isCancelled = true;
    this.#stopReading?.();
    this.#stopReading = undefined;
  }

  async save(): Promise<BatchResult> {
    this.#saving = { results: {}, fault: null };
    // Denials were logged when the files were checked.
    const readable = this.#examined.map((document) => ({
      ...document,
      records: document.records.filter(({ concealed }) => !concealed),
    }));
    if (!this.request.fragment && !this.request.isSample) await this.keeper.keep(readable, 'records', this.#saving);
    return this.settle();
  }

  async settle(): Promise<BatchResult> {
    const { revision } = this.keeper;
    this.#settled = this.request.isSample
      ? settle(this.#examined, declaredOnly([]), this.keeper.settings.disabled)
      : await this.keeper.settle(this.#examined);
    const rows = this.#settled.flatMap((document, index) => rowsOf(document, index));
    return { rows, done: this.#examined.length, total: this.#total, saving: this.#saving, revision };
  }
}
