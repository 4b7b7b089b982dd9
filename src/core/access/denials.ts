import type { CheckedDocument } from '../check/checked.ts';
import { groupedBy } from '../grouping.ts';
import { isAccessClass, strictest } from './classes.ts';

export interface Denial {
  file: string;
  sha256: string | null;
  id: string | null;
  /** What the record's own field says. */
  accessClass: string | null;
  handledAs: string;
}

/** Section 07: every denial is logged. That includes text that was concealed though no record was found in it. */
export function denialsIn({ name: file, sha256, records, unrecognized }: CheckedDocument): Denial[] {
  if (unrecognized?.isDenied)
    return [{ file, sha256, id: null, accessClass: null, handledAs: strictest(unrecognized.classes) }];
  return records.flatMap(({ verdict, id, accessClass, classes }) =>
    verdict === 'denied' ? { file, sha256, id, accessClass, handledAs: strictest(classes) } : [],
  );
}

/** Sees to it that a denial is logged once, though its document is looked at again whenever more is known. */
export class NewDenials {
  readonly #seen = new Map<number, Denial[]>();

  /**
   * `place` tells the document from the others. While a text `isTyped`, its IDs change with every key, so only a rise in the
   * number of denials counts.
   */
  in(document: CheckedDocument, place: number, { isTyped = false } = {}): Denial[] {
    const denials = denialsIn(document);
    const seen = this.#seen.get(place) ?? [];
    const unmatched = groupedBy(seen, ({ id }) => id);
    const fresh = denials.filter(({ id }) => !unmatched.get(id)?.pop());
    const counted = isTyped ? fresh.slice(0, Math.max(0, denials.length - seen.length)) : fresh;
    if (counted.length > 0) this.#seen.set(place, [...seen, ...counted]);
    return counted;
  }
}

/** The class that caused a denial, for a log: an unknown one as it is written, or else the strictest. */
export const deniedClass = ({ accessClass, handledAs }: Denial): string =>
  accessClass && !isAccessClass(accessClass) ? accessClass : handledAs;
