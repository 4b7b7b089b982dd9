// What converting or copying a text has done to its characters.
import { firstMatch, type Proofreader } from './stumble.ts';

/** UTF-8 that was read as Windows-1252, or as a DOS code page. */
const GARBLED =
  /\S{0,20}(?:â[€‚][\u0080-\u02ff\u2010-\u2122]|[ÃÂ][\u00a1-\u00bf\u0152-\u02dc\u2013-\u203a]|Γ[Çé][\u0080-\u2600]|[├┬][\u00a1-\u00ff\u2551-\u2593])\S{0,20}/g;
const HTML_ENTITY =
  /&(?:amp|lt|gt|quot|apos|nbsp|[lr][sd]quo|[mn]dash|euro|[a-z](?:acute|uml|grave)|#\d{2,5}|#x[\da-f]{2,4});/gi;
/** As TeX's older fonts leave “Malm¨o”. Before an “s” or a “t”, the sign was typed as an apostrophe. */
const LOOSE_ACCENT = /\p{L}{0,20}(?:[¨´ˆ˜˚¸ˇ] ?[aeiouıycn]|(?<=\p{L})[¨ˆ˜˚¸ˇ])\p{L}{0,20}/giu;
const SIGNS = [...'âÃÂΓ├┬¨´ˆ˜˚¸ˇ'];

const LONGEST_ENTITY = 8;

function hasEntity(text: string): boolean {
  for (let at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1))
    if (text.slice(at, at + LONGEST_ENTITY).includes(';')) return true;
  return false;
}

/** Trying a whole text with this is far faster than trying each value with the patterns. */
export const mayBeGarbled = (text: string): boolean => SIGNS.some((sign) => text.includes(sign)) || hasEntity(text);

export const garbledEncoding: Proofreader = (value) =>
  mayBeGarbled(value)
    ? (firstMatch(value, GARBLED, 'was saved in one encoding and read in another') ??
      firstMatch(value, HTML_ENTITY, 'is HTML’s code for a character') ??
      firstMatch(value, LOOSE_ACCENT, 'has an accent beside its letter'))
    : undefined;

/** A spreadsheet puts a copied cell in quotes if it has a line break, and doubles the quotes inside. */
export const quotedCell: Proofreader = (value) => {
  const isQuoted =
    value.startsWith('"') && value.endsWith('"') && !value.slice(1, -1).replaceAll('""', '').includes('"');
  return isQuoted && /\n|""/.test(value)
    ? {
        index: 0,
        words: value.split(/\s/, 1)[0] ?? '',
        fault: 'opens with a quotation mark that a spreadsheet has added',
      }
    : undefined;
};
