import type { SessionApi } from './api.ts';
import type { Announcement, Call, Message, Startup } from './protocol.ts';
import { ReaderHost } from './reader-host.ts';
import SessionWorker from './session.worker.ts?worker&inline';

type Method = keyof SessionApi;
export type Result<Name extends Method> = Awaited<ReturnType<SessionApi[Name]>>;

/** The page's end of the worker. If the worker dies, its calls fail and the next one starts another. */
export class WorkerClient {
  readonly #pending = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();
  readonly #readers: ReaderHost;
  #worker: Worker | undefined;
  #lastId = 0;
  #lastAnswerAt = 0;

  constructor(
    private readonly startup: Startup,
    readerScript: () => string,
    private readonly onAnnouncement: (announcement: Announcement) => void,
  ) {
    this.#readers = new ReaderHost(readerScript, (id) => void this.call('readerDied', id));
  }

  /** How many milliseconds the worker has had nothing to answer. */
  get idleFor(): number {
    return this.#pending.size > 0 ? 0 : performance.now() - this.#lastAnswerAt;
  }

  call<Name extends Method>(method: Name, ...args: Parameters<SessionApi[Name]>): Promise<Result<Name>> {
    return new Promise<unknown>((resolve, reject) => {
      const call: Call = { id: ++this.#lastId, method, args };
      (this.#worker ??= this.#start()).postMessage(call);
      this.#pending.set(call.id, { resolve, reject });
    }) as Promise<Result<Name>>;
  }

  #start(): Worker {
    // Inlined, so it starts from a blob: only then does the page's Content-Security-Policy bind it.
    const worker = new SessionWorker({ name: 'session' });
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if ('reader' in data) return this.#readers.obey(data.reader);
      if (!('id' in data)) return this.onAnnouncement(data);
      const caller = this.#pending.get(data.id);
      this.#pending.delete(data.id);
      this.#lastAnswerAt = performance.now();
      if ('error' in data) caller?.reject(new Error(data.error));
      else caller?.resolve(data.result);
    };
    worker.onerror = () => {
      worker.terminate();
      this.#readers.stopAll();
      this.#worker = undefined;
      for (const { reject } of this.#pending.values())
        reject(new Error('The checker stopped unexpectedly. Try again.'));
      this.#pending.clear();
    };
    worker.postMessage(this.startup);
    return worker;
  }
}
