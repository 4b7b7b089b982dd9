// pdf.js ships no types for its worker. All but the first of these are exported by the build's patch.
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs' {
  export const WorkerMessageHandler: { initializeFromPort: (port: object) => void };

  export const stringToPDFString: (bytes: string) => string;
  export const BrotliDecode: (bytes: Int8Array, options: { onOutput: (bytes: number) => void }) => Int8Array;
  export class Name {
    name: string;
  }
  export class Ref {
    num: number;
    gen: number;
    /** Such as “12R”. */
    toString(): string;
  }
  export class Dict {
    /** Follows a reference, which `getRaw` does not. */
    get(key: string): unknown;
    getRaw(key: string): unknown;
    getKeys(): Iterable<string>;
  }
  export class BaseStream {
    dict: Dict;
    /** The stream that this one decodes. */
    stream?: BaseStream;
    /** The next bytes, decoded. */
    getBytes(length: number): Uint8Array;
  }
  export class Stream extends BaseStream {
    constructor(bytes: Uint8Array);
    bytes: Uint8Array;
    start: number;
    end: number;
  }
  export class PDFDocument {
    constructor(manager: { docId: string; evaluatorOptions: object }, stream: Stream);
    xref: { root: Dict; encrypt?: unknown; fetchIfRef: (value: unknown) => unknown };
    checkHeader(): void;
    parseStartXRef(): void;
    parse(recoveryMode: boolean): void;
  }
}
