import '../core/no-eval.ts';
import { checkFile } from '../pipeline/check-file.ts';
import type { ReaderJob } from '../pipeline/pool.ts';
import { drawPage, pageSizesOf } from '../readers/pdf/drawing/draw.ts';
import { withOriginal } from '../readers/pdf/drawing/open-file.ts';
import { transferablesOf, type DrawingJob } from './protocol.ts';

async function run(job: ReaderJob | DrawingJob): Promise<unknown> {
  if ('file' in job) return checkFile(job.file, job.options);
  const { original, picture, covered = [] } = job;
  return withOriginal<unknown>(original, (pdf) => (picture ? drawPage(pdf, picture, covered) : pageSizesOf(pdf))).catch(
    () => null,
  );
}

// pdf.js talks on the worker's own channel, so jobs come over a private one.
self.onmessage = ({ ports: [port] }: MessageEvent) => {
  if (!port) return;
  port.onmessage = async ({ data }: MessageEvent<ReaderJob | DrawingJob>) => {
    const result = await run(data);
    port.postMessage(result, transferablesOf(result));
  };
};
