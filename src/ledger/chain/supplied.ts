import { NEIGHBOURS } from '../../core/chain/known.ts';
import { parseSuppliedIds } from '../../core/chain/supplied-ids.ts';
import { lastAtOrBefore } from '../../core/text/locator.ts';

/** The known IDs that came with the page. They are never stored, so a new deployment replaces them. */
export class SuppliedIds {
  /** In code-unit order. */
  readonly all: readonly string[];
  /** The page has a list, but it cannot be read. */
  readonly isDamaged: boolean;

  constructor(json: string | null = null) {
    const ids = json === null ? [] : parseSuppliedIds(json);
    this.all = [...new Set(ids)].sort();
    this.isDamaged = ids === undefined;
  }

  has(id: string): boolean {
    return this.all[this.#indexOf(id)] === id;
  }

  /** The ID itself if it is among them, and those on either side, from which a message offers the nearest. */
  around(id: string): string[] {
    const index = this.#indexOf(id);
    return this.all.slice(Math.max(0, index + 1 - NEIGHBOURS), index + 1 + NEIGHBOURS);
  }

  #indexOf(id: string): number {
    return lastAtOrBefore(this.all, 0, (other) => (other <= id ? 0 : 1));
  }
}
