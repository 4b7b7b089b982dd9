// Where the user is in the ledger. Browsers store and synchronize their history, so it holds only a number for each place.
import { tick } from 'svelte';
import { ANYTHING, type Query } from '../../core/query/query.ts';
import { route } from '../route.svelte.ts';

export interface Place {
  query: Query;
  /** The first result of the search, and the first record of the chain, that are on show. */
  searchFrom: number;
  chainFrom: number;
  /** The record that is open in front of the tab. */
  openId: string | undefined;
}

interface Visit {
  place: Place;
  /** Of the view's pane and, on a narrow screen, of the window. */
  scrolled: [pane: number, window: number];
  focused: Element | null;
  /** The visit of the tab from which its record was opened. */
  opener?: Visit;
}

/** What is read from the ledger takes a moment to be there again. */
const MOST_FRAMES_WAITED = 60;

const pane = (): Element | null | undefined => document.querySelector('#ledger-tabs')?.closest('.pane');

/** For when the element that had the focus is removed. */
export const focusTab = (): void => document.querySelector<HTMLElement>('#ledger-tabs [aria-current]')?.focus();

class Visits {
  place = $state<Place>({ query: { ...ANYTHING }, searchFrom: 0, chainFrom: 0, openId: undefined });
  readonly #visits = new Map<unknown, Visit>();
  #current: Visit = { place: this.place, scrolled: [0, 0], focused: null };

  constructor() {
    history.replaceState(this.#keep(this.#current), '');
    addEventListener('popstate', ({ state }) => {
      const known = this.#visits.get(state);
      // A link has led here. The search stays as it was.
      const visit = known ?? this.#next({});
      if (!known) history.replaceState(this.#keep(visit), '');
      void this.#arriveAt(visit);
    });
  }

  openRecord(openId: string): void {
    const opener = this.place.openId === undefined ? this.#current : this.#current.opener;
    this.#go({ ...this.#next({ openId }), opener }, route.view === 'ledger' ? location.hash : '#/ledger');
  }

  /** Returns to the place that the record was opened from. If it `isGone`, so is the link that opened it. */
  closeRecord({ isGone = false } = {}): void {
    if (isGone && this.#current.opener) this.#current.opener.focused = null;
    if (this.place.openId !== undefined) this.#go(this.#current.opener ?? this.#next({}), location.hash);
  }

  search(query: Partial<Query>): void {
    this.#go(this.#next({ query: { ...ANYTHING, ...query }, searchFrom: 0 }), '#/ledger/search');
  }

  #next(change: Partial<Place>): Visit {
    return { place: { ...$state.snapshot(this.place), openId: undefined, ...change }, scrolled: [0, 0], focused: null };
  }

  #keep(visit: Visit): number {
    const key = Math.random();
    this.#visits.set(key, visit);
    return key;
  }

  #go(visit: Visit, hash: string): void {
    history.pushState(this.#keep(visit), '', hash);
    route.followAddress();
    void this.#arriveAt(visit);
  }

  async #arriveAt(visit: Visit): Promise<void> {
    const wasOnRecord = this.place.openId !== undefined;
    const scrolled = [pane()?.scrollTop ?? 0, scrollY];
    Object.assign(this.#current, { place: $state.snapshot(this.place), scrolled, focused: document.activeElement });
    this.#current = visit;
    this.place = visit.place;
    await tick();
    if (visit.focused instanceof HTMLElement && visit.focused.isConnected) visit.focused.focus({ preventScroll: true });
    else if (wasOnRecord && visit.place.openId === undefined) focusTab();
    const [inPane, inWindow] = visit.scrolled;
    for (let frame = 0; frame < MOST_FRAMES_WAITED && this.#current === visit; frame++) {
      pane()?.scrollTo(0, inPane);
      if (pane()) scrollTo(0, inWindow);
      if (pane()?.scrollTop === inPane && scrollY === inWindow) return;
      await new Promise(requestAnimationFrame);
    }
  }
}

export const visits = new Visits();
