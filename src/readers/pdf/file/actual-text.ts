import type { Glyph } from '../model.ts';

/** Glyphs that the page wraps in a `Span` of their own, as it does to give them an ActualText. */
export interface Cluster {
  /** Those with no Unicode value of their own are U+FFFD. */
  glyphs: Glyph[];
}

const SPAN = /\/Span\s*<<(?!\s*\/MCID)((?:[^>]|>(?!>>?\s*BDC)){0,2000}>?)>>\s*BDC/g;
/** How far ahead of the last stream that was used the next page's may be. */
const STREAMS_TRIED = 8;

function textOf(properties: string): string | undefined {
  const [, hex, literal] = /\/ActualText\s*(?:<FEFF([\da-f]*)>|\(([ -'*-[\]-~]*)\))/i.exec(properties) ?? [];
  return literal ?? hex?.replace(/.{4}/g, (unit) => String.fromCharCode(parseInt(unit, 16)));
}

/** The ActualText of each such span in a content stream. pdf.js reports the spans, but not their text. */
export const actualTextsIn = (content: string): (string | undefined)[] =>
  content.includes('/ActualText') ? [...content.matchAll(SPAN)].map(([, properties = '']) => textOf(properties)) : [];

function agrees({ glyphs }: Cluster, text: string | undefined): boolean {
  const letters = text?.normalize('NFKD');
  const isIn = (letter: string): boolean =>
    /[\ufffd\s\u00ad\u2010-]/.test(letter) || letters === undefined || letters.includes(letter);
  return glyphs.every((glyph) => [...glyph.text.normalize('NFKD')].every(isIn));
}

/**
 * Gives clusters the text that the file states for them: ligatures, and letters that are drawn out of order.
 * Takes from `streams` the first that agrees with every cluster, since nothing else ties a stream to its page.
 */
export function applyActualText(clusters: readonly Cluster[], streams: (string | undefined)[][]): void {
  if (clusters.length === 0) return;
  const fits = (texts: readonly (string | undefined)[]): boolean =>
    texts.length === clusters.length && clusters.every((cluster, index) => agrees(cluster, texts[index]));
  const index = streams.slice(0, STREAMS_TRIED).findIndex(fits);
  const [texts = []] = index < 0 ? [] : streams.splice(index, 1);
  for (const [at, text] of texts.entries()) {
    const glyphs = clusters[at]?.glyphs ?? [];
    const [first, ...rest] = glyphs;
    if (!first || text === undefined) continue;
    if (first.angle === 0) {
      const right = glyphs.reduce((most, { x, width }) => Math.max(most, x + width), first.x);
      first.x = glyphs.reduce((fewest, { x }) => Math.min(fewest, x), first.x);
      first.width = right - first.x;
    }
    // A hyphen that stands for no text is one that the typesetter added.
    first.text = text === '' && /^[-\u2010]$/.test(first.text) ? '\u00ad' : text;
    for (const glyph of rest) glyph.text = '';
  }
}
