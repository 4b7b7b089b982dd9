import type { AccessClass } from '../core/access.ts';
import { asText, entryFields } from '../core/field-values.ts';
import type { Policy } from '../core/policy.ts';
import type { Extraction } from '../core/report.ts';
import type { Reading } from './database.ts';
import type { StoredVersion } from './format.ts';
import { eachVersion } from './rows.ts';

export const FACETS = ['entity', 'geography', 'functional_domain', 'subject_class'] as const;
export type Facet = (typeof FACETS)[number];

/** An empty string leaves that part open. */
export type Query = Record<Facet | 'text' | 'accessClass' | 'from' | 'to', string>;

export interface Hit {
  recordId: string;
  date: string | null;
  accessClass: AccessClass;
  entry: Extraction['entry'][number];
  /** Of the entry in its record, from 0. */
  index: number;
}

const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[‘’]/g, "'").replace(/\s+/g, ' ').toLowerCase();

/** Words, and phrases in quotation marks. */
const termsOf = (text: string): string[] =>
  [...folded(text).matchAll(/["“]([^"”]+)["”]|[^\s"“”]+/g)].map(([word, phrase]) => phrase ?? word);

/** The entries of the active set, in memory while they are being searched. */
export class EntryIndex {
  private constructor(
    private readonly entries: readonly (Hit & { searched: string })[],
    /** Records that are left out because their latest version cannot be read. */
    readonly damaged: number,
  ) {}

  static async read(transaction: Reading, { authorize }: Policy): Promise<EntryIndex> {
    const latest = new Map<string, StoredVersion | undefined>();
    for await (const { id, version } of eachVersion(transaction)) latest.set(id, version);
    const whole = [...latest.values()].filter((version) => version !== undefined);
    const active = whole.filter(
      ({ verdict, accessClass }) => verdict === 'accepted' && authorize.includes(accessClass),
    );
    const entries = active.reverse().flatMap(({ id, date, accessClass, extraction }) =>
      (extraction?.entry ?? []).map((entry, index) => {
        const values = entryFields(entry, index).map(({ value }) => folded(asText(value)));
        return { recordId: id, date, accessClass, entry, index, searched: values.join('\n') };
      }),
    );
    return new EntryIndex(entries, latest.size - whole.length);
  }

  get size(): number {
    return this.entries.length;
  }

  get classes(): AccessClass[] {
    return [...new Set(this.entries.map(({ accessClass }) => accessClass))];
  }

  /** The values that a filter can take. */
  valuesOf(facet: Facet): string[] {
    return [...new Set(this.entries.flatMap(({ entry }) => entry[facet]))].filter(Boolean).sort();
  }

  /** Newest first. Case and accents do not matter. */
  find(query: Query): Hit[] {
    const terms = termsOf(query.text);
    const facets = FACETS.filter((facet) => query[facet] !== '');
    return this.entries.filter(
      ({ date, accessClass, entry, searched }) =>
        (query.accessClass === '' || query.accessClass === accessClass) &&
        (query.from === '' || (date !== null && date >= query.from)) &&
        (query.to === '' || (date !== null && date <= query.to)) &&
        facets.every((facet) => [entry[facet]].flat().includes(query[facet])) &&
        terms.every((term) => searched.includes(term)),
    );
  }
}
