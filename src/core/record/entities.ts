const LEGAL_SUFFIXES = new Set(
  'inc incorporated corp corporation co company ltd limited llc llp lp plc gmbh ag kg se sa sas sarl spa srl bv nv ab as asa oy oyj kk pte pty'.split(
    ' ',
  ),
);

/** The same for all spellings of one entity, whatever their case, punctuation and legal suffix. */
export function essenceOf(name: string): string {
  const words = name
    .toLowerCase()
    .replace(/[.'’/]/g, '')
    .replaceAll('&', ' and ')
    .split(/[^\p{L}\p{M}\p{N}+]+/u)
    .filter(Boolean);
  while (words.length > 1 && LEGAL_SUFFIXES.has(words.at(-1) ?? '')) words.pop();
  return words.join('') || name;
}
