import { blendsIn, colourOf, isGrey } from '../document/colours.ts';
import type { Formatting } from './formatting.ts';
import { escapeXml } from './xml.ts';

/**
 * What mammoth has no property for is carried through it in two that it keeps: a run's highlight, a paragraph's
 * alignment.
 */
export type RunMark = 'hidden' | 'number' | 'footnote' | 'unfilled' | 'stale' | 'inexact';
export type ParagraphMark = 'rule' | 'heading' | 'above' | 'below' | 'item' | 'contents' | 'floats' | 'runsOn';

/** A run of 1 point or less. */
const LARGEST_ILLEGIBLE = 2;

/** `backdrop` is the colour behind the paragraph, where that is known. */
function isUnseen(
  { hidden, colour = 'auto', highlight, shading, halfPoints = 20 }: Formatting,
  backdrop: string | undefined,
): boolean {
  // Automatic colour turns white on dark shading, but stays black under a highlight.
  const seen = colour === 'auto' && highlight ? '000000' : colour;
  return (
    hidden === true ||
    halfPoints <= LARGEST_ILLEGIBLE ||
    blendsIn(seen, highlight ? colourOf(highlight) : (shading ?? backdrop))
  );
}

export function runProperties(formatting: Formatting, mark: RunMark | undefined, backdrop: string | undefined): string {
  const {
    colour,
    halfPoints = 20,
    bold,
    italic,
    offCentre,
    capitals,
    smallCapitals,
    struck,
    position,
    font,
    dropCap,
  } = formatting;
  const highlight = isUnseen(formatting, backdrop) ? 'hidden' : mark;
  const properties = [
    // A drop cap's size says nothing about its paragraph.
    !dropCap && `<w:sz w:val="${halfPoints}"/>`,
    bold && '<w:b/>',
    (italic || offCentre || isGrey(colour ?? '')) && '<w:i/>',
    capitals && '<w:caps/>',
    smallCapitals && '<w:smallCaps/>',
    struck && '<w:strike/>',
    position && `<w:vertAlign w:val="${escapeXml(position)}"/>`,
    font && `<w:rFonts w:ascii="${escapeXml(font)}"/>`,
    highlight && `<w:highlight w:val="${highlight}"/>`,
  ];
  return `<w:rPr>${properties.filter(Boolean).join('')}</w:rPr>`;
}

export const markedRun = (mark: RunMark, text = ''): string =>
  `<w:r><w:rPr><w:highlight w:val="${mark}"/></w:rPr><w:t>${escapeXml(text)}</w:t></w:r>`;

export function paragraphProperties({ heading, borders = [] }: Formatting, marks: readonly ParagraphMark[]): string {
  const side = borders.length === 1 ? borders[0] : undefined;
  const all = [...marks, heading && 'heading', side === 'w:top' && 'above', side === 'w:bottom' && 'below'].filter(
    Boolean,
  );
  if (all.length === 0) return '';
  // mammoth joins a paragraph whose mark is deleted to the next.
  return `<w:pPr><w:jc w:val="${all.join(' ')}"/>${marks.includes('runsOn') ? '<w:rPr><w:del/></w:rPr>' : ''}</w:pPr>`;
}
