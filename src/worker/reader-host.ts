import type { ReaderOrder } from './protocol.ts';

const SLICE_LENGTH = 1_000_000;

/** In slices, because encoding megabytes at once would stall the page. Each ends at a semicolon, so no character is cut. */
async function urlOf(code: string): Promise<string> {
  const parts: Blob[] = [];
  for (let from = 0; from < code.length;) {
    const to = code.indexOf(';', from + SLICE_LENGTH) + 1 || code.length;
    parts.push(new Blob([code.slice(from, to)]));
    from = to;
    await new Promise((resolve) => setTimeout(resolve));
  }
  return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
}

/** Runs in the page, and starts and stops reader workers for the session worker. */
export class ReaderHost {
  readonly #workers = new Map<number, Promise<Worker | undefined>>();
  #url: Promise<string> | undefined;

  constructor(
    /** Not asked for until a file needs it. */
    private readonly script: () => string,
    private readonly onDeath: (id: number) => void,
  ) {}

  obey({ id, port }: ReaderOrder): void {
    if (port) {
      const starting = this.#start(id, port).catch(() => void this.onDeath(id));
      this.#workers.set(id, starting);
    } else {
      void this.#workers.get(id)?.then((worker) => worker?.terminate());
      this.#workers.delete(id);
    }
  }

  stopAll(): void {
    for (const id of this.#workers.keys()) this.obey({ id, port: null });
  }

  async #start(id: number, port: MessagePort): Promise<Worker> {
    const worker = new Worker(await (this.#url ??= urlOf(this.script())), { name: 'reader' });
    worker.onerror = (event) => {
      // The file gets a finding. It is no error of the page's.
      event.preventDefault();
      this.onDeath(id);
    };
    worker.postMessage(null, [port]);
    return worker;
  }
}
