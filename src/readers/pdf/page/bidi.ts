export const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

const MIRRORED = new Map(['()', ')(', '[]', '][', '«»', '»«'].map((pair) => [pair.charAt(0), pair.charAt(1)]));

const isDigit = (text = ''): boolean => /^\p{Nd}/u.test(text);
const isRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text) && !isDigit(text);

/** Numbers run from left to right within text that does not. */
function reversed(glyphs: readonly string[]): string[] {
  const units: string[] = [];
  for (const [index, text] of glyphs.entries()) {
    const [before, after] = [glyphs[index - 1], glyphs[index + 1]];
    const inNumber = isDigit(text)
      ? /\p{Nd}[.,:]?$/u.test(units.at(-1) ?? '')
      : /^[.,:]$/.test(text) && isDigit(before) && isDigit(after);
    units.push(inNumber ? `${units.pop()}${text}` : (MIRRORED.get(text) ?? text));
  }
  return units.reverse();
}

/** A left-to-right line's glyphs, as they stand, in the order in which they were typed. */
export function inLogicalOrder(glyphs: readonly string[]): string {
  let text = '';
  for (let start = 0; start < glyphs.length;) {
    let end = start + 1;
    if (isRightToLeft(glyphs[start] ?? '')) {
      for (let next = end; next < glyphs.length; next++) {
        if (isRightToLeft(glyphs[next] ?? '')) end = next + 1;
        else if (/\p{L}/u.test(glyphs[next] ?? '')) break;
      }
      text += reversed(glyphs.slice(start, end)).join('');
    } else text += glyphs[start];
    start = end;
  }
  return text;
}
