import { DATABASE_NAME } from '../storage/database.ts';

type Message = 'changed' | 'which batches are running' | { running: string[] };

/** A browser that blocks storage may refuse this too. There is then no ledger to tell other tabs about. */
function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(DATABASE_NAME);
  } catch {
    return undefined;
  }
}

/** The other tabs that have this ledger open. */
export class OtherTabs {
  /** The keys of the batches that are known to be running, in this tab or another. */
  readonly running = new Set<string>();
  readonly #own = new Set<string>();
  readonly #channel = openChannel();

  constructor(onNews: () => void) {
    if (!this.#channel) return;
    this.#channel.onmessage = ({ data }: MessageEvent<Message>) => {
      if (data === 'which batches are running') return this.#own.size > 0 && this.#post({ running: [...this.#own] });
      if (data !== 'changed') for (const key of data.running) this.running.add(key);
      return onNews();
    };
  }

  tellOfChange(): void {
    this.#post('changed');
  }

  askForRunningBatches(): void {
    this.#post('which batches are running');
  }

  addOwnBatch(key: string): void {
    this.#own.add(key);
    this.running.add(key);
  }

  #post(message: Message): void {
    this.#channel?.postMessage(message);
  }
}
