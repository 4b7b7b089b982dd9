import type { CheckedDocument } from '../../core/check/checked.ts';
import type { StoreMode, StoreSummary } from '../../ledger/intake.ts';
import type { TextToCheck } from '../../worker/protocol.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';

/** A text that was pasted, typed or opened in the editor, and its latest result. */
export class TypedText {
  request: TextToCheck;
  /** It has changes that exist nowhere else. */
  isEdited = $state(false);
  checked = $state.raw<{ request: TextToCheck; document: CheckedDocument }>();
  /** What became of it in the ledger. */
  stored = $state.raw<StoreSummary>();
  /** The text before the user's changes, or as it was last saved. */
  original: string | undefined;
  /** The place in the batch of the file that it was copied from. */
  copyOf: number | undefined;
  #isChecking = false;
  #isStale = false;

  constructor(request: TextToCheck) {
    this.request = $state.raw(request);
    this.original = request.text;
  }

  /** Whether the result is that of the text as it now stands. */
  get isCurrent(): boolean {
    return this.checked?.request === this.request;
  }

  update(change: Partial<TextToCheck>): void {
    this.request = { ...this.request, ...change };
    this.stored = undefined;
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
      const document =
        request.text === ''
          ? undefined
          : await attempt(() => session.call('checkText', { ...request, original: this.original }));
      this.checked = document && { request, document };
    }
    this.#isChecking = false;
  }

  /** What was pasted is stored as it was pasted, even if typing has begun since. */
  async store(mode: StoreMode, request = this.request): Promise<void> {
    const stored = await attempt(() => session.call('storeText', { ...request, original: this.original }, mode));
    if (request !== this.request || !stored) return;
    this.stored = stored;
    const results = Object.keys(stored.results);
    if (results.length > 0) this.isEdited = false;
    // A copy that still waits for review has not yet put the original right.
    if (results.length > 0 && !stored.results.rejected && !stored.results.conflict) this.original = request.text;
  }
}
