import { availableParallelism } from 'node:os';
import type { BatchRun } from '../pipeline/batch.ts';
import { checkFile, needsIsolation } from '../pipeline/check-file.ts';
import { ReaderPool, type SpawnThread } from '../pipeline/pool.ts';
import { takeReader } from './reader-process.ts';

const ABORTED_ON_WINDOWS = 134;
const MOST_READERS = 4;
/** Below this many files a second reader takes longer to start than it saves. */
const FILES_PER_READER = 4;

const spawn: SpawnThread = ({ done, died }) => {
  const reader = takeReader();
  let isBusy = false;
  reader.on('message', (result) => {
    isBusy = false;
    done(result);
  });
  reader.on('error', () => died(false));
  // V8 aborts when its heap is full.
  reader.on('exit', (code, signal) =>
    died(signal === 'SIGABRT' || signal === 'SIGTRAP' || code === ABORTED_ON_WINDOWS),
  );
  return {
    post: (job) => {
      isBusy = true;
      reader.send(job);
    },
    terminate: () => (isBusy || !reader.connected ? void reader.kill('SIGKILL') : reader.disconnect()),
  };
};

/** Plain text is read here. Other formats go to readers that can be stopped. */
export function readingApart(files: number): Omit<BatchRun, 'options'> & { close: () => void } {
  const pool = new ReaderPool(
    spawn,
    Math.min(MOST_READERS, availableParallelism(), Math.ceil(files / FILES_PER_READER)),
  );
  return {
    check: (file, options) => (needsIsolation(file) ? pool.check : checkFile)(file, options),
    ahead: pool.size * 4,
    close: () => pool.close(),
  };
}
