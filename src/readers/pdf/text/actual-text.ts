import type { Glyph } from '../model.ts';
import { RIGHT_TO_LEFT } from './bidi.ts';

/** Glyphs for which the file states a text of its own: a ligature, or letters that are drawn out of order. */
export interface Cluster {
  actualText: string;
  glyphs: Glyph[];
  /** The text of those that have a Unicode value of their own. */
  letters: string;
}

const lettersOf = (text: string): string => text.normalize('NFKD').replace(/[\ufffd\s\u00ad\u2010-]/g, '');

/** Small capitals are often drawn with the glyphs of lower-case letters. */
function restateCase({ glyphs, letters, actualText }: Cluster): boolean {
  if (letters.length !== glyphs.length || letters.toLowerCase() !== actualText.toLowerCase()) return false;
  for (const [index, glyph] of glyphs.entries()) glyph.text = actualText.charAt(index);
  return true;
}

export function applyActualText(cluster: Cluster): void {
  const { glyphs, letters, actualText: text } = cluster;
  const [first, ...rest] = glyphs;
  if (!first) return;
  // A browser draws a soft hyphen at which it did not break as a blank. What has no ink is no hyphen.
  if (text === '\u00ad' && glyphs.every((glyph) => glyph.text.trim() === '')) {
    for (const glyph of glyphs) glyph.text = '';
    return;
  }
  const isKnown = letters === glyphs.map((glyph) => glyph.text).join('') && !letters.includes('\ufffd');
  if (isKnown && restateCase(cluster)) return;
  // A raised ⁶ may be stated as a plain 6, and a bracket in right-to-left text as its mirror image.
  if (isKnown && /^[⁰¹²³⁴-⁹⁺⁻₀-₉()[\]{}<>«»]+$/.test(letters)) return;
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
