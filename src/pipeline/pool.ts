import type { SourceOptions } from '../core/check/check-source.ts';
import { LIMITS } from '../core/limits.ts';
import { UnreadableFile, tooSlow } from '../readers/reader.ts';
import { unreadable, type FileChecker, type FileBytes } from './documents.ts';

export interface ReaderJob {
  file: FileBytes;
  options: SourceOptions;
}

/** A thread that runs `checkFile`: a Web Worker in the page, a process in the command. */
export interface ReaderThread {
  post: (job: object) => void;
  terminate: () => void;
}

export type SpawnThread = (events: {
  done: (result: unknown) => void;
  died: (outOfMemory: boolean) => void;
}) => ReaderThread;

interface Task {
  job: object;
  resolve: (result: unknown) => void;
  reject: (cause: UnreadableFile) => void;
}

interface Lane {
  thread: ReaderThread;
  task?: Task;
  timer?: ReturnType<typeof setTimeout>;
}

const NO_THREAD = 'A reader could not be started for this file. The machine may be short of memory.';

const deathOf = (outOfMemory: boolean): UnreadableFile =>
  outOfMemory
    ? new UnreadableFile(
        'LIMIT_EXCEEDED',
        'Reading the file took more memory than one file may have, so it was stopped.',
      )
    : new UnreadableFile(
        'VALIDATOR_FAILED',
        'The validator failed: its reader stopped unexpectedly on this file. Try again, and report it if it happens again.',
      );

/** Reads files on threads that start on demand. One that hangs or dies costs its own file only, and is replaced. */
export class ReaderPool {
  readonly #lanes = new Set<Lane>();
  readonly #waiting: Task[] = [];
  #isClosed = false;

  constructor(
    private readonly spawn: SpawnThread,
    readonly size: number,
  ) {}

  readonly check: FileChecker = (file, options) =>
    this.run<Awaited<ReturnType<FileChecker>>>({ file, options } satisfies ReaderJob).catch((cause: unknown) => [
      unreadable(file.name, cause),
    ]);

  /** Rejects if the thread hangs or dies. An urgent job goes before those that wait. */
  run<Result>(job: object, { isUrgent = false } = {}): Promise<Result> {
    return new Promise<unknown>((resolve, reject) => {
      this.#waiting[isUrgent ? 'unshift' : 'push']({ job, resolve, reject });
      if (this.#isClosed) this.close();
      else this.#dispatch();
    }) as Promise<Result>;
  }

  /** Ends every thread. Files in hand, and any that come later, come back as unread. */
  close(): void {
    this.#isClosed = true;
    const stopped = new UnreadableFile('FILE_DAMAGED', 'Reading was stopped.');
    for (const { reject } of this.#waiting.splice(0)) reject(stopped);
    for (const lane of this.#lanes) this.#retire(lane, stopped);
  }

  #dispatch(): void {
    const idle = [...this.#lanes].find(({ task }) => !task);
    const task = idle || this.#lanes.size < this.size ? this.#waiting.shift() : undefined;
    if (!task) return;
    let lane = idle;
    try {
      const busy = (lane ??= this.#open());
      busy.task = task;
      busy.timer = setTimeout(() => this.#retire(busy, tooSlow()), LIMITS.secondsPerFile * 1000);
      busy.thread.post(task.job);
    } catch {
      const cause = new UnreadableFile('LIMIT_EXCEEDED', NO_THREAD);
      task.reject(cause);
      if (lane) this.#retire(lane, cause);
      else this.#dispatch();
    }
  }

  #open(): Lane {
    const lane: Lane = {
      thread: this.spawn({
        done: (result) => {
          lane.task?.resolve(result);
          this.#free(lane);
        },
        died: (outOfMemory) => this.#retire(lane, deathOf(outOfMemory)),
      }),
    };
    this.#lanes.add(lane);
    return lane;
  }

  #free(lane: Lane): void {
    clearTimeout(lane.timer);
    lane.task = undefined;
    this.#dispatch();
  }

  #retire(lane: Lane, cause: UnreadableFile): void {
    if (!this.#lanes.delete(lane)) return;
    lane.thread.terminate();
    lane.task?.reject(cause);
    this.#free(lane);
  }
}
