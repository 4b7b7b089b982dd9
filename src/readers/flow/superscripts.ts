export const SUPERSCRIPT_WARNING =
  'A raised number or mark here was read as ordinary text. It may be an exponent, or point to a note.';

/** Set on the line, a footnote's mark runs into its word and an exponent into its number. Square metres stay clear. */
export const misleadsWhenLowered = (raised: string, before: string): boolean =>
  /^\s*[[(−-]?[\d*†‡]/.test(raised) && !(/^[23]/.test(raised) && /(?<!\p{L})[kcm]?m$/u.test(before.slice(-3)));
