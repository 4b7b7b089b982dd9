import { ACCESS_CLASSES, isAuthorized, isProtected } from '../../core/access/classes.ts';
import { denialsIn } from '../../core/access/denials.ts';
import { hasPages } from '../../core/access/pictures.ts';
import { classesIn, type CheckedDocument } from '../../core/check/checked.ts';
import { allFindings } from '../../core/check/to-report.ts';
import { asEditableText } from '../../core/editing/editable-text.ts';
import { count } from '../../core/wording.ts';
import type { StoreMode } from '../../ledger/intake.ts';
import type { Subject } from '../../worker/exports.ts';
import type { ChosenFile, TextToCheck } from '../../worker/protocol.ts';
import { RecordEditor, namesRecord, withPlainLineEnds, type Edit } from '../editor/record-editor.ts';
import { giveBack, guardOf, holdBack } from '../export/guard.ts';
import { attempt, notify, withdrawOffer } from '../parts/toasts.svelte.ts';
import { route } from '../route.svelte.ts';
import { session } from '../session.svelte.ts';
import { FileBatch } from './file-batch.svelte.ts';
import { filesOf } from './gather-files.ts';
import { TypedText } from './typed-text.svelte.ts';

interface OpenFile {
  index: number;
  record: number;
  document: CheckedDocument;
}

/**
 * Only a text file is the same thing as its text, if none of it is concealed. A file with no text leaves the editor
 * free.
 */
const isEditable = (document: CheckedDocument): boolean =>
  document.source === null ||
  (document.format === 'text' && document.source.dividers.length === 0 && denialsIn(document).length === 0);

/** What the Validate view works on. The editor shows either a file of the batch, or typed text. */
class Workspace {
  fragment = $state(false);
  /** A PDF is shown as drawn, and not as read. */
  prefersPages = $state(false);
  typed = $state.raw(new TypedText({ text: '', fragment: false, sample: null }));
  batch = $state.raw<FileBatch>();
  file = $state.raw<OpenFile>();
  /** Unsaved texts that something else took the place of, oldest first. */
  putAside = $state.raw<TextToCheck[]>([]);

  readonly document: CheckedDocument | undefined = $derived(this.file?.document ?? this.typed.checked?.document);
  readonly subject: Subject = $derived(this.file?.index ?? { ...this.typed.request, original: this.typed.original });
  readonly hasPages: boolean = $derived(this.file !== undefined && hasPages(this.file.document));
  readonly showsPages: boolean = $derived(this.prefersPages && this.hasPages);
  readonly isReadOnly: boolean = $derived(this.file !== undefined && !isEditable(this.file.document));
  readonly hasUnsavedEdits: boolean = $derived(this.typed.isEdited || this.putAside.length > 0);
  /** Closing the page now would lose something. */
  readonly hasUnsavedWork: boolean = $derived(this.hasUnsavedEdits || this.batch?.stored?.isPending === true);
  readonly canFixAll: boolean = $derived(
    !this.isReadOnly && allFindings(this.document ? [this.document] : []).some(({ fix }) => fix),
  );
  /** For the editor's text. One that has not been checked yet has no classification, and so is RESTRICTED. */
  readonly guard: string | undefined = $derived.by(() => {
    const isChecked = this.file !== undefined || this.typed.isCurrent;
    if (this.document && isChecked) return guardOf(...classesIn(this.document));
    return this.typed.request.text === '' ? undefined : guardOf('RESTRICTED');
  });

