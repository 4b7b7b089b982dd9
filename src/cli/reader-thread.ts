import { parentPort, workerData } from 'node:worker_threads';
import { checkFile } from '../pipeline/check-file.ts';
import type { ReaderJob } from '../pipeline/pool.ts';
import type { ReaderWorkerData } from './reader-worker.ts';

if ((workerData as ReaderWorkerData).expectsPdf)
  void import('../readers/pdf/file/open.ts').then(({ pdfLibrary }) => pdfLibrary());

parentPort?.on('message', ({ file, options }: ReaderJob) => {
  void checkFile(file, options).then((document) => parentPort?.postMessage(document));
});
