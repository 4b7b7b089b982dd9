/// <reference lib="es2024.promise" />
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { withPdf } from '../file/open.ts';
import { CanvasFactory, FilterFactory } from './factories.ts';

/** An A3 scan at 600 dots an inch. A larger picture leaves a gap. */
const MOST_PIXELS_DECODED = 70_000_000;
const CLOSE_AFTER_MS = 30_000;

export interface Original {
  /** The file's digest. */
  key: string;
  content: Blob;
}

interface OpenFile {
  key: string;
  pdf: Promise<PDFDocumentProxy>;
  /** Rejects if pdf.js gives up on the file. */
  failure: Promise<never>;
  close: () => void;
}

let current: OpenFile | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function open({ key, content }: Original): OpenFile {
  const opened = Promise.withResolvers<PDFDocumentProxy>();
  const closed = Promise.withResolvers<undefined>();
  const drawing = { maxImageSize: MOST_PIXELS_DECODED, CanvasFactory, FilterFactory };
  // The pool stops a thread that takes too long, so there is no deadline here.
  const lifetime = content.arrayBuffer().then((bytes) =>
    withPdf(new Uint8Array(bytes), { deadline: () => {}, stopAtErrors: false, drawing }, (pdf) => {
      opened.resolve(pdf);
      return closed.promise;
    }),
  );
  const failure = new Promise<never>((_, reject) => void lifetime.catch(reject));
  return { key, pdf: opened.promise, failure, close: () => closed.resolve(undefined) };
}

function close(): void {
  current?.close();
  current = undefined;
}

/** Runs `work` on a file, which then stays open for a while, since its next page is likely to be wanted. */
export async function withOriginal<Result>(
  original: Original,
  work: (pdf: PDFDocumentProxy) => Promise<Result>,
): Promise<Result> {
  clearTimeout(timer);
  if (current?.key !== original.key) close();
  const { pdf, failure } = (current ??= open(original));
  try {
    return await Promise.race([pdf.then(work), failure]);
  } catch (error) {
    close();
    throw error;
  } finally {
    timer = setTimeout(close, CLOSE_AFTER_MS);
  }
}
