import { warnOfPiece, type Piece } from '../model.ts';

/** An ideograph within a Latin word, as in “recalibra琀椀on”. In Chinese or Japanese text, two letters seldom flank one. */
const IDEOGRAPH_IN_WORD = /[a-z]{2}\p{sc=Han}{1,3}[a-z]|[a-z]\p{sc=Han}{1,3}[a-z]{2}|(?:^|\s)\p{sc=Han}{2,3}[a-z]{2}/u;
/** A word with one character in it that no word has there, as in “operaQng” or “opera5ng”. */
const ODD_CHARACTER =
  /(?<![\p{L}\d/@._-])(\p{L}?\p{Ll}+)([A-Z\d!-&(-+;-@[-^{-~\u0180-\u024f])(\p{Ll}{1,12})(?![\p{L}\d])/gu;
const LIGATURES = ['ti', 'tt', 'ft', 'tf', 'tti', 'fi', 'fl', 'ff', 'ffi'];
/** What a font with no Unicode map gives: its glyphs' numbers, which start at 33, read as characters. */
const GLYPH_NUMBERS = /!"+#"*\$|[!-&(-+]{5}/;

const warn = (piece: Piece, message: string): void => warnOfPiece(piece, message, 'UNREADABLE_CHARACTERS');
const WRONG_LIGATURE =
  'The PDF gives a wrong character for a pair of joined letters here, such as “ti”. Compare it with the original.';

/** Warns of text that no author would have typed. The PDF looks right, but maps its glyphs to the wrong characters. */
export async function warnOfImplausibleText(pieces: readonly Piece[]): Promise<void> {
  const suspects: [Piece, string, string][] = [];
  for (const piece of pieces) {
    const { text } = piece;
    if (IDEOGRAPH_IN_WORD.test(text) && (text.match(/[a-z]/g)?.length ?? 0) > text.length / 3)
      warn(piece, WRONG_LIGATURE);
    if (new Set(GLYPH_NUMBERS.exec(text)?.[0]).size > 3)
      warn(
        piece,
        'Some text here is in a font that does not say which letters it draws. Compare it with the original.',
      );
    if (!/\p{Ll}[^\p{Ll}\s.,:’'-]\p{Ll}/u.test(text)) continue;
    for (const [, before = '', , after = ''] of text.matchAll(ODD_CHARACTER)) suspects.push([piece, before, after]);
  }
  if (suspects.length === 0) return;
  const { DICTIONARY } = await import('../dictionary.ts');
  for (const [piece, before, after] of suspects) {
    const isWordWith = (letters: string): boolean => DICTIONARY.has(`${before}${letters}${after}`.toLowerCase());
    // Short words match by chance: “kWh” and “McKay” are no faults.
    if (before.length + after.length > 4 && LIGATURES.some(isWordWith)) warn(piece, WRONG_LIGATURE);
  }
}
