import type { ReadableFormat } from './detect.ts';
import type { Deadline, ReadResult } from './reader.ts';
import { readText } from './text/index.ts';

type Reader = (bytes: Uint8Array, deadline: Deadline) => ReadResult | Promise<ReadResult>;

/** Each library is loaded by the first file that needs it, so plain text pays for none. */
export const READERS: Record<ReadableFormat, Reader> = {
  text: readText,
  html: async (bytes, deadline) => (await import('./html/index.ts')).readHtml(bytes, deadline),
  markdown: async (bytes, deadline) => (await import('./markdown.ts')).readMarkdown(bytes, deadline),
  docx: async (bytes, deadline) => (await import('./docx/index.ts')).readDocx(bytes, deadline),
  pdf: async (bytes, deadline) => (await import('./pdf/index.ts')).readPdf(bytes, deadline),
};
