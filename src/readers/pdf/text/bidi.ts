export const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

const MIRRORED = new Map(['()', ')(', '[]', '][', '«»', '»«'].map((pair) => [pair.charAt(0), pair.charAt(1)]));

const isDigit = (text = ''): boolean => /^\p{Nd}/u.test(text);
const isRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text) && !isDigit(text);

/** Numbers run from left to right within text that does not. Only among Hebrew letters do they keep their signs. */
function reversed(glyphs: readonly string[]): string[] {
  const isHebrew = glyphs.some((text) => /\p{sc=Hebrew}/u.test(text));
  const isOfNumber = (index: number): boolean => {
    const before = glyphs[index - 1];
    const text = glyphs[index] ?? '';
    const after = glyphs[index + 1];
    if (isDigit(before) && isDigit(after) && (isHebrew ? /^[.,:/+-]$/ : /^[.,:/]$/).test(text)) return true;
    return isDigit(text) || (isHebrew && /^[%#°\p{Sc}]$/u.test(text) && (isDigit(before) || isDigit(after)));
  };
  const units: string[] = [];
  for (const [index, text] of glyphs.entries())
    units.push(isOfNumber(index) && isOfNumber(index - 1) ? `${units.pop()}${text}` : (MIRRORED.get(text) ?? text));
  return units.reverse();
}

/** The stretches that run from right to left, as ranges of glyphs. */
function stretchesOf(glyphs: readonly string[]): [number, number][] {
  const stretches: [number, number][] = [];
  for (let start = 0; start < glyphs.length; start++) {
    if (!isRightToLeft(glyphs[start] ?? '')) continue;
    let end = start + 1;
    for (let next = end; next < glyphs.length; next++) {
      if (isRightToLeft(glyphs[next] ?? '')) end = next + 1;
      else if (/\p{L}/u.test(glyphs[next] ?? '')) break;
    }
    // A bracket at the far end belongs to the stretch that holds its partner.
    const inner = glyphs.slice(start, end).filter((text) => MIRRORED.has(text));
    const closes = inner.length % 2 === 1 && MIRRORED.get(inner[0] ?? '') === glyphs[start - 1];
    stretches.push([closes ? start - 1 : start, end]);
    start = end - 1;
  }
  return stretches;
}

/**
 * A line's glyphs, as they stand, in the order in which they were typed, taking the line to run from left to right.
 * It is unsure where other typing would look the same: a number or a stop at a stretch's left may come first or last.
 */
export function inLogicalOrder(glyphs: readonly string[]): { text: string; isSure: boolean } {
  let text = '';
  let done = 0;
  let isSure = true;
  for (const [start, end] of stretchesOf(glyphs)) {
    const before = glyphs.slice(done, start).join('');
    const stretch = reversed(glyphs.slice(start, end)).join('');
    const isLopsided = [...stretch].filter((character) => MIRRORED.has(character)).length % 2 === 1;
    const opensMixedLine = text + before === '' && glyphs.slice(end).some((glyph) => /\p{Lu}/u.test(glyph));
    if (done > 0 || isLopsided || opensMixedLine || /\p{Nd}[^\p{L};:]*$|[.,;!?]$/u.test(before.slice(-8)))
      isSure = false;
    text += before + stretch;
    done = end;
  }
  return { text: text + glyphs.slice(done).join(''), isSure };
}
