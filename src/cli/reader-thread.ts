import { parentPort } from 'node:worker_threads';
import { checkFile } from '../pipeline/check-file.ts';
import type { ReaderJob } from '../pipeline/pool.ts';

parentPort?.on('message', ({ file, options }: ReaderJob) => {
  void checkFile(file, options).then((document) => parentPort?.postMessage(document));
});
