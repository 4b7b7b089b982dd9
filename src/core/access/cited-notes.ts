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
  readonly #protectedRecords: { span: Span; classes: Classes }[] = [];

  constructor(private readonly text: string) {}

  addRecord({ start, end }: Span, classes: Classes): void {
    if (classes.some(isProtected))
      this.#protectedRecords.push({ span: { start, end }, classes: classes.filter(isProtected) });
  }

  /** The notes in a span that earlier records cite. Few files have any, so only then are citations looked for. */
  markingsIn({ start, end }: Span): Marking[] {
    const notes = [...this.text.slice(start, end).matchAll(NOTE)];
    const cited = notes.length > 0 ? this.#citedElsewhere() : undefined;
    return notes.flatMap((note) =>
      (cited?.get(labelOf(note)) ?? []).map((accessClass): Marking => ({
        accessClass,
        kind: 'footnote',
        offset: start + note.index,
      })),
    );
  }

  /** By label, the classes of the records that cite a note which they do not hold themselves. */
  #citedElsewhere(): Map<string, Classes> {
    const cited = new Map<string, Classes>();
    for (const { span, classes } of this.#protectedRecords) {
      const text = this.text.slice(span.start, span.end);
      const own = new Set([...text.matchAll(NOTE)].map(labelOf));
      for (const label of [...text.matchAll(CITATION)].map(labelOf))
        if (!own.has(label)) cited.set(label, unionOf(cited.get(label) ?? [], classes));
    }
    return cited;
  }
}
