import { comparedRow } from '../core/comparing/compared-row.ts';
import { comparisonsIn, type RecordComparison } from '../core/comparing/agreement.ts';
import { identityOf } from '../ledger/records/store-documents.ts';
import { EARLIER_READING } from '../ledger/records/copies.ts';
import type { Denial, NewDenials } from '../core/access/denials.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { rowsOf, type Row } from '../core/check/rows.ts';
import { Intake, type StoreMode, type StoreSummary } from '../ledger/intake.ts';
import { reconcileWithLedger } from '../ledger/reconcile.ts';
import { closeBatch, noteOpenBatch } from '../ledger/session/open-batches.ts';
import { useNewReadings } from '../ledger/records/review.ts';
import { PATIENCE_MS, type LedgerSession } from '../ledger/session/session.ts';
import type { WriteTransaction } from '../ledger/storage/database.ts';
import { endsWithin } from '../ledger/storage/ends-within.ts';
import type { OpenBatch } from '../ledger/storage/format.ts';
import { randomKey } from '../ledger/storage/random-key.ts';
import { checkBatch, type PendingFile } from '../pipeline/batch.ts';
import type { PageSize, Picture, PictureRequest } from '../readers/pdf/drawing/draw.ts';
import { Mends, rowsOfMember } from './mends.ts';
import { OriginalPages } from './original-pages.ts';
import type { Announcement, ChosenFile, TextToCheck } from './protocol.ts';
import type { Readers } from './readers.ts';
import type { Texts } from './texts.ts';

const REPORT_EVERY_MS = 120;
const COMMIT_EVERY_MS = 400;
const FILES_AHEAD_PER_THREAD = 8;

export interface BatchRequest {
  run: number;
  fragment: boolean;
  /** Allows bare labels in these files, whatever the settings say. */
  bareLabels?: boolean;
  mode: StoreMode;
  /** The page's own files, which neither enter the ledger nor are compared with it. */
  isSample?: boolean;
  /** Edited copies that stand for some of the documents, by their places in the batch. */
  mends?: [place: number, text: TextToCheck][];
}

/** What a batch is checked with. `denials` outlasts it, so that reading the same files again logs nothing twice. */
export interface BatchServices {
  ledger: LedgerSession;
  readers: Readers;
  texts: Texts;
  denials: NewDenials;
}

export interface BatchResult {
  rows: Row[];
  done: number;
  total: number;
  stored: StoreSummary;
  awaitsLedger: boolean;
  /** The ledger's revision that the rows reflect. */
  revision: number;
}

const asPending = ({ name, content }: ChosenFile): PendingFile => ({
  name,
  size: content?.size ?? 0,
  read: async () => {
    if (!content) throw new Error('the browser was refused access to it.');
    return new Uint8Array(await content.arrayBuffer());
  },
});

/**
 * The files that were checked last. Their documents stay here; the page gets rows, and one document at a time. A mend takes
 * its file's place in all of it: the rows, the chain, what is saved and what is exported.
 */