  readonly editor = new RecordEditor({
    onEdit: (edit) => this.#edited(edit),
    onPaste: (clipboard, coversAll) => {
      const text = clipboard.getData('text/plain');
      const isNewWork =
        text === '' ||
        (coversAll && !this.#mendsRow(text)) ||
        (this.typed.request.sample !== null && namesRecord(text));
      if (isNewWork) void this.paste(clipboard);
      return isNewWork;
    },
    toClipboard: (text) => (this.guard ? holdBack(text, this.guard) : text),
    fromClipboard: giveBack,
  });

  /** The file last asked for, which may still be on its way from the worker. */
  #wanted: Omit<OpenFile, 'document'> | undefined;
  /** Fragment mode was taken up for one result, and ends with it. */
  #isFragmentForNow = false;

  /** Shows a text in the editor and checks it. Nothing is stored. */
  openText(text: string, { fragment, ...origin }: Partial<TextToCheck> = {}): void {
    const unfinished = this.batch?.isRunning ? this.batch : undefined;
    this.closeBatch();
    this.fragment = fragment ?? (this.fragment && !this.#isFragmentForNow);
    this.#isFragmentForNow = false;
    this.#showText(withPlainLineEnds(text), origin);
    route.show('validate');
    if (unfinished)
      notify(`The check before was stopped after ${unfinished.done} of ${count(unfinished.total, 'file')}.`, 'warn');
  }

  async openFiles(files: ChosenFile[], { isSample = false } = {}): Promise<void> {
    if (files.length === 0) return notify('There were no files to check in that.', 'warn');
    this.openText('', isSample ? { fragment: false } : {});
    const batch = (this.batch = new FileBatch(files, isSample, () => void this.#refreshFile()));
    const mode = await this.#storeMode();
    if (this.batch === batch) await batch.run(this.fragment, mode);
  }

  async paste(clipboard: DataTransfer): Promise<void> {
    const [text, html] = [giveBack(clipboard.getData('text/plain')), clipboard.getData('text/html')];
    // Word processors put a picture of the text on the clipboard too, so text comes first.
    if (text.trim() === '' && clipboard.files.length > 0) return this.openFiles(filesOf(clipboard.files));
    if (text.trim() === '' && html === '') return;
    this.openText(text);
    const { typed } = this;
    const { request } = typed;
    // The byte-order mark and the doctype fix the encoding and the format, whatever the clipboard's own markup claims.
    const page = html === '' ? undefined : new Blob(['\ufeff<!doctype html>', html]);
    const prefersPage = page && (await attempt(() => session.call('prefersHtml', page, request)));
    const mode = await this.#storeMode(request.fragment);
    if (prefersPage && this.typed.request === request) await this.openFiles([{ name: 'Pasted page', content: page }]);
    else await typed.store(prefersPage ? 'denials' : mode, request);
  }

  async showFile(index: number, record = 0): Promise<void> {
    const edit = this.batch?.edits.get(index);
    if (edit) return this.#resume(edit);
    const wanted = (this.#wanted = { index, record });
    const document = await this.batch?.documentAt(index);
    if (!document || wanted !== this.#wanted) return;
    const [before, text] = [this.file, document.source?.text ?? ''];
    const isLoaded = before?.index === index && (before.document.source?.text ?? '') === text;
    if (!isLoaded) {
      const sample = this.batch?.isSample ? { authorize: ACCESS_CLASSES } : null;
      this.#showText('', { name: `Edited copy of ${document.name}`, sample, bareLabels: this.batch?.bareLabels });
      this.editor.load(text, isEditable(document) ? undefined : (document.source ?? undefined));
    }
    this.#wanted = wanted;
    this.file = { ...wanted, document };
    if (record > 0 && record !== before?.record) this.editor.scrollTo(document.records[record]?.firstLine ?? 1);
  }

  editAsText(): void {
    const source = this.file?.document.source;
    if (!source) return;
    const copyOf = this.file?.index;
    this.#leaveFile();
    this.#showText(asEditableText(source), {
      ...this.typed.request,
      inherited: source.outerClasses.filter(isProtected),
    });
    this.typed.copyOf = copyOf;
    this.editor.focus();
  }

  closeBatch(): void {
    this.batch?.close();
    this.batch = undefined;
    if (this.file) this.#showText('');
  }

  bringBack(): void {
    const request = this.putAside.at(-1);
    this.putAside = this.putAside.slice(0, -1);
    if (!request) return;
    const edit = [...(this.batch?.edits.values() ?? [])].find((one) => one.request.text === request.text);
    if (edit) return this.#resume(edit);
    this.#leaveFile();
    this.#showText(request.text, request);
    this.typed.isEdited = true;
    this.typed.original = request.original;
  }

  discardPutAside(): void {
    this.putAside = [];
    for (const [index, edit] of this.batch?.edits ?? [])
      if (edit.isEdited && edit !== this.typed) this.batch?.edits.delete(index);
  }

  setFragment(fragment: boolean, { forNow = false } = {}): void {
    [this.fragment, this.#isFragmentForNow] = [fragment, forNow];
    this.typed.update({ fragment });
    this.#readAgain();
  }

  /** Reads what is on show again with bare labels allowed, and stores it as it would have been stored at first. */
  async allowBareLabels(): Promise<void> {
    const { batch, file, typed } = this;
    const mode = await this.#storeMode();
    if (batch && file) {
      batch.bareLabels = true;
      return batch.run(this.fragment, mode);
    }
    typed.update({ bareLabels: true });
    if (!typed.isEdited) await typed.store(mode);
  }

  /** Text that is no longer authorized leaves the screen, unless it has edits that would be lost. */
  accessChanged(): void {
    const { isEdited, checked } = this.typed;
    const isBarred = checked && !isAuthorized(classesIn(checked.document), session.policy?.authorize ?? []);
    if (isBarred && !isEdited) this.#showText('');
    this.#readAgain();
  }

  /** For when the same files would now give other verdicts. */
  #readAgain(): void {
    if (!this.batch) return;
    const wasRunning = this.batch.isRunning;
    // The text on show may no longer be authorized.
    if (this.file) this.#showText('');
    void this.#storeMode().then((mode) => this.batch?.run(this.fragment, wasRunning ? mode : 'nothing'));
  }

  async #storeMode(fragment = this.fragment): Promise<StoreMode> {
    // The settings are not known until the worker is ready.
    await attempt(() => session.call('ready'));
    return session.state?.settings.remember && !fragment ? 'records' : 'denials';
  }

  #showText(text: string, { name, sample = null, inherited, bareLabels }: Partial<TextToCheck> = {}): void {
    withdrawOffer();
    if (this.typed.isEdited)
      this.putAside = [...this.putAside, { ...this.typed.request, original: this.typed.original }];
    this.file = this.#wanted = undefined;
    this.typed = new TypedText({ name, text, fragment: this.fragment, sample, inherited, bareLabels });
    this.editor.load(text);
    void this.typed.check();
  }

  /** Goes back to the edited copy of a file, which its row of the table stands for. */
  #resume(edit: TypedText): void {
    if (edit === this.typed) return;
    this.#showText('');
    this.putAside = this.putAside.filter(({ name, text }) => name !== edit.request.name || text !== edit.request.text);
    this.typed = edit;
    this.editor.load(edit.request.text);
    void edit.check();
  }

  /** A table of many files stays for going back to. A lone file has no table. */
  #leaveFile(): void {
    this.file = this.#wanted = undefined;
    if (this.batch?.total === 1) this.closeBatch();
  }

