// Which character a glyph stands for. The font’s Unicode map says, unless the glyph’s ink proves the map wrong.
import type { Character } from '../model.ts';
import { LAST_OF_ASCII, accentedLetterOf } from './accented-letters.ts';
import { FontScales } from './font-scales.ts';
import { MERGED_CHARACTERS, isMergedLigature, isRaised, isTall, provenBy } from './ink-shapes.ts';
import { glyphsByLetter, inkOf, isNamedByNumber, type ListedGlyph, type ParsedFont } from './parsed-font.ts';

/** Some fonts join “°C” too. */
const LATIN_LIGATURES = /[\ufb00-\ufb06℃℉]/;
// Arabic and Hebrew presentation forms, and the radicals that share their glyphs with common ideographs.
const SHAPED_FORMS = /[\u2f00-\u2fdf\ufb1d-\ufdff\ufe70-\ufefc]/;
const SYMBOL_BULLETS = /^[\uf0a7\uf0a8\uf0b7\uf0d8\uf0fc\uf06e\uf076\ue12c]$/;
const BITS_OF_A_BYTE = 8;
const LOW_SURROGATE_BIT = 0x400;

const LATIN = ['ff', 'fi', 'fl', 'ffi', 'ffl'];
const LIGATURES = [...LATIN, ...'fb fh fj fk ft ffb ffh ffj ffk fft fti tf ti tt ttf tti Th'.split(' ')];
const LIGATURE_SLACK = 0.2;
/** More letters than this with two forms in one font are a style, such as small capitals. */
const MOST_RIVALRIES = 9;

/** Ghostscript swaps the bytes of a ligature’s letters, and adds a third to the second: “ff” becomes 昀昀, and “ffi” 昀케. */
function swapped(letters: string): string {
  const [first = 0, second = 0, third = 0] = [...letters].map((letter) => letter.charCodeAt(0));
  const last = String.fromCharCode((second + third) << BITS_OF_A_BYTE);
  // pdf.js takes what falls among the surrogates for half of a pair.
  const paired = /\p{Cs}/u.test(last) ? `${String.fromCharCode(last.charCodeAt(0) & ~LOW_SURROGATE_BIT)}\udc00` : last;
  return String.fromCharCode(first << BITS_OF_A_BYTE) + paired;
}
const SWAPPED_TRIPLES = new Map(
  LIGATURES.filter(({ length }) => length === 3).map((letters) => [swapped(letters), letters]),
);

/** A pair whose bytes were swapped, such as “ff” or “°C”. No glyph stands for two such ideographs. */
function unswapped(unicode: string): string | undefined {
  const codes = unicode.split('').map((sign) => sign.charCodeAt(0) / 2 ** BITS_OF_A_BYTE);
  return codes.length === 2 && codes.every((code) => Number.isInteger(code) && code > 0x20)
    ? String.fromCharCode(...codes)
    : undefined;
}

/** The text that a font's map gives a glyph, or U+FFFD if that is no text. */
export function letterOf(unicode: string): string {
  const code = unicode.charCodeAt(0);
  if (code >= 0x20 && code < 0x7f) return unicode;
  if (/^[\t\n\r]$/.test(unicode)) return ' ';
  if (SYMBOL_BULLETS.test(unicode)) return '•';
  if (LATIN_LIGATURES.test(unicode) || SHAPED_FORMS.test(unicode)) return unicode.normalize('NFKC');
  return (
    SWAPPED_TRIPLES.get(unicode) ??
    unswapped(unicode) ??
    (unicode === '' || /[\p{Cc}\p{Co}\p{Cn}\p{Cs}]/u.test(unicode) ? '\ufffd' : unicode)
  );
}

/** pdf.js gives a glyph with no Unicode value its code, which is its character only in a font that is laid out like ASCII. */
function unmappedLetterOf({
  font: { composite, differences = [] },
  unicode,
  originalCharCode: code,
}: ListedGlyph): string {
  if (composite) return '\ufffd';
  const name = differences[code];
  if (!name) return letterOf(unicode);
  // Such as “t_t”, or “a.sc” for a small capital.
  const named = /^[A-Za-z](?:_[A-Za-z])*(?=\.|$)/.exec(name)?.[0];
  if (named) return named.replaceAll('_', '');
  const isRearranged = differences.some((other, at) => other?.length === 1 && other.charCodeAt(0) !== at);
  // TeX names a glyph by its code, as in “a233”.
  const isNumbered = isNamedByNumber(name) || (code > LAST_OF_ASCII && !name.endsWith(String(code)));
  return isRearranged || isNumbered ? '\ufffd' : letterOf(unicode);
}

