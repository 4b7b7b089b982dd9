import type { AccessClass } from '../../core/access/classes.ts';
import { asText, entryFields } from '../../core/record/field-values.ts';
import { collapseWhitespace } from '../../core/text/normalize.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { linkAt, versionAt } from '../storage/rows.ts';
import { ListCoder, type CodedLists } from './coded-lists.ts';
import { FACETS, folded, type Facet } from '../../core/query.ts';

export interface IndexedRecord {
  id: string;
  /** Of its latest version. */
  number: number;
  date: string | null;
  classes: AccessClass[];
  entries: number;
}

/** What a search needs of some records before any word is typed. */
export interface Catalogue {
  records: IndexedRecord[];
  /** The IDs whose latest version cannot be read. */
  damaged: string[];
  facets: Record<Facet, CodedLists>;
}

/** The active entries of some records. */
export interface Segment {
  catalogue: Catalogue;
  words: CodedLists;
}

export async function buildSegment(transaction: ReadTransaction, ids: readonly string[]): Promise<Segment> {
  const stored = await Promise.all(
    ids.map(async (id) => {
      const link = await linkAt(transaction, id);
      return { id, isActive: link?.isActive, version: link && (await versionAt(transaction, id, link.latest)) };
    }),
  );
  const records: IndexedRecord[] = [];
  const words = new ListCoder();
  const facets = FACETS.map((facet) => [facet, new ListCoder()] as const);
  for (const { version, isActive } of stored) {
    if (!version?.extraction || !isActive) continue;
    const { id, number, date, classes, extraction } = version;
    records.push({ id, number, date, classes, entries: extraction.entry.length });
    for (const [index, entry] of extraction.entry.entries()) {
      for (const { value } of entryFields(entry, index)) {
        for (const word of asText(value).split(/\s+/)) words.add(word);
        // An empty word, which matches nothing, keeps a phrase from running on into the next field.
        words.add('');
      }
      words.endEntry();
      for (const [facet, coder] of facets) {
        for (const value of [entry[facet]].flat()) coder.add(value);
        coder.endEntry();
      }
    }
  }
  const catalogue = {
    records,
    damaged: stored.filter(({ version }) => !version).map(({ id }) => id),
    facets: Object.fromEntries(facets.map(([facet, coder]) => [facet, coder.finish(collapseWhitespace)])),
  };
  return { catalogue: catalogue as Catalogue, words: words.finish(folded) };
}
