import type { CheckedDocument } from '../check/checked.ts';
import { isAccessClass, strictest } from './classes.ts';

export interface Denial {
  id: string | null;
  /** What the record's own field says. */
  accessClass: string | null;
  handledAs: string;
}

/** Section 07: every denial is logged. That includes text that was concealed though no record was found in it. */
export function denialsIn({ records, unrecognized }: CheckedDocument): Denial[] {
  if (unrecognized?.isDenied) return [{ id: null, accessClass: null, handledAs: strictest(unrecognized.classes) }];
  return records
    .filter(({ verdict }) => verdict === 'denied')
    .map(({ id, accessClass, classes }) => ({ id, accessClass, handledAs: strictest(classes) }));
}

/** The class that caused a denial, for a log: an unknown one as it is written, or else the strictest. */
export const deniedClass = ({ accessClass, handledAs }: Denial): string =>
  accessClass && !isAccessClass(accessClass) ? accessClass : handledAs;
