import { tick } from 'svelte';

/** The record that is open in front of a tab. It is not in the route, because browsers synchronize their history. */
class Opened {
  id = $state<string>();
  #opener: Element | null = null;

  open(id: string): void {
    if (this.id === undefined) this.#opener = document.activeElement;
    this.id = id;
  }

  /** Returns to the place that the record was opened from, or to the tab if that place has gone. */
  async close(): Promise<void> {
    this.id = undefined;
    await tick();
    if (this.#opener instanceof HTMLElement && this.#opener.isConnected) this.#opener.focus();
    else focusTab();
  }
}

/** For when the element that had the focus is removed. */
export const focusTab = (): void => document.querySelector<HTMLElement>('#ledger-tabs [aria-current]')?.focus();

export const opened = new Opened();
