import type { HouseStyle } from '../../core/house-style/house-style.ts';
import type { Classes } from '../../core/access/classes.ts';
import { NewDenials, denialsIn, type Denial } from '../../core/access/denials.ts';
import { classesByKey } from '../../core/chain/copies.ts';
import { declaredOnly } from '../../core/chain/known.ts';
import { reconcile } from '../../core/chain/reconcile.ts';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { checkBatch } from '../../pipeline/batch.ts';
import type { AuditLog } from '../audit-log.ts';
import { readingApart } from '../reading-apart.ts';
import { UsageError } from '../usage.ts';
import type { Root, RootFile } from './root.ts';

/** Whatever the server says goes to a model, and so beyond this system. No option widens this. */
const AUTHORIZED: Classes = ['EXECUTIVE'];

export interface ArchiveOptions {
  known: readonly string[];
  bareLabels: boolean;
  houseStyle?: HouseStyle;
  auditLog: AuditLog;
}

/** One call of a tool. */
export interface Call {
  /** Aborted when the client cancels the call, or goes away. */
  signal: AbortSignal;
  onProgress: (done: number, total: number) => void;
}

interface ReadFile {
  stamp: string;
  documents: CheckedDocument[];
  denials: NewDenials;
}

/** A file that could not be opened, or whose reader was stopped, may well be read the next time. */
const mayPass = ({ sha256, findings }: CheckedDocument): boolean =>
  sha256 === null && findings.some(({ code }) => code === 'FILE_DAMAGED' || code === 'VALIDATOR_FAILED');

/** The records under the root. A file is read again only when it has changed, or could not be opened. */
export class Archive {
  readonly #read = new Map<string, ReadFile>();
  /** Calls take turns, so that no file is read twice at once. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly root: Root,
    private readonly options: ArchiveOptions,
  ) {}

  /** The files at some paths, as one batch. Each denial among them is logged, since they were asked for by name. */
  check(paths: readonly string[], call: Call): Promise<CheckedDocument[]> {
    return this.#inTurn(async () => {
      const files = await this.root.filesAt(paths);
      // A stricter copy of a record may lie anywhere under the root. One with too many files has only been read in parts.
      const everything = await this.root.filesAt(['.']).catch((error: unknown) => {
        if (error instanceof UsageError) return undefined;
        throw error;
      });
      await this.#refresh(everything ?? files, call, everything !== undefined);
      const documents = this.#reconciled(files);
      this.options.auditLog.add(documents.flatMap(denialsIn));
      this.#newDenialsIn(files, documents);
      return documents;
    });
  }

  /** All files, as one batch. A denial is logged the first time that it is met. */
  all(call: Call): Promise<CheckedDocument[]> {
    return this.#inTurn(async () => {
      const files = await this.root.filesAt(['.']);
      await this.#refresh(files, call, true);
      const documents = this.#reconciled(files);
      this.options.auditLog.add(this.#newDenialsIn(files, documents));
      return documents;
    });
  }

  /** For a call that has named a denied record. */
  logDenialsOf(id: string, documents: readonly CheckedDocument[]): boolean {
    const denials = documents.flatMap(denialsIn).filter((denial) => denial.id === id);
    this.options.auditLog.add(denials);
    return denials.length > 0;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const working = this.#turn.then(work);
    this.#turn = working.catch(() => {});
    return working;
  }

  #reconciled(files: readonly RootFile[]): CheckedDocument[] {
    const records = [...this.#read.values()].flatMap(({ documents }) => documents.flatMap((one) => one.records));
    const known = { ...declaredOnly(this.options.known), classes: classesByKey(records) };
    const documents = files.flatMap(({ name }) => this.#read.get(name)?.documents ?? []);
    return reconcile(documents, known, { authorize: AUTHORIZED });
  }

  /** `reconciled` has the documents of the files, in their order. */
  #newDenialsIn(files: readonly RootFile[], reconciled: readonly CheckedDocument[]): Denial[] {
    const owners = files.flatMap(({ name }) => {
      const file = this.#read.get(name);
      return file?.documents.map((_, place) => ({ denials: file.denials, place })) ?? [];
    });
    return reconciled.flatMap((document, index) => owners[index]?.denials.in(document, owners[index].place) ?? []);
  }

  /** Reads the files that have changed. Their text as read is dropped, since no tool gives it out. */
  async #refresh(files: readonly RootFile[], { signal, onProgress }: Call, areAll: boolean): Promise<void> {
    const names = new Set(files.map(({ name }) => name));
    if (areAll) for (const name of this.#read.keys()) if (!names.has(name)) this.#read.delete(name);
    const stale = files.filter(({ name, stamp }) => {
      const read = this.#read.get(name);
      return read?.stamp !== stamp || read.documents.some(mayPass);
    });
    const { close, ...reading } = readingApart(stale.length);
    const { bareLabels, houseStyle } = this.options;
    const options = { authorize: AUTHORIZED, fragment: false, bareLabels, houseStyle };
    const queue = stale.values();
    let done = 0;
    const takeTurns = async (): Promise<void> => {
      for (const file of queue) {
        if (signal.aborted) return;
        const documents: CheckedDocument[] = [];
        for await (const document of checkBatch([file], { ...reading, options }))
          documents.push({ ...document, source: null });
        this.#read.set(file.name, { stamp: file.stamp, documents, denials: new NewDenials() });
        onProgress(++done, stale.length);
      }
    };
    signal.addEventListener('abort', close);
    await Promise.all(Array.from({ length: reading.ahead ?? 1 }, takeTurns)).finally(close);
    signal.throwIfAborted();
  }
}
