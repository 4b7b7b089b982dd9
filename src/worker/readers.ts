import type { CheckedDocument } from '../core/check/checked.ts';
import { ReaderPool, type SpawnThread } from '../pipeline/pool.ts';
import type { ReaderOrder } from './protocol.ts';

const MOST_THREADS = 4;

/**
 * Files are read by workers of their own, which can be stopped and which alone hold the heavy libraries.
 * The page starts them on request, because Firefox now and then freezes a worker that starts another.
 * Files and results go over private channels, and never through the page.
 */
export class Readers {
  readonly #onDeath = new Map<number, (outOfMemory: boolean) => void>();
  #lastId = 0;
  #pool: ReaderPool | undefined;

  constructor(
    private readonly threads: number,
    private readonly order: (order: ReaderOrder) => void,
  ) {}

  get pool(): ReaderPool {
    return (this.#pool ??= new ReaderPool(this.#spawn, Math.min(MOST_THREADS, this.threads)));
  }

  died(id: number): void {
    this.#onDeath.get(id)?.(false);
  }

  stop(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }

  readonly #spawn: SpawnThread = ({ done, died }) => {
    const id = ++this.#lastId;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<CheckedDocument>) => done(data);
    port1.onmessageerror = () => died(false);
    this.#onDeath.set(id, died);
    this.order({ id, port: port2 });
    return {
      post: (job) => port1.postMessage(job),
      terminate: () => {
        port1.close();
        this.#onDeath.delete(id);
        this.order({ id, port: null });
      },
    };
  };
}
