import type { CheckedDocument, CheckedRecord } from '../core/check/checked.ts';
import { rowsOf, type Row } from '../core/check/rows.ts';
import { joinOriginals, type Original } from '../ledger/records/copies.ts';
import type { TextToCheck } from './protocol.ts';
import type { Texts } from './texts.ts';

/** The edited copies that stand for some documents of a batch, by their places in it. */
export class Mends {
  readonly #mends = new Map<number, { text: TextToCheck; checked: Promise<CheckedDocument> }>();

  constructor(
    private readonly texts: Texts,
    mends: readonly [number, TextToCheck][] = [],
  ) {
    for (const [place, text] of mends) this.set(place, text);
  }

  /** What all of them began with. */
  get original(): Original {
    return joinOriginals([...this.#mends.keys()].flatMap((place) => this.originalAt(place) ?? []));
  }

  has(place: number): boolean {
    return this.#mends.has(place);
  }

  set(place: number, text: TextToCheck | null): void {
    if (text) this.#mends.set(place, { text, checked: this.texts.checkAlone(text) });
    else this.#mends.delete(place);
  }

  originalAt(place: number): Original | undefined {
    const mend = this.#mends.get(place);
    return mend && this.texts.originalOf(mend.text);
  }

  /** The documents, each with its mend in its place. */
  among(documents: readonly CheckedDocument[]): Promise<CheckedDocument[]> {
    return Promise.all(documents.map((document, place) => this.#mends.get(place)?.checked ?? document));
  }
}

const wordingOf = (record?: CheckedRecord): string =>
  JSON.stringify([record?.verdict, record?.extraction ?? record?.wording]);

/** The rows of a batch's member. Those that a mend has changed also say what the file gave. */
export function rowsOfMember(member: CheckedDocument, file: CheckedDocument, place: number): Row[] {
  const rows = rowsOf(member, place);
  if (member.name === file.name) return rows;
  return rows.map((row) => {
    const before = file.records[row.record];
    const isChanged = wordingOf(member.records[row.record]) !== wordingOf(before);
    return { ...row, file: file.name, fileOutcome: isChanged ? (before?.verdict ?? 'unreadable') : undefined };
  });
}
