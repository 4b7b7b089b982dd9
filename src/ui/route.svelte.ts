export const VIEWS = { validate: 'Validate', ledger: 'Ledger', conformance: 'Conformance', settings: 'Settings' };
export type View = keyof typeof VIEWS;

/** `#/view/tab`. Nothing of a record goes into it: browsers synchronize their history. */
class Route {
  #hash = $state(location.hash);
  readonly #parts = $derived(this.#hash.replace(/^#\/?/, '').toLowerCase().split('/'));
  readonly view: View = $derived(
    Object.keys(VIEWS).find((name): name is View => name === this.#parts[0]) ?? 'validate',
  );
  readonly tab: string = $derived(this.#parts[1] ?? '');

  constructor() {
    for (const type of ['hashchange', 'popstate']) addEventListener(type, () => this.followAddress());
  }

  followAddress(): void {
    this.#hash = location.hash;
  }

  show(view: View): void {
    if (view !== this.view) this.#hash = location.hash = `#/${view}`;
  }
}

export const route = new Route();
