// Words that a typesetter's hyphens, or a font with a wrong map of its characters, have spoilt.
import { firstMatch, type Proofreader, type Stumble } from './stumble.ts';

const HYPHENATED = /(?<![\p{L}\d/@._-])\p{L}{2,}(?:-\p{L}{1,12}){1,6}(?![\p{L}\d-])/gu;
/** Authors differ on whether these take a hyphen. */
const PREFIX =
  /^(?:aero|anti|auto|bi|bio|co|cyber|de|dis|eco|electro|ex|geo|hydro|infra|inter|intra|macro|mega|micro|mid|mini|mis|multi|non|photo|post|pre|pro|re|semi|sub|tele|trans|tri|ultra|un)$/;
const BEFORE_ANOTHER_WORD = /(?<![\p{L}\d’'/@._-])(\p{Ll}{3,})(?= (\p{Ll}{3,})(?![\p{L}\d’'-]))/gu;
const GLUED =
  /(?<![\p{L}\d/@._-])(?:(\p{Ll}{3,})(?:of|on|to|in|and|the)(?=-\p{L})|(?:the|and|of|with)(\p{Ll}{4,})(?![\p{L}\d@.]\S)|(\p{Ll}{4,})(?:the|that|which|whose|with|from|will|would)(?= ))/gu;

export const wordInPieces: Proofreader = (value, { isWord }) => {
  if (!isWord) return undefined;
  const isBrokenByHyphens = ([word]: RegExpExecArray): boolean => {
    const parts = word.toLowerCase().split('-');
    const [first = ''] = parts;
    return isWord(parts.join('')) && !parts.every(isWord) && !(parts.length === 2 && PREFIX.test(first));
  };
  const isBrokenBySpace = ([, first = '', second = '']: RegExpExecArray): boolean =>
    !isWord(first) && !isWord(second) && isWord(first + second);
  return (
    firstMatch(value, HYPHENATED, 'is a word in pieces', isBrokenByHyphens) ??
    firstMatch(value, BEFORE_ANOTHER_WORD, 'and the next word are one word in pieces', isBrokenBySpace)
  );
};

export const gluedWords: Proofreader = (value, { isWord }) =>
  isWord &&
  firstMatch(
    value,
    GLUED,
    'is two words glued together',
    ([whole, ...parts]) => !isWord(whole) && isWord(parts.find(Boolean) ?? ''),
  );

/** As in “recalibra琀椀on”. In Chinese or Japanese text, two letters seldom flank an ideograph. */
const IDEOGRAPH_IN_WORD =
  /[a-z]{2,}[\u3400-\ud7af]{1,3}[a-z]+|[a-z][\u3400-\ud7af]{1,3}[a-z]{2,}|(?<!\S)[\u3400-\ud7af]{2,3}[a-z]{2,}/gu;
/** As in “operaQng”, “opera5ng” or “oûice”. */
const ODD_CHARACTER =
  /(?<![\p{L}\d/@._-])([A-Z]?[a-z]+)[A-Z\d!-&(-+;-@[-^{-~¡-¶À-ÿ\u0180-\u024f]([a-z]{1,12})(?![\p{L}\d])/gu;
const LIGATURES = ['ti', 'tt', 'ft', 'tf', 'tti', 'fi', 'fl', 'ff', 'ffi', 'ffl'];
/** Short words match by chance: “kWh” and “McKay” are no faults. */
const FEWEST_SOUND_LETTERS = 4;
/** What is left of ’, € and ı where a character has lost its upper byte. */
const LOST_UPPER_BYTE =
  /(?<![\p{L}\d/@._-])\p{L}\p{Ll}{2,}[9⁹]s(?![\p{L}\d])|¬\d[\d.,]*|(?<![\p{L}\d/@._-])\p{L}{1,12}1[g-z]\p{Ll}{0,12}(?:1\p{Ll}{0,12}){0,3}(?![\p{L}\d/@_])/gu;
/** A font with no map of its characters gives its glyphs' numbers, which start at 33. */
const GLYPH_NUMBERS = /!"+#"*\$\S*|[!-&(-+]{5,}/g;
/** Few values have one of the signs that the three patterns above need, and this is far faster than they are. */
const SUSPECT_SIGN = /[9⁹]s|1[g-z]|[¬\u3400-\ud7af]|[!-&(-+]{3}/;
const WRONG_SIGN = 'has a sign in the place of another';

export const signForLetter: Proofreader = (value, { isWord }) => {
  const isMostlyLatin = (): boolean => (value.match(/[a-z]/g)?.length ?? 0) > value.length / 3;
  const lacksLigature = ([, before = '', after = '']: RegExpExecArray): boolean =>
    before.length + after.length >= FEWEST_SOUND_LETTERS &&
    LIGATURES.some((letters) => isWord?.(`${before}${letters}${after}`.toLowerCase()));
  const withoutDictionary = (): Stumble | undefined =>
    firstMatch(value, LOST_UPPER_BYTE, WRONG_SIGN) ??
    firstMatch(value, IDEOGRAPH_IN_WORD, WRONG_SIGN, isMostlyLatin) ??
    firstMatch(value, GLYPH_NUMBERS, 'is no text', ([signs]) => new Set(signs).size > 3);
  const stumble = SUSPECT_SIGN.test(value) ? withoutDictionary() : undefined;
  return stumble ?? (isWord && firstMatch(value, ODD_CHARACTER, WRONG_SIGN, lacksLigature));
};
