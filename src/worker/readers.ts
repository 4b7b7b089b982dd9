import type { CheckedDocument } from '../core/checked.ts';
import { ReaderPool, type SpawnThread } from '../pipeline/pool.ts';

const MOST_THREADS = 4;

const spawnFrom =
  (url: string): SpawnThread =>
  ({ done, died }) => {
    const worker = new Worker(url, { name: 'reader' });
    const { port1, port2 } = new MessageChannel();
    worker.onerror = (event) => {
      // Left alone, the error would go on to end the worker that started this one.
      event.preventDefault();
      died(false);
    };
    port1.onmessage = ({ data }: MessageEvent<CheckedDocument>) => done(data);
    port1.onmessageerror = () => died(false);
    worker.postMessage(null, [port2]);
    return {
      post: (job) => port1.postMessage(job),
      terminate: () => {
        port1.close();
        worker.terminate();
      },
    };
  };

/** Files are read by workers of their own, which can be stopped and which alone hold the heavy libraries. */
export class Readers {
  #url: string | undefined;
  #pool: ReaderPool | undefined;

  constructor(private readonly threads: number) {}

  /** The script stays in the page until a file needs it. */
  load(script: Blob): void {
    this.#url ??= URL.createObjectURL(script);
  }

  get pool(): ReaderPool {
    if (this.#url === undefined) throw new Error('The file readers have not been loaded.');
    return (this.#pool ??= new ReaderPool(spawnFrom(this.#url), Math.min(MOST_THREADS, this.threads)));
  }

  stop(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }
}
