import '../core/no-eval.ts';
import { examineFile } from '../pipeline/examine.ts';
import type { ReaderJob } from '../pipeline/pool.ts';

// pdf.js talks on the worker's own channel, so jobs come over a private one.
self.onmessage = ({ ports: [port] }: MessageEvent) => {
  if (!port) return;
  port.onmessage = async ({ data: { file, options } }: MessageEvent<ReaderJob>) =>
    port.postMessage(await examineFile(file, options));
};
