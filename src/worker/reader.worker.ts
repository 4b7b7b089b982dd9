import '../core/no-eval.ts';
import { checkFile } from '../pipeline/check-file.ts';
import { bytesOfDocument } from '../pipeline/original.ts';
import type { ReaderJob } from '../pipeline/pool.ts';
import { drawPage, pageSizesOf } from '../readers/pdf/drawing/draw.ts';
import { withOriginal } from '../readers/pdf/drawing/open-file.ts';
import { bytesOf } from './blobs.ts';
import { transferablesOf, type DrawingJob, type RetrievalJob } from './protocol.ts';

type Job = ReaderJob | RetrievalJob | DrawingJob;

async function retrieve({ within, wanted }: RetrievalJob): Promise<Blob | null> {
  for (const { name, content } of within) {
    const bytes = content && (await bytesOfDocument({ name, bytes: await bytesOf(content) }, wanted));
    if (bytes) return new Blob([bytes as BlobPart]);
  }
  return null;
}

async function run(job: Job): Promise<unknown> {
  if ('file' in job) return checkFile(job.file, job.options);
  if ('wanted' in job) return retrieve(job).catch(() => null);
  const { original, picture, covered = [] } = job;
  return withOriginal<unknown>(original, (pdf) => (picture ? drawPage(pdf, picture, covered) : pageSizesOf(pdf))).catch(
    () => null,
  );
}

// pdf.js talks on the worker's own channel, so jobs come over a private one.
self.onmessage = ({ ports: [port] }: MessageEvent) => {
  if (!port) return;
  port.onmessage = async ({ data }: MessageEvent<Job>) => {
    const result = await run(data);
    port.postMessage(result, transferablesOf(result));
  };
};
