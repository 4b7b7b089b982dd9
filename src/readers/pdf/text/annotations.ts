import type { ReaderFinding } from '../../../core/text/source.ts';

/** What pdf.js knows of an annotation. It ships no types for it. */
export interface Annotation {
  subtype?: string;
  fieldType?: string;
  fieldValue?: unknown;
}

/** Unlike links, highlights and sticky notes, these change what the page seems to say. */
const OVER_THE_TEXT = new Set(['FreeText', 'StrikeOut', 'Redact', 'Caret']);

const COVERING = new Set(['Square', 'Highlight', 'Polygon', 'Stamp', 'FreeText']);

export const mayCoverText = ({ subtype = '' }: Annotation): boolean => COVERING.has(subtype);

const isFilledIn = ({ fieldType, fieldValue }: Annotation): boolean =>
  (fieldType === 'Tx' || fieldType === 'Ch') && [fieldValue].flat().some(Boolean);

export function annotationFindings(annotations: readonly Annotation[], page: number): ReaderFinding[] {
  if (!annotations.some((one) => OVER_THE_TEXT.has(one.subtype ?? '') || isFilledIn(one))) return [];
  const message = `Page ${page} has form fields, or corrections added over its text. They were not read: print the file to a new PDF to include them.`;
  return [{ code: 'LAYOUT_UNCERTAIN', page, message }];
}
