import type { Glyph } from '../model.ts';
import { RIGHT_TO_LEFT } from '../page/bidi.ts';

/** Glyphs that the page wraps in a `Span` of their own, as it does to give them an ActualText. */
export interface Cluster {
  glyphs: Glyph[];
  /** The text of those that have a Unicode value of their own. */
  letters: string;
}

/** For each span of a content stream, its ActualText if it has one. */
export type SpanTexts = (string | undefined)[];

const SPAN = /\/Span\s*<<((?:[^>]|>(?!>\s*BDC)){0,2000})>>\s*BDC/g;
const ACTUAL_TEXT = /\/ActualText\s*(?:<([\da-f\s]*)>|\(((?:[^()\\]|\\[^])*)\))/i;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '' };
/** How far ahead of the last stream that was used the next page's may be. */
const STREAMS_TRIED = 64;

function textOf(properties: string): string | undefined {
  const [, hex, literal] = ACTUAL_TEXT.exec(properties) ?? [];
  const bytes =
    hex?.replace(/\s/g, '').replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16))) ??
    literal?.replace(/\\(?:([0-7]{1,3})|([^]))/g, (_, octal: string | undefined, other: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[other] ?? other),
    );
  if (bytes === undefined) return undefined;
  // Beyond ASCII, a string without this mark is in an encoding of PDF's own.
  if (!bytes.startsWith('\xfe\xff')) return /^[ -~\xa1-\xff]*$/.test(bytes) ? bytes : undefined;
  if (/[^\0-\xff]/.test(bytes)) return undefined;
  return bytes
    .slice(2)
    .replace(/[^]{2}/g, (unit) => String.fromCharCode(unit.charCodeAt(0) * 256 + unit.charCodeAt(1)));
}

/** pdf.js reports the spans, but not their text. */
export const actualTextsIn = (content: string): SpanTexts =>
  content.includes('/Span') ? [...content.matchAll(SPAN)].map(([, properties = '']) => textOf(properties)) : [];

const lettersOf = (text: string): string => text.normalize('NFKD').replace(/[\ufffd\s\u00ad\u2010-]/g, '');

function agrees({ letters }: Cluster, text: string | undefined): boolean {
  if (text === undefined) return true;
  const stated = lettersOf(text).toLowerCase();
  return [...lettersOf(letters).toLowerCase()].every((letter) => stated.includes(letter));
}

function restate({ glyphs, letters }: Cluster, text: string): void {
  const [first, ...rest] = glyphs;
  if (!first) return;
  const isKnown = letters === glyphs.map((glyph) => glyph.text).join('') && !letters.includes('\ufffd');
  // Glyphs that already spell the text keep their places, which layout needs.
  if (isKnown && rest.length > 0 && lettersOf(letters) === lettersOf(text) && !RIGHT_TO_LEFT.test(text)) return;
  // Plain letters are read as they are seen: a file may not slip in words that nobody sees.
  const couldBeLigature = rest.length === 0 && /^\p{Ll}{2,3}$/u.test(text);
  if (isKnown && /^[!-~]/.test(letters) && /[a-z\d]/i.test(text) && !couldBeLigature) return;
  if (first.angle === 0) {
    const right = glyphs.reduce((most, { x, width }) => Math.max(most, x + width), first.x);
    // A vowel mark may be drawn first, and off the baseline.
    first.y = glyphs.reduce((widest, glyph) => (glyph.width > widest.width ? glyph : widest)).y;
    first.x = glyphs.reduce((fewest, { x, width }) => (width > 0 ? Math.min(fewest, x) : fewest), right);
    first.width = right - first.x;
  }
  // A hyphen that stands for no text is one that the typesetter added.
  first.text = text === '' && /^[-\u2010]$/.test(first.text) ? '\u00ad' : text;
  for (const glyph of rest) glyph.text = '';
}

/**
 * Gives clusters the text that the file states for them: ligatures, and letters that are drawn out of order. Nothing
 * ties a stream to its page, so it takes from `streams` each first one that agrees with the clusters next in turn.
 */
export function applyActualText(clusters: readonly Cluster[], streams: SpanTexts[]): void {
  for (let done = 0; done < clusters.length;) {
    const fits = (texts: SpanTexts): boolean =>
      texts.every((text, at) => {
        const cluster = clusters[done + at];
        return cluster !== undefined && agrees(cluster, text);
      });
    const index = streams.slice(0, STREAMS_TRIED).findIndex(fits);
    if (index < 0) return;
    for (const text of streams.splice(index, 1)[0] ?? []) {
      const cluster = clusters[done++];
      if (cluster && text !== undefined) restate(cluster, text);
    }
  }
}
