import { parentPort } from 'node:worker_threads';
import { examineFile } from '../pipeline/examine.ts';
import type { ReaderJob } from '../pipeline/pool.ts';

parentPort?.on('message', ({ file, options }: ReaderJob) => {
  void examineFile(file, options).then((document) => parentPort?.postMessage(document));
});