type Letters = ReadonlyMap<string, readonly ListedGlyph[]>;

const differIn = (glyphs: readonly ListedGlyph[], trait: (glyph: ListedGlyph) => unknown): boolean =>
  glyphs.length > 1 && new Set(glyphs.map(trait)).size > 1;

/** In a monospaced font, only their ink tells glyphs apart. It is slow to work out, so the width comes first. */
const differInForm = (glyphs: readonly ListedGlyph[]): boolean =>
  differIn(glyphs, ({ width }) => width) || differIn(glyphs, (glyph) => inkOf(glyph)?.head.toFixed(2));

/** The glyphs that claim the same letter as this one, if they differ in form. */
function rivalryOf({ unicode }: ListedGlyph, letters: Letters): object | undefined {
  const rivals = letters.get(unicode) ?? [];
  return differInForm(rivals) && [...letters.values()].filter(differInForm).length <= MOST_RIVALRIES
    ? rivals
    : undefined;
}

/** A ligature is a little narrower than its letters are apart. */
function fittingIn({ width }: ListedGlyph, ligatures: readonly string[], letters: Letters): string[] {
  const widthOf = (letter: string): number => Math.min(...(letters.get(letter) ?? []).map((one) => one.width));
  return ligatures.filter((ligature) => {
    const apart = [...ligature].reduce((sum, letter) => sum + widthOf(letter), 0);
    return apart === Infinity || Math.abs(width / apart - 1) < LIGATURE_SLACK;
  });
}

/** The characters of one file’s glyphs. */
export class Characters {
  readonly scales = new FontScales();
  readonly #known = new Map<ListedGlyph, Character>();
  readonly #letters = new Map<ParsedFont, Letters>();

  /** `isFromGhostscript`: letters beyond Latin-1 may then be mapped to others. */
  constructor(private readonly isFromGhostscript: boolean) {}

  of(glyph: ListedGlyph): Character {
    let character = this.#known.get(glyph);
    if (!character) this.#known.set(glyph, (character = this.#read(glyph)));
    return character;
  }

  #read(glyph: ListedGlyph): Character {
    const { font, unicode, originalCharCode: code } = glyph;
    const isMapped = Boolean(font.toUnicode.get(code));
    const mapped = isMapped ? letterOf(unicode) : unmappedLetterOf(glyph);
    const isSuspect = this.isFromGhostscript && font.composite && isMapped;
    const mayBeMerged = (font.composite || this.isFromGhostscript) && MERGED_CHARACTERS.includes(mapped);
    const ink = isSuspect || mayBeMerged || /^[-−\d\ufffd]$/.test(mapped) ? inkOf(glyph) : undefined;
    if (!ink) return { text: mapped, isRaisedForm: false };

    const proven =
      (mayBeMerged && provenBy(ink, mapped)) || (isSuspect && accentedLetterOf(glyph, this.#lettersOf(font)));
    if (proven) return { text: proven, isRaisedForm: false };
    const fitting = (ligatures: readonly string[]): string[] => fittingIn(glyph, ligatures, this.#lettersOf(font));
    if (mayBeMerged && isMergedLigature(ink, mapped))
      return { text: '\ufffd', isRaisedForm: false, ligatures: fitting(LATIN) };
    const rivalry = isSuspect ? rivalryOf(glyph, this.#lettersOf(font)) : undefined;
    if (rivalry) return { text: mapped, isRaisedForm: false, rivalry, ligatures: [mapped, ...fitting(LIGATURES)] };
    // A space that has ink is a letter that has lost its character.
    const text = isSuspect && mapped === ' ' && ink.contours > 0 ? '\ufffd' : mapped;
    return {
      text,
      isRaisedForm: /^[-−\d\ufffd]$/.test(text) && this.scales.of(font) === 1 && isRaised(ink),
      ligatures: text === '\ufffd' && isTall(ink) ? fitting(LIGATURES) : undefined,
    };
  }

  #lettersOf(font: ParsedFont): Letters {
    const letters = this.#letters.get(font) ?? glyphsByLetter(font);
    this.#letters.set(font, letters);
    return letters;
  }
}
