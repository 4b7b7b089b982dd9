import type { CheckedDocument } from '../../core/checked.ts';
import type { Keep, Saving, TextToCheck } from '../../worker/protocol.ts';
import { attempt } from '../parts/notices.svelte.ts';
import { session } from '../session.svelte.ts';

/** A text that was pasted, typed or opened in the editor, and its latest result. */
export class TypedText {
  request: TextToCheck;
  /** It has changes that exist nowhere else. */
  isEdited = $state(false);
  checked = $state.raw<{ request: TextToCheck; document: CheckedDocument }>();
  /** What became of it in the ledger. */
  saving = $state.raw<Saving>();
  #isChecking = false;
  #isStale = false;

  constructor(request: TextToCheck) {
    this.request = $state.raw(request);
  }

  /** Whether the result is that of the text as it now stands. */
  get isCurrent(): boolean {
    return this.checked?.request === this.request;
  }

  update(change: Partial<TextToCheck>): void {
    this.request = { ...this.request, ...change };
    this.saving = undefined;
    void this.check();
  }

  /** One check runs at a time, so fast typing in a long text builds no queue. */
  async check(): Promise<void> {
    this.#isStale = true;
    if (this.#isChecking) return;
    this.#isChecking = true;
    while (this.#isStale) {
      this.#isStale = false;
      const { request } = this;
      const document = request.text === '' ? undefined : await attempt(() => session.call('checkText', request));
      this.checked = document && { request, document };
    }
    this.#isChecking = false;
  }

  /** What was pasted is kept as it was pasted, even if typing has begun since. */
  async keep(keep: Keep, request = this.request): Promise<void> {
    const saving = await attempt(() => session.call('keepText', request, keep));
    if (request !== this.request || !saving) return;
    this.saving = saving;
    if (Object.keys(saving.results).length > 0) this.isEdited = false;
  }
}
