import '../core/no-eval.ts';
import { checkFile } from '../pipeline/check-file.ts';
import type { ReaderJob } from '../pipeline/pool.ts';

// pdf.js talks on the worker's own channel, so jobs come over a private one.
self.onmessage = ({ ports: [port] }: MessageEvent) => {
  if (!port) return;
  port.onmessage = async ({ data: { file, options } }: MessageEvent<ReaderJob>) =>
    port.postMessage(await checkFile(file, options));
};
