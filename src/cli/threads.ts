import { availableParallelism } from 'node:os';
import type { BatchRun } from '../pipeline/batch.ts';
import { checkFile, needsIsolation } from '../pipeline/check-file.ts';
import { ReaderPool, type SpawnThread } from '../pipeline/pool.ts';
import { takeReaderWorker } from './reader-worker.ts';

const MOST_THREADS = 4;
/** Below this many files a second thread takes longer to start than it saves. */
const FILES_PER_THREAD = 64;

const spawn: SpawnThread = ({ done, died }) => {
  const worker = takeReaderWorker();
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