export class BatchJob {
  readonly #checked: CheckedDocument[] = [];
  #reconciled: CheckedDocument[] = [];
  #comparisons = new Map<string, RecordComparison>();
  /** It outlasts the saving of a mend. */
  #news: Intake['news'] = new Map();
  readonly #mends: Mends;
  readonly #pages: OriginalPages;
  #intake: Intake;
  #isStoring = false;
  #total: number;
  #stopReading: (() => void) | undefined;
  #isCancelled = false;
  #reconciling: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly files: readonly ChosenFile[],
    private readonly request: BatchRequest,
    private readonly services: BatchServices,
  ) {
    this.#mends = new Mends(services.texts, request.mends);
    this.#pages = new OriginalPages(files, services.readers);
    this.#total = files.length;
    this.#intake = new Intake(services.ledger);
  }

  get isSample(): boolean {
    return this.request.isSample ?? false;
  }

  /** As they stand now, with every finding, however long the ledger takes to be free. */
  async documents(): Promise<readonly CheckedDocument[]> {
    await this.reconcile({ waits: true });
    return this.#reconciled;
  }

  documentAt(index: number): CheckedDocument | undefined {
    return this.#reconciled[index] ?? this.#checked[index];
  }

  comparisonOf(id: string): RecordComparison | undefined {
    return this.#comparisons.get(id);
  }

  /** The file's own document, whether or not a mend stands for it. */
  async fileAt(index: number): Promise<CheckedDocument | undefined> {
    const checked = this.#checked[index];
    const member = this.#reconciled[index];
    if (!checked || member?.name === checked.name) return member;
    const options = { isSample: this.isSample, replaced: this.#checked.flatMap(({ records }) => records) };
    const [alone = checked] = await reconcileWithLedger(this.services.ledger, [checked], options);
    // Its classes are known so far, but not its place in the chain: a predecessor may be among the other files.
    const records = alone.records.map((record) => ({
      ...record,
      findings: record.findings.filter(({ code }) => code !== 'CHAIN_BROKEN'),
    }));
    return { ...alone, records };
  }

  pageSizes(index: number): Promise<PageSize[]> {
    return this.#pages.sizes(this.#checked[index]);
  }

  async drawPage(index: number, request: PictureRequest): Promise<Picture> {
    return this.#pages.draw(await this.fileAt(index), request, this.services.ledger.policy.authorize);
  }

  /** Puts an edited copy in a document's place or, without a text, takes it out again. */
  mend(index: number, text: TextToCheck | null): Promise<BatchResult> {
    this.#mends.set(index, text);
    return this.reconcile();
  }

  async run(announce: (announcement: Announcement) => void): Promise<BatchResult> {
    const { run, fragment, bareLabels } = this.request;
    const { pool } = this.services.readers;
    this.#stopReading = () => this.services.readers.stop();
    const rows: Row[] = [];
    const { commitIfDue, commitRest } = this.#startStoring();
    // On a timer, so that one slow file does not hold back the news of those before it.
    const ticker = setInterval(() => {
      commitIfDue();
      announce({ progress: { run, done: this.#checked.length, total: this.#total, rows: rows.splice(0) } });
    }, REPORT_EVERY_MS);
    try {
      await this.services.readers.whenPrepared();
      const documents = checkBatch(this.files.map(asPending), {
        check: pool.check,
        options: this.services.texts.optionsFor({ fragment, bareLabels, sample: null }),
        ahead: pool.size * FILES_AHEAD_PER_THREAD,
        onTotal: (total) => (this.#total = total),
      });
      for await (const document of documents) {
        if (this.#isCancelled) break;
        for (const row of rowsOf(document, this.#checked.length, this.services.ledger.settings.disabled))
          rows.push(row);
        this.#checked.push(document);
      }
    } finally {
      clearInterval(ticker);
      this.#stopReading = undefined;
    }
    // The verdicts do not wait for a commit that is slow, or is waiting for another tab.
    const storing = commitRest();
    if (!(await endsWithin(storing, PATIENCE_MS)))
      void storing.then(() => announce({ stored: this.#intake.summary, run }));
    return this.reconcile();
  }

  /** What has been checked so far stays. */
  cancel(): void {
    this.#isCancelled = true;
    this.#stopReading?.();
    this.#stopReading = undefined;
  }

  /** With `onlyMends`, the files themselves have been stored before. */
  async store({ onlyMends = false } = {}): Promise<BatchResult> {
    this.#intake = new Intake(this.services.ledger);
    if (this.request.fragment || this.isSample) return this.reconcile();
    const members = await this.#mends.among(this.#checked);
    if (!onlyMends) await this.#intake.take({ documents: members.filter((_, index) => !this.#mends.has(index)) });
    for (const [index, member] of members.entries())
      if (this.#mends.has(index))
        await this.#intake.take({ documents: [member], original: this.#mends.originalAt(index) });
    return this.reconcile();
  }

  async useNewReadings(): Promise<BatchResult> {
    await this.services.ledger.change((change) => useNewReadings(change, this.#intake.heldKeys));
    this.#intake.noteNewReadingsUsed();
    return this.reconcile();
  }

  /** One at a time, so that an earlier state never takes a later one's place. */
  reconcile({ waits = false } = {}): Promise<BatchResult> {
    const reconciling = this.#reconciling.then(() => this.#reconcile(waits));
    this.#reconciling = reconciling.catch(() => {});
    return reconciling;
  }

  async #reconcile(waits: boolean): Promise<BatchResult> {
    const { ledger } = this.services;
    const { revision } = ledger;
    const checked = [...this.#checked];
    const replaced = checked.flatMap(({ records }, index) => (this.#mends.has(index) ? records : []));
    const options = { isSample: this.isSample, original: this.#mends.original, replaced, waits };
    const documents = await reconcileWithLedger(ledger, await this.#mends.among(checked), options);
    this.#reconciled = documents;
    this.#comparisons = comparisonsIn(documents);
    // Another copy may have denied a record since it was checked. A mend's denials are logged as those of any text.
    const denials = documents.flatMap((document, index) =>
      this.#mends.has(index) ? [] : this.#newDenialsIn(document, index),
    );
    await endsWithin(this.#intake.take({ denials }), PATIENCE_MS);
    return {
      rows: this.#rowsOf(documents, checked),
      done: this.#checked.length,
      total: this.#total,
      stored: { ...this.#intake.summary, isPending: this.#isStoring },
      awaitsLedger: documents[0]?.awaitsLedger ?? false,
      revision,
    };
  }

  #rowsOf(documents: readonly CheckedDocument[], files: readonly CheckedDocument[]): Row[] {
    const news = (this.#news = new Map([...this.#intake.news, ...this.#news]));
    return documents.flatMap((document, index) =>
      rowsOfMember(document, files[index] ?? document, index).map((row) => {
        const record = document.records[row.record];
        const comparison = row.outcome === 'denied' ? undefined : this.comparisonOf(row.id ?? '');
        const compared = comparison && record ? comparedRow(row, document, record, comparison) : row;
        return { ...compared, news: record && news.get(identityOf(document, record)) };
      }),
    );
  }

  #newDenialsIn(document: CheckedDocument, index: number): Denial[] {
    return this.isSample ? [] : this.services.denials.in(document, index);
  }

  /** Commits go one after another, in file order, while reading carries on. */
  #startStoring(): { commitIfDue: () => void; commitRest: () => Promise<void> } {
    const { files } = this;
    const { ledger } = this.services;
    const isTracked = this.request.mode !== 'denials' && !this.isSample;
    const original = this.request.mode === 'new readings' ? EARLIER_READING : undefined;
    const start = {
      key: randomKey(),
      startedAt: new Date().toISOString(),
      firstFile: files[0]?.name ?? '',
      files: files.length,
    };
    const progress = (done: number): OpenBatch => ({ ...start, done, total: this.#total });
    let committed = 0;
    let committedAt = performance.now();
    let commits: Promise<unknown> = Promise.resolve();
    if (isTracked) {
      ledger.otherTabs.addOwnBatch(start.key);
      commits = ledger.writeQuietly((transaction) => noteOpenBatch(transaction, progress(0)));
    }
    const commit = (): void => {
      const documents = this.#checked.slice(committed);
      const denials = documents.flatMap((document, index) => this.#newDenialsIn(document, committed + index));
      const done = progress(this.#checked.length);
      committed = this.#checked.length;
      committedAt = performance.now();
      const stored = isTracked
        ? { documents, original, alsoWrite: (transaction: WriteTransaction) => noteOpenBatch(transaction, done) }
        : { unstored: this.isSample ? [] : documents };
      commits = commits.then(() => this.#intake.take({ ...stored, denials }));
    };
    this.#isStoring = true;
    return {
      commitIfDue: () => {
        if (committed < this.#checked.length && performance.now() - committedAt > COMMIT_EVERY_MS) commit();
      },
      commitRest: async () => {
        commit();
        await commits;
        if (isTracked) await ledger.writeQuietly((transaction) => closeBatch(transaction, progress(committed)));
        this.#isStoring = false;
        if (ledger.interruptedBatches.all.length > 0) await ledger.refresh();
      },
    };
  }
}
