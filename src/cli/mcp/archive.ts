import type { Classes } from '../../core/access/classes.ts';
import { declaredOnly } from '../../core/chain/known.ts';
import { reconcile } from '../../core/chain/reconcile.ts';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { checkBatch } from '../../pipeline/batch.ts';
import { logDenials } from '../audit-log.ts';
import { readingOnThreads } from '../threads.ts';
import type { Root, RootFile } from './root.ts';

/** Whatever the server says goes to a model, and so beyond this system. No option widens this. */
const AUTHORIZED: Classes = ['EXECUTIVE'];

export interface ArchiveOptions {
  known: readonly string[];
  bareLabels: boolean;
  auditLog: string | undefined;
}

/** The records under the root. A file is read again only when it has changed. */
export class Archive {
  readonly #read = new Map<string, { stamp: string; documents: CheckedDocument[] }>();
  /** Calls take turns, so that no file is read twice at once. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly root: Root,
    private readonly options: ArchiveOptions,
  ) {}

  /** The files at some paths, as one batch. Each denial among them is logged, since they were asked for by name. */
  async check(paths: readonly string[]): Promise<CheckedDocument[]> {
    const documents = await this.#load(paths);
    await this.logDenials(documents);
    return documents;
  }

  /** All files, as one batch. A denial is logged when its file is read. */
  all(): Promise<CheckedDocument[]> {
    return this.#load(['.'], (fresh) => this.logDenials(fresh));
  }

  logDenials(documents: readonly CheckedDocument[]): Promise<void> {
    return logDenials(documents, this.options.auditLog);
  }

  #load(paths: readonly string[], onRead?: (fresh: CheckedDocument[]) => Promise<void>): Promise<CheckedDocument[]> {
    const loading = this.#turn.then(async () => {
      const files = await this.root.filesAt(paths);
      const stale = files.filter(({ name, stamp }) => this.#read.get(name)?.stamp !== stamp);
      const fresh = await this.#readAll(stale);
      // Kept only once they are logged.
      await onRead?.(fresh.flat());
      for (const [index, { name, stamp }] of stale.entries())
        this.#read.set(name, { stamp, documents: fresh[index] ?? [] });
      const documents = files.flatMap(({ name }) => this.#read.get(name)?.documents ?? []);
      return reconcile(documents, declaredOnly(this.options.known), []);
    });
    this.#turn = loading.catch(() => {});
    return loading;
  }

  /** The documents of each file. Their text as read is dropped, since no tool gives it out. */
  async #readAll(files: readonly RootFile[]): Promise<CheckedDocument[][]> {
    const { close, ...reading } = readingOnThreads(files.length);
    const options = { authorize: AUTHORIZED, fragment: false, bareLabels: this.options.bareLabels };
    const [results, queue]: [CheckedDocument[][], Iterable<[number, RootFile]>] = [[], files.entries()];
    const takeTurns = async (): Promise<void> => {
      for (const [index, file] of queue) {
        const documents: CheckedDocument[] = (results[index] = []);
        for await (const document of checkBatch([file], { ...reading, options }))
          documents.push({ ...document, source: null });
      }
    };
    await Promise.all(Array.from({ length: reading.ahead ?? 1 }, takeTurns)).finally(close);
    return results;
  }
}
