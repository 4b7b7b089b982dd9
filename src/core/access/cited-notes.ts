import type { Span } from '../parse/scan.ts';
import { isProtected, unionOf, type Classes } from './classes.ts';
import type { Marking } from './markings.ts';

/** `[^a]`, `[2]` or a raised number, hard after a word or its punctuation. */
const CITATION = /(?<=\S ?)\[\^?([\w-]{1,20})\](?!:)|(?<=\S)([⁰¹²³⁴-⁹]{1,3})/g;
/** The same at the start of a line, or a number such as `2.` there. */
const NOTE = /^ *(?:\[\^?([\w-]{1,20})\]|([⁰¹²³⁴-⁹]{1,3})|(\d{1,3})[.)] )/gm;

const labelOf = ([, ...labels]: RegExpMatchArray): string => labels.join('').normalize('NFKC');

/**
 * A footnote has the classes of the record that cites it. Notes that are gathered at the end of a file stand in the
 * text of its last record, which then has those classes too.
 */
export class CitedNotes {
  /** By label, the protected classes of the records that cite a note which they do not hold themselves. */
  readonly #cited = new Map<string, Classes>();

  constructor(private readonly text: string) {}

  addRecord({ start, end }: Span, classes: Classes): void {
    if (!classes.some(isProtected)) return;
    const text = this.text.slice(start, end);
    const citations = [...text.matchAll(CITATION)].map(labelOf);
    const own = new Set(citations.length > 0 ? [...text.matchAll(NOTE)].map(labelOf) : []);
    for (const label of citations.filter((one) => !own.has(one)))
      this.#cited.set(label, unionOf(this.#cited.get(label) ?? [], classes.filter(isProtected)));
  }

  /** The notes in a span that earlier records cite. */
  markingsIn({ start, end }: Span): Marking[] {
    if (this.#cited.size === 0) return [];
    return [...this.text.slice(start, end).matchAll(NOTE)].flatMap((note) =>
      (this.#cited.get(labelOf(note)) ?? []).map((accessClass): Marking => ({
        accessClass,
        kind: 'footnote',
        offset: start + note.index,
      })),
    );
  }
}
