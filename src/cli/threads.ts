import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { BatchRun } from '../pipeline/batch.ts';
import { checkFile, needsIsolation } from '../pipeline/check-file.ts';
import { ReaderPool, type SpawnThread } from '../pipeline/pool.ts';

const MOST_THREADS = 4;
/** Below this many files a second thread takes longer to start than it saves. */
const FILES_PER_THREAD = 64;
const HEAP_MEGABYTES = 2048;
/** Room for a page's glyphs, so that they are gone before a collection has to move them. */
const YOUNG_HEAP_MEGABYTES = 192;

const spawn: SpawnThread = ({ done, died }) => {
  // The build puts the thread's entry beside the command. Its streams are kept apart: stdout is the report's alone.
  const entry = new URL('reader-thread.js', import.meta.url);
  const worker = new Worker(entry, {
    stdout: true,
    stderr: true,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES },
  });
  worker.on('message', done);
  worker.on('error', (error: NodeJS.ErrnoException) => died(error.code === 'ERR_WORKER_OUT_OF_MEMORY'));
  worker.on('exit', () => died(false));
  return { post: (job) => worker.postMessage(job), terminate: () => void worker.terminate() };
};

/** Plain text is read in this thread. Other formats go to threads that can be stopped. */
export function readingOnThreads(files: number): Omit<BatchRun, 'options'> & { close: () => void } {
  const pool = new ReaderPool(
    spawn,
    Math.min(MOST_THREADS, availableParallelism(), Math.ceil(files / FILES_PER_THREAD)),
  );
  return {
    check: (file, options) => (needsIsolation(file) ? pool.check : checkFile)(file, options),
    ahead: pool.size * 4,
    close: () => pool.close(),
  };
}
