import type { PageViewport } from 'pdfjs-dist';
import type { ReaderFinding } from '../../../core/text/source.ts';
import type { Glyph } from '../model.ts';

/** What pdf.js knows of an annotation. It ships no types for it. */
export interface Annotation {
  /** The reference to its object, such as “12R”. */
  id: string;
  rect: number[];
  subtype?: string;
  contentsObj?: { str: string };
  annotationFlags?: number;
  fieldType?: string;
  fieldValue?: unknown;
}

/** Unlike links, highlights and sticky notes, these change what the page seems to say. */
const OVER_THE_TEXT = new Set(['FreeText', 'StrikeOut', 'Redact', 'Caret']);

const COVERING = new Set(['Square', 'Highlight', 'Polygon', 'Stamp', 'FreeText', 'Watermark']);

export const mayCoverText = ({ subtype = '' }: Annotation): boolean => COVERING.has(subtype);

const isFilledIn = ({ fieldType, fieldValue }: Annotation): boolean =>
  (fieldType === 'Tx' || fieldType === 'Ch') && [fieldValue].flat().some(Boolean);

export function annotationFindings(annotations: readonly Annotation[], page: number): ReaderFinding[] {
  if (!annotations.some((one) => OVER_THE_TEXT.has(one.subtype ?? '') || isFilledIn(one))) return [];
  const message = `Page ${page} has form fields, or corrections added over its text. They were not read: print the file to a new PDF to include them.`;
  return [{ code: 'LAYOUT_UNCERTAIN', page, message }];
}

const STAMPS = new Set(['Stamp', 'FreeText', 'Watermark']);
const HIDDEN_FLAG = 0b10;

/** The words that stamps and filled fields are said to show. A viewer may draw them where the file has no appearance. */
export const statedWordsOf = (annotations: readonly Annotation[]): string[] =>
  annotations
    .filter(({ annotationFlags = 0 }) => (annotationFlags & HIDDEN_FLAG) === 0)
    .flatMap(
      (one) => (STAMPS.has(one.subtype ?? '') ? one.contentsObj?.str : isFilledIn(one) && String(one.fieldValue)) || [],
    );

/** A signature's box may be drawn after signing, but not over the text, nor so large that it could hold another. */
const LARGEST_SIGNATURE_SHARE = 0.125;

/** The references of the signature boxes that could change what the page seems to say. */
export function intrusiveBoxesAmong(
  annotations: readonly Annotation[],
  viewport: PageViewport,
  glyphs: readonly Glyph[],
): string[] {
  const isIntrusive = ({ rect }: Annotation): boolean => {
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = viewport.convertToViewportRectangle(rect) as number[];
    const isBetween = (value: number, a: number, b: number): boolean => (value - a) * (value - b) < 0;
    const isLarge = Math.abs((x2 - x1) * (y2 - y1)) > LARGEST_SIGNATURE_SHARE * viewport.width * viewport.height;
    const isCovered = ({ x, y, text }: Glyph): boolean =>
      /[\p{L}\d]/u.test(text) && isBetween(x, x1, x2) && isBetween(y - 1, y1, y2);
    return isLarge || glyphs.some(isCovered);
  };
  return annotations.filter((one) => one.fieldType === 'Sig' && isIntrusive(one)).map(({ id }) => id);
}
