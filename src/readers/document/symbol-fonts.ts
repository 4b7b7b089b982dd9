import { codePoint } from 'dingbat-to-unicode';

const SYMBOL_FONT = /^(?:symbol|webdings|wingdings(?: [23])?)$/i;
/** Word stores a symbol either as its code in the font, or as that code moved here, into the private-use area. */
const PRIVATE_USE = 0xf000;
/** Word types these for “-->” and “==>”. Their exact Unicode forms are missing from most fonts. */
const PLAIN_ARROWS = new Map(Object.entries({ '🡨': '←', '🡪': '→', '🡩': '↑', '🡫': '↓', '🡸': '←', '🡺': '→' }));

export const isSymbolFont = (family: string): boolean => SYMBOL_FONT.test(family);

/** What text shows in a font that draws other shapes for its letters: in Symbol, “m” is μ. Unknown shapes become U+FFFD. */
export const shownInFont = (text: string, family: string): string =>
  text.replace(/[!-~\xa1-\xff\uf020-\uf0ff]/g, (character) => {
    const shape = codePoint(family, character.charCodeAt(0) & ~PRIVATE_USE)?.string ?? '\ufffd';
    return PLAIN_ARROWS.get(shape) ?? shape;
  });
