const RULE_CHARACTERS = '-=_*~─━═—';
const SECTION_TITLE = /^\d{1,3} +\/ +\p{Lu}/u;
const END_OF_RECORD = /^[-=_*~─━═—–[\s]{0,80}END OF RECORD[-=_*~─━═—–\]\s]{0,80}$/;
const LONGEST_TITLE = 120;

/** Three or more of one rule character, with nothing but spaces between them. Takes a trimmed line. */
export function isRule(line: string): boolean {
  const mark = line[0];
  if (mark === undefined || !RULE_CHARACTERS.includes(mark)) return false;
  let marks = 0;
  for (const character of line) {
    if (character === mark) marks++;
    else if (character.trim() !== '') return false;
  }
  return marks >= 3;
}

export const isUpperCaseTitle = (line: string): boolean =>
  line.length <= LONGEST_TITLE && /\p{Lu}/u.test(line) && !/\p{Ll}/u.test(line);

/** A divider that needs no rule: a title like `02 / ENTRY`, or `END OF RECORD`. Takes a trimmed line. */
export function isSectionTitle(line: string): boolean {
  if (line.length > LONGEST_TITLE * 2) return false;
  return END_OF_RECORD.test(line) || (SECTION_TITLE.test(line) && isUpperCaseTitle(line));
}
