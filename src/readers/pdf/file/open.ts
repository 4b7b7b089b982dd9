import type { PDFDocumentProxy } from 'pdfjs-dist';
import { isProgrammingError } from '../../../core/failure.ts';
import { UnreadableFile, type Deadline } from '../../reader.ts';
import { BrokenPage, Channel } from './channel.ts';

export type PdfLibrary = typeof import('pdfjs-dist');

export const damagedPdf = (cause: string): UnreadableFile =>
  new UnreadableFile('FILE_DAMAGED', `The PDF is damaged: ${cause}. Ask for it to be sent again.`);

class BundledCMaps {
  async fetch({ name }: { name: string }): Promise<{ cMapData: Uint8Array; isCompressed: boolean }> {
    return { cMapData: (await import('./cmaps.ts')).bundledCMap(name), isCompressed: true };
  }
}

type Halves = [PdfLibrary, typeof import('pdfjs-dist/legacy/build/pdf.worker.mjs')];

async function loadLibrary(): Promise<Halves> {
  const { push } = Array.prototype;
  const { parse, stringify } = JSON;
  const halves = await Promise.all([
    import('pdfjs-dist/legacy/build/pdf.mjs'),
    import('pdfjs-dist/legacy/build/pdf.worker.mjs'),
  ]);
  // In the page, the polyfills of pdf.js replace these with slower versions, for cases that it never meets. This puts them back.
  Object.assign(Array.prototype, { push });
  Object.assign(JSON, { parse, stringify });
  return halves;
}

let loading: Promise<Halves> | undefined;

export const pdfLibrary = (): Promise<Halves> => (loading ??= loadLibrary());

export interface OpenOptions {
  deadline: Deadline;
  stopAtErrors: boolean;
  /** What pdf.js needs to draw pages. Without it, no picture is decoded. */
  drawing?: { maxImageSize: number; CanvasFactory: object; FilterFactory: object };
}

/** Runs `read` on the opened file, and frees what pdf.js holds however that ends. */
export async function withPdf<Result>(
  bytes: Uint8Array,
  { deadline, stopAtErrors, drawing }: OpenOptions,
  read: (pdf: PDFDocumentProxy, library: PdfLibrary) => Promise<Result>,
): Promise<Result> {
  const [library, { WorkerMessageHandler }] = await pdfLibrary();
  const channel = new Channel(library.OPS.showText, deadline);
  WorkerMessageHandler.initializeFromPort(channel);
  const worker = library.PDFWorker.create({ port: channel as unknown as Worker, verbosity: 0 });
  const task = library.getDocument({
    worker,
    stopAtErrors,
    // pdf.js empties the buffer that it is given.
    data: new Uint8Array(bytes),
    CMapReaderFactory: BundledCMaps,
    useWasm: false,
    isEvalSupported: false,
    useWorkerFetch: false,
    useSystemFonts: false,
    enableXfa: false,
    disableFontFace: true,
    maxImageSize: 0,
    verbosity: 0,
    ...drawing,
  });
  try {
    return await Promise.race([read(await task.promise, library), channel.halted]);
  } catch (error) {
    // What goes wrong while pdf.js parses comes over the channel as an exception of its own, never as a TypeError.
    if (error instanceof UnreadableFile || isProgrammingError(error)) throw error;
    if (error instanceof BrokenPage && stopAtErrors) throw error;
    if (error instanceof Error && error.name === 'PasswordException') {
      throw new UnreadableFile(
        'FILE_ENCRYPTED',
        'The PDF needs a password. Open it with the password, and save a copy without one.',
      );
    }
    throw damagedPdf('its structure cannot be read');
  } finally {
    // Cancelling a page in mid-flow would leave a rejection in pdf.js that nothing handles.
    if (channel.isOpen) await task.destroy();
    worker.destroy();
  }
}

type Metadata = Awaited<ReturnType<PDFDocumentProxy['getMetadata']>>;

/** The PDF/A level in the file's XMP metadata, such as `2b`. */
function claimedLevel({ metadata }: Metadata): string | null {
  const xmp = String((metadata as typeof metadata | null)?.getRaw() ?? '');
  // The parsed form leaves out properties that are written as attributes.
  const prefix = /xmlns:([\w.-]+)\s*=\s*["']http:\/\/www\.aiim\.org\/pdfa\/ns\/id\/?["']/.exec(xmp)?.[1] ?? 'pdfaid';
  const property = (name: string): string | undefined =>
    new RegExp(`${prefix}:${name}(?:\\s*=\\s*["']|(?:\\s[^<>]{0,200})?>\\s*)(\\w)\\b`).exec(xmp)?.[1];
  const part = property('part');
  return part !== undefined && /\d/.test(part) ? `${part}${property('conformance')?.toLowerCase() ?? ''}` : null;
}

/** Why the record may be in a part of the file that is not its pages. */
function obstacleIn(metadata: Metadata): string | undefined {
  const info = metadata.info as { IsCollectionPresent?: boolean; IsXFAPresent?: boolean };
  if (info.IsCollectionPresent)
    return 'This PDF is a portfolio, whose files are attached to it. Save them from a PDF viewer, and check those.';
  return info.IsXFAPresent
    ? 'This PDF is a dynamic form (XFA), whose text is not on its pages. Print it to a new PDF from Adobe Reader.'
    : undefined;
}

export async function factsAbout(
  pdf: PDFDocumentProxy,
): Promise<{ pdfa: string | null; obstacle: string | undefined; hasSignatures: boolean; producer: string }> {
  const metadata = await pdf.getMetadata();
  return {
    pdfa: claimedLevel(metadata),
    obstacle: obstacleIn(metadata),
    producer: String((metadata.info as { Producer?: string }).Producer),
    hasSignatures: (metadata.info as { IsSignaturesPresent?: boolean }).IsSignaturesPresent === true,
  };
}
