import type { ReadTransaction, WriteTransaction } from '../storage/database.ts';
import { intact, openBatchSchema, type OpenBatch } from '../storage/format.ts';
import type { OtherTabs } from './other-tabs.ts';

// A batch is noted here before it stores anything, and taken out when it ends. One that is still here on the next
// visit, and that no tab is running, was interrupted.

export const allOpenBatches = async (transaction: ReadTransaction): Promise<OpenBatch[]> =>
  intact(openBatchSchema, await transaction.objectStore('openBatches').getAll());

export async function noteOpenBatch(transaction: WriteTransaction, batch: OpenBatch): Promise<void> {
  await transaction.objectStore('openBatches').put(batch);
}

export const forgetBatch = (transaction: WriteTransaction, key: string): Promise<void> =>
  transaction.objectStore('openBatches').delete(key);

/** A batch that gets to its end also makes up for an interrupted one of the same files. */
export async function closeBatch(transaction: WriteTransaction, batch: OpenBatch): Promise<void> {
  const isRepeated = ({ firstFile, files }: OpenBatch): boolean =>
    batch.done >= batch.total && firstFile === batch.firstFile && files === batch.files;
  const keys = (await allOpenBatches(transaction)).filter(isRepeated).map(({ key }) => key);
  await Promise.all([batch.key, ...keys].map((key) => forgetBatch(transaction, key)));
}

/** How long another tab has to say that a batch is its own. */
const ANSWER_WITHIN_MS = 1000;

/** The batches that were open when this tab began, and that no tab is running. */
export class InterruptedBatches {
  #open: OpenBatch[] = [];
  /** Empty until the other tabs have had time to claim them. */
  #earlier: string[] | undefined;

  constructor(
    private readonly otherTabs: OtherTabs,
    private readonly onNews: () => void,
  ) {}

  get all(): OpenBatch[] {
    return this.#open.filter(({ key }) => this.#earlier?.includes(key) && !this.otherTabs.running.has(key));
  }

  async load(transaction: ReadTransaction): Promise<void> {
    this.#open = await allOpenBatches(transaction);
    if (this.#earlier) return;
    const keys = this.#open.map(({ key }) => key);
    this.#earlier = [];
    if (keys.length === 0) return;
    this.otherTabs.askForRunningBatches();
    setTimeout(() => {
      this.#earlier = keys;
      this.onNews();
    }, ANSWER_WITHIN_MS);
  }
}
