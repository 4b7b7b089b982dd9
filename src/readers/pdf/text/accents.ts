import type { Glyph } from '../model.ts';

/** In ems, above or below its letter. */
const FARTHEST_ACCENT = 0.6;

// TeX's older fonts have no accented letters: an accent is drawn over a plain one.
const ACCENTS = new Map(
  Object.entries({
    '`': '\u0300',
    '´': '\u0301',
    ˆ: '\u0302',
    '^': '\u0302',
    '˜': '\u0303',
    '¯': '\u0304',
    '˘': '\u0306',
    '˙': '\u0307',
    '¨': '\u0308',
    '˚': '\u030a',
    '˝': '\u030b',
    ˇ: '\u030c',
    '¸': '\u0327',
    '˛': '\u0328',
  }),
);

function composed(first: Glyph, second: Glyph): Glyph | undefined {
  if (!ACCENTS.has(first.text) && !ACCENTS.has(second.text)) return undefined;
  const [letter, accent] = ACCENTS.has(first.text) ? [second, first] : [first, second];
  const mark = ACCENTS.get(accent.text);
  if (
    mark === undefined ||
    !/^\p{L}$/u.test(letter.text) ||
    Math.abs(letter.y - accent.y) > FARTHEST_ACCENT * letter.ink.size
  )
    return undefined;
  const middle = accent.x + accent.width / 2;
  return middle > letter.x && middle < letter.x + letter.width
    ? { ...letter, text: letter.text.replace('ı', 'i') + mark }
    : undefined;
}

export function withAccentsComposed(glyphs: readonly Glyph[]): Glyph[] {
  const letters: Glyph[] = [];
  for (const glyph of glyphs) {
    const previous = letters.at(-1);
    const accented = previous && composed(previous, glyph);
    if (accented) letters.pop();
    letters.push(accented ?? glyph);
  }
  return letters;
}
