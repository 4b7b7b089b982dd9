const INVISIBLE = /[\ufeff\u200b\u2060\u00ad]/g;
const NO_BREAK_SPACES = /[\u00a0\u2007\u202f]/g;
// Everything that normalizing could change. Most text holds none of it, and is then scanned only once.
const NEEDS_WORK =
  /[\r\f\u00ad\u0300-\u1fff\u2000\u2001\u200b\u2011\u2060\u20d0-\u20ff\u2126-\u212b\u2329-\u24ff\u2adc-\uffff]/;

export const LINE_END = /\r\n|[\r\n\f]/g;

/** Line ends become LF, characters that nobody sees are dropped, and the rest is composed (NFC). */
export function normalizeText(raw: string): string {
  if (!NEEDS_WORK.test(raw)) return raw;
  return raw
    .replace(/\r\n?|\f/g, '\n')
    .replace(INVISIBLE, '')
    .replaceAll('\u2011', '-')
    .normalize('NFC');
}

/** The index of the first character that `normalizeText` drops, or -1. */
export const firstInvisible = (raw: string): number => raw.search(INVISIBLE);

export const withPlainSpaces = (text: string): string => text.replace(NO_BREAK_SPACES, ' ');

export const collapseWhitespace = (text: string): string => text.replace(/\s+/g, ' ').trim();
