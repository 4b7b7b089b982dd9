import { ACCESS_CLASSES } from '../core/access/classes.ts';
import type { FileBytes } from '../pipeline/documents.ts';
import { ReaderPool, type SpawnThread } from '../pipeline/pool.ts';
import type { Picture } from '../readers/pdf/drawing/draw.ts';
import type { DrawingJob, ReaderOrder } from './protocol.ts';

const MOST_THREADS = 4;

/**
 * Files are read by workers of their own, which can be stopped and which alone hold the heavy libraries.
 * The page starts them on request, because Firefox now and then freezes a worker that starts another.
 * Files and results go over private channels, and never through the page.
 */
export class Readers {
  readonly #onDeath = new Map<number, (outOfMemory: boolean) => void>();
  #lastId = 0;
  #prepared: Promise<void> | undefined;
  #isWanted = false;
  #pool: ReaderPool | undefined;

  constructor(
    private readonly threads: number,
    private readonly order: (order: ReaderOrder) => void,
  ) {}

  get pool(): ReaderPool {
    return (this.#pool ??= new ReaderPool(this.#spawn, Math.min(MOST_THREADS, this.threads)));
  }

  /** Reads and draws a sample PDF, so that the user's first one finds the reader's code compiled. */
  async prepare(sample: FileBytes): Promise<void> {
    if (this.#lastId > 0) return;
    const { pool } = this;
    const original = { key: sample.name, content: new Blob([sample.bytes as BlobPart]) };
    const draw = (): Promise<Picture | null> =>
      pool.run({ original, picture: { page: 1, scale: 1 } } satisfies DrawingJob);
    this.#prepared = pool
      .check(sample, { authorize: ACCESS_CLASSES, fragment: false, detail: true })
      .then(async () => (this.#isWanted ? undefined : (await draw())?.bitmap.close()))
      .catch(() => {});
    await this.#prepared;
  }

  /** Waiting for the reader that is being prepared is faster than starting another. */
  async whenPrepared(): Promise<void> {
    this.#isWanted = true;
    await this.#prepared;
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
    port1.onmessage = ({ data }: MessageEvent<unknown>) => done(data);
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