  async #refreshFile(): Promise<void> {
    if (this.#wanted) await this.showFile(this.#wanted.index, this.#wanted.record);
    else if (this.typed.request.text === '' && !this.batch?.edits.has(0)) await this.showFile(0);
  }

  /** Whether a whole text is another go at the record that the editor has from the table. */
  #mendsRow(text: string): boolean {
    const index = this.isReadOnly ? undefined : (this.file?.index ?? this.typed.copyOf);
    const rows = this.batch && this.batch.total > 1 ? this.batch.rows : [];
    const id = rows.find(({ document }) => document === index)?.id;
    return !!id && text.split('\n').some((line) => namesRecord(line) && line.trim().endsWith(id));
  }

  #edited({ text, replacesAll: isWhole, addsRecord }: Edit): void {
    const { typed, file } = this;
    const replacesAll = isWhole && !this.#mendsRow(text);
    if (file) {
      // Until the new result comes, the old one stands in.
      typed.original = file.document.source?.text;
      typed.checked = { request: typed.request, document: file.document };
      typed.copyOf = file.index;
      this.#leaveFile();
    }
    const isDelivery = addsRecord && !typed.isEdited;
    typed.isEdited = text.trim() !== '';
    // Neither a new text nor a pasted record is a correction of what was there.
    if (replacesAll || isDelivery) typed.original = undefined;
    if (replacesAll && typed.copyOf !== undefined) this.batch?.edits.delete(typed.copyOf);
    if (replacesAll) typed.copyOf = undefined;
    else if (typed.copyOf !== undefined) this.batch?.edits.set(typed.copyOf, typed);
    typed.update(replacesAll ? { text, name: 'Typed text', sample: null, inherited: undefined } : { text });
    const { request } = typed;
    if (isDelivery) void this.#storeMode().then((mode) => typed.store(mode, request));
  }
}

export const workspace = new Workspace();
