import { newsAmong } from './table-rows.ts';
import { denialsIn } from '../../core/access/denials.ts';
import { hasPages } from '../../core/access/pictures.ts';
import { classesIn, type CheckedDocument } from '../../core/check/checked.ts';
import { allFindings } from '../../core/check/to-report.ts';
import type { StoreMode } from '../../ledger/intake.ts';
import type { Subject } from '../../worker/exports.ts';
import type { TextToCheck } from '../../worker/protocol.ts';
import { guardOf } from '../export/guard.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { BatchRun } from './batch-run.svelte.ts';
import { logDenials } from './denial-log.ts';
import { OneAtATime } from './one-at-a-time.ts';
import { requestOf, type EditorText } from './state/editor-text.ts';
import { fileShown } from './state/transitions.ts';
import {
  NO_WORK,
  batchIn,
  fileIn,
  hasUnsavedEdits,
  isEditable,
  textIn,
  type OpenFile,
  type Work,
  type WorkState,
} from './state/work.ts';

type RowPlace = Omit<OpenFile, 'document'>;

/** Holds the state of the Validate view, and keeps the worker's results in step with it. */
class Workspace {
  state = $state.raw<WorkState>(NO_WORK);
  /** The results of the batch, if the work is one. */
  batch = $state.raw<BatchRun>();
  /** A PDF is shown as drawn, and not as read. */
  prefersPages = $state(false);
  /** The text whose denials are not logged yet, because it may give way to the page that was pasted with it. */
  undecidedKey: number | undefined;
  #checked = $state.raw<{ request: TextToCheck; document: CheckedDocument }>();
  /** The row that the user has opened or edited. Until there is one, the page picks, and picks again as results come. */
  #chosen: RowPlace | undefined;
  /** The row last asked for, whose file may still be on its way from the worker. */
  #wanted: RowPlace | undefined;
  readonly #checks = new OneAtATime(() => this.#check());

  readonly work: Work = $derived(this.state.work);
  readonly text: EditorText | undefined = $derived(textIn(this.work));
  readonly file: OpenFile | undefined = $derived(fileIn(this.work));
  readonly fragment: boolean = $derived(this.state.fragment !== 'off');
  readonly isEmpty: boolean = $derived(this.work.kind === 'text' && this.work.text.text === '');
  readonly isSample: boolean = $derived(batchIn(this.work)?.isSample ?? this.text?.sample !== null);
  readonly hasTable: boolean = $derived((this.batch?.total ?? 0) > 1);

  /** The latest result of the editor's text. */
  readonly #result = $derived(
    this.#checked?.request.key === this.text?.key && !this.isEmpty ? this.#checked : undefined,
  );
  /** The result on show. Until a mend has its first, its file's stands in. */
  readonly document: CheckedDocument | undefined = $derived(this.#result?.document ?? this.file?.document);
  /** Whether that is the result of the editor's text as it now stands. */
  readonly isCurrent: boolean = $derived(
    this.work.kind === 'file' ||
      (this.#result?.request.text === this.text?.text && this.#result?.request.fragment === this.fragment),
  );
  /** What the editor shows for reading only: a file as it was read, or a text with its denied records concealed. */
  readonly readOnlySource: CheckedDocument['source'] = $derived.by(() => {
    if (this.text) return (this.text.concealsDenied && this.#result?.document.source) || null;
    return this.file && !isEditable(this.file.document) ? this.file.document.source : null;
  });
  readonly isReadOnly: boolean = $derived(this.readOnlySource !== null || this.work.kind === 'batch');
  readonly hasPages: boolean = $derived(this.file !== undefined && hasPages(this.file.document));
  readonly showsPages: boolean = $derived(this.prefersPages && this.hasPages);
  readonly hasUnsavedEdits: boolean = $derived(hasUnsavedEdits(this.work));
  /** Closing the page now would lose something. */
  readonly hasUnsavedWork: boolean = $derived(
    this.hasUnsavedEdits || this.state.putAside.length > 0 || this.batch?.stored?.isPending === true,
  );
  readonly canFixAll: boolean = $derived(
    !this.isReadOnly && allFindings(this.document ? [this.document] : []).some(({ fix }) => fix),
  );
  /** For the editor's text. One that has not been checked yet has no classification, and so is RESTRICTED. */
  readonly guard: string | undefined = $derived.by(() => {
    if (this.document && this.isCurrent)
      return guardOf(...classesIn(this.document), ...(this.text?.provenance.classes ?? []));
    return this.text?.text ? guardOf('RESTRICTED') : undefined;
  });

  /** Takes up a state. A batch that is new in it is read, and stored by `mode`. */
  go(state: WorkState, mode: StoreMode | Promise<StoreMode> = 'denials'): void {
    const batchBefore = batchIn(this.work);
    const batch = batchIn(state.work);
    this.state = state;
    if (batch?.key !== batchBefore?.key) {
      this.batch?.close();
      this.batch = batch && new BatchRun(batch.files, () => void this.#refreshFile());
      this.#chosen = fileIn(state.work);
      this.#wanted = this.#chosen;
      this.readFilesAgain(mode);
    } else if (state.work.kind === 'mend' && !this.#chosen) {
      this.#chosen = state.work.file;
      this.#wanted = this.#chosen;
    }
    this.checkAgain();
  }

  readFilesAgain(mode: StoreMode | Promise<StoreMode>): void {
    const batch = batchIn(this.work);
    if (batch) void this.batch?.run(batch, this.fragment, mode);
  }

  checkAgain(): void {
    this.#checks.run();
  }

  showFile(index: number, record = 0): Promise<void> {
    this.#chosen = { index, record };
    return this.#refreshFile();
  }

  /** What is on show, as the worker knows it once it has had every edit. With `isWholeBatch`, all that the table shows. */
  async subject({ isWholeBatch = false } = {}): Promise<Subject> {
    const { work, fragment } = this;
    if (work.kind === 'text') return requestOf(work.text, fragment);
    await this.#checks.settled;
    return isWholeBatch || work.kind === 'batch' ? 'batch' : work.file.index;
  }

  /** How a record that comes in now is to be stored. */
  async storeMode(): Promise<StoreMode> {
    // The settings are not known until the worker is ready.
    await attempt(() => session.call('ready'));
    return session.state?.settings.remember && !this.fragment ? 'records' : 'denials';
  }

  async #refreshFile(): Promise<void> {
    const [news] = newsAmong(this.batch?.rows ?? []);
    const { index, record } = this.#chosen ?? { index: news?.document ?? 0, record: news?.record ?? 0 };
    const wanted = { index, record };
    this.#wanted = wanted;
    const document = await this.batch?.fileAt(index);
    if (document && wanted === this.#wanted) this.go(fileShown(this.state, { index, record, document }));
  }

  async #check(): Promise<void> {
    const { work, text } = this;
    const request = text && requestOf(text, this.fragment);
    let document: CheckedDocument | undefined;
    if (work.kind !== 'text') document = await this.batch?.sendMends(work.batch.mends, text && fileIn(work)?.index);
    else if (request?.text) document = await attempt(() => session.call('checkText', request));
    this.#checked = request && document && { request, document };
    if (!request || !document || request.key === this.undecidedKey) return;
    logDenials(request, { isDenied: denialsIn(document).length > 0, isTyped: !text.concealsDenied });
  }
}

export const workspace = new Workspace();
