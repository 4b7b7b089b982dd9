// Searches the active entries, and counts what each filter would leave.
import { isAuthorized, strictest, unionOf, type AccessClass, type Classes } from '../../core/access/classes.ts';
import { hasAll, searchableTextOf, termsOf } from '../../core/query/matcher.ts';
import { FACETS, keyOfValue, type Facet, type Query } from '../../core/query/query.ts';
import type { ActiveEntry, ActiveRecord } from './active-entries.ts';

/** A value that a filter can take, with its spellings, commonest first. */
export interface Choice {
  entries: number;
  spellings: { text: string; entries: number }[];
}

export interface Found {
  /** Newest first. */
  matches: ActiveEntry[];
  /** In the active set, as far as this system may read it. */
  entries: number;
  /** Active records that could not be searched. */
  unsearched: Record<'withoutText' | 'hidden' | 'damaged', number>;
  /** Among the entries that meet the rest of the query. */
  choices: Record<Facet, Choice[]>;
  /** The choice that each filter of the query has. */
  chosen: Partial<Record<Facet, Choice>>;
  /** The filters whose value is in no entry that this system may read. */
  lapsed: Facet[];
  /** Of the entries that the choices come from. */
  classes: AccessClass[];
}

/** Counts one filter's values. The same few recur all through an archive, so each is folded once. */
class Tally {
  readonly #keys = new Map<string, string>();
  readonly #choices = new Map<string, { entries: number; spellings: Map<string, number>; last?: ActiveEntry }>();
  readonly #wanted: string | undefined;

  constructor(
    readonly facet: Facet,
    private readonly typed: string,
  ) {
    this.#wanted = typed === '' ? undefined : this.#keyOf(typed);
  }

  #keyOf(value: string): string {
    let key = this.#keys.get(value);
    if (key === undefined) this.#keys.set(value, (key = keyOfValue(this.facet, value)));
    return key;
  }

  #valuesOf({ entry }: ActiveEntry): readonly string[] {
    const value = entry[this.facet];
    return typeof value === 'string' ? [value] : value;
  }

  passes(one: ActiveEntry): boolean {
    return this.#wanted === undefined || this.#valuesOf(one).some((value) => this.#keyOf(value) === this.#wanted);
  }

  add(one: ActiveEntry): void {
    for (const value of this.#valuesOf(one)) {
      const key = this.#keyOf(value);
      let choice = this.#choices.get(key);
      if (!choice) this.#choices.set(key, (choice = { entries: 0, spellings: new Map() }));
      if (choice.last !== one) choice.entries++;
      choice.last = one;
      choice.spellings.set(value, (choice.spellings.get(value) ?? 0) + 1);
    }
  }

  #choiceAt(key: string): Choice {
    const { entries = 0, spellings = new Map([[this.typed, 0]]) } = this.#choices.get(key) ?? {};
    const counted = [...spellings].map(([text, entries]) => ({ text, entries }));
    return { entries, spellings: counted.sort((a, b) => b.entries - a.entries || (a.text < b.text ? -1 : 1)) };
  }

  get chosen(): Choice | undefined {
    return this.#wanted === undefined ? undefined : this.#choiceAt(this.#wanted);
  }

  get choices(): Choice[] {
    const keys = new Set([...this.#choices.keys(), this.#wanted ?? '']);
    return [...keys]
      .filter(Boolean)
      .sort()
      .map((key) => this.#choiceAt(key));
  }
}

const isInRange = ({ version: { date }, classes }: ActiveEntry, { accessClass, from, to }: Query): boolean =>
  (accessClass === '' || accessClass === strictest(classes)) &&
  (from === '' || (date !== null && date >= from)) &&
  (to === '' || (date !== null && date <= to));

export function search(records: readonly ActiveRecord[], query: Query, authorize: Classes): Found {
  const shown = records.filter(({ link, version }) =>
    isAuthorized([...link.classes, ...(version?.classes ?? [])], authorize),
  );
  const entries = shown.flatMap((record) => record.entries);
  const terms = termsOf(query.text);
  const tallies = FACETS.map((facet) => new Tally(facet, query[facet]));
  const matches: ActiveEntry[] = [];
  for (const one of entries) {
    if (!isInRange(one, query)) continue;
    if (terms.length > 0 && !hasAll((one.searchableText ??= searchableTextOf(one.entry)), terms)) continue;
    const failed = tallies.filter((tally) => !tally.passes(one));
    if (failed.length === 0) matches.push(one);
    // A filter counts what it could be changed to, so it does not narrow its own list.
    if (failed.length <= 1) for (const tally of failed.length === 0 ? tallies : failed) tally.add(one);
  }
  return {
    matches,
    entries: entries.length,
    unsearched: {
      withoutText: shown.filter(({ version }) => version?.extraction === null).length,
      hidden: records.length - shown.length,
      damaged: shown.filter(({ version }) => !version).length,
    },
    choices: Object.fromEntries(tallies.map(({ facet, choices }) => [facet, choices])) as Found['choices'],
    chosen: Object.fromEntries(tallies.map(({ facet, chosen }) => [facet, chosen])),
    lapsed: tallies
      .filter((tally) => query[tally.facet] !== '' && !entries.some((one) => tally.passes(one)))
      .map(({ facet }) => facet),
    classes: unionOf([...new Set(shown.flatMap(({ entries: [first] }) => first?.classes ?? []))]),
  };
}
