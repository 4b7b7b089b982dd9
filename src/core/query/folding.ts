/** Letters that Unicode does not take apart into a plain letter and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  þ: 'th',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};
const OTHER_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/** Text in lower case, and without accents. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(OTHER_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter);

/** Runs of what is neither ASCII nor common punctuation. */
const FOREIGN = /[^\0-\x7f\u2010-\u2027€£]+/g;

/** Text as a pattern that ignores case may be tried on it. Most has nothing to fold, which is far faster than folding all. */
export const searchable = (text: string): string => text.replace(FOREIGN, folded);
