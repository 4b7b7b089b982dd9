import { Worker } from 'node:worker_threads';

const HEAP_MEGABYTES = 2048;
/** Room for a page's glyphs, so that they are gone before a collection has to move them. */
const YOUNG_HEAP_MEGABYTES = 192;

export interface ReaderWorkerData {
  expectsPdf: boolean;
}

/** The build puts the thread's entry beside the command. Its streams are kept apart: stdout is the report's alone. */
const start = (workerData: ReaderWorkerData): Worker =>
  new Worker(new URL('reader-thread.js', import.meta.url), {
    workerData,
    stdout: true,
    stderr: true,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES },
  });

let spare: Worker | undefined;

/** Lets a thread load pdf.js while the command is still loading itself. Left unused, it does not keep the command running. */
export function prepareForPdf(): void {
  const forget = (): void => void (spare = undefined);
  spare = start({ expectsPdf: true }).on('error', forget).on('exit', forget);
  spare.unref();
}

export function takeReaderWorker(): Worker {
  const worker = spare ?? start({ expectsPdf: false });
  spare = undefined;
  worker.ref();
  return worker;
}
