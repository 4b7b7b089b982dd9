// Which character a glyph stands for. The font’s Unicode map says, unless the glyph’s ink proves the map wrong.
import { groupedBy } from '../../../core/grouping.ts';
import {
  MERGED_CHARACTERS,
  isMergedLigature,
  isRaised,
  isTall,
  provenBy,
  shapeOf,
  type InkShape,
} from './ink-shapes.ts';

/** A font within pdf.js’s worker. */
interface ParsedFont {
  composite: boolean;
  toUnicode: {
    get: (code: number) => string | undefined;
    forEach: (visit: (code: string | number, codePoint: number) => void) => void;
  };
  /** The names of a one-byte font’s glyphs, by code. */
  differences?: (string | undefined)[];
  widths: Record<string, number | undefined>;
  renderer: { getPathJs: (fontChar: string) => ArrayLike<number> };
}

/** A glyph as pdf.js lists it. It is the same object wherever a font draws it. */
export interface ListedGlyph {
  unicode: string;
  fontChar: string;
  width: number;
  isSpace: boolean;
  /** False for a blank too. */
  isInFont: boolean;
  originalCharCode: number;
  /** Added by our patch. */
  font: ParsedFont;
}

export interface Character {
  /** U+FFFD if the file does not say. */
  text: string;
  /** Its font draws it raised, though it stands on the line. */
  isRaisedForm: boolean;
  /** The ligatures that it may be, and its letter if it has one. Only the words around it can tell. */
  ligatures?: readonly string[];
  /** In a damaged map: the same for all glyphs that claim one letter, though they differ in width. */
  rivalry?: object;
}

/** Some fonts join “°C” too. */
const LATIN_LIGATURES = /[\ufb00-\ufb06℃℉]/;
// Arabic and Hebrew presentation forms, and the radicals that share their glyphs with common ideographs.
const SHAPED_FORMS = /[\u2f00-\u2fdf\ufb1d-\ufdff\ufe70-\ufefc]/;
const SYMBOL_BULLETS = /^[\uf0a7\uf0a8\uf0b7\uf0d8\uf0fc\uf06e\uf076\ue12c]$/;
const BITS_OF_A_BYTE = 8;

const LATIN = ['ff', 'fi', 'fl', 'ffi', 'ffl'];
const LIGATURES = [...LATIN, ...'fb fh fj fk ft ffb ffh ffj ffk fft fti tf ti tt ttf tti Th'.split(' ')];
/** More letters than this with two forms in one font are a style, such as small capitals. */
const MOST_RIVALRIES = 9;

/** Ghostscript swaps the bytes of a ligature’s letters, and adds a third to the second: “ff” becomes 昀昀, and “ffi” 昀케. */
function swapped(letters: string): string {
  const [first = 0, second = 0, third = 0] = [...letters].map((letter) => letter.charCodeAt(0));
  return String.fromCharCode(first << BITS_OF_A_BYTE, (second + third) << BITS_OF_A_BYTE);
}
const SWAPPED = new Map(
  [...LIGATURES, 'ch', 'ck', 'ct', 'st', 'Qu', 'tz'].map((letters) => [swapped(letters), letters]),
);

/** The text that a font's map gives a glyph, or U+FFFD if that is no text. */
export function letterOf(unicode: string): string {
  const code = unicode.charCodeAt(0);
  if (code >= 0x20 && code < 0x7f) return unicode;
  if (/^[\t\n\r]$/.test(unicode)) return ' ';
  if (SYMBOL_BULLETS.test(unicode)) return '•';
  if (LATIN_LIGATURES.test(unicode) || SHAPED_FORMS.test(unicode)) return unicode.normalize('NFKC');
  return unicode === '' || /[\p{Cc}\p{Co}\uffff]/u.test(unicode) ? '\ufffd' : (SWAPPED.get(unicode) ?? unicode);
}

/** pdf.js gives a glyph with no Unicode value its code, which is its character only in a font that is laid out like ASCII. */
function unmappedLetterOf({
  font: { composite, differences = [] },
  unicode,
  originalCharCode: code,
}: ListedGlyph): string {
  if (composite) return '\ufffd';
  // Such as “t_t”, or “a.sc” for a small capital.
  const named = /^[A-Za-z](?:_[A-Za-z])*(?=\.|$)/.exec(differences[code] ?? '')?.[0];
  if (named) return named.replaceAll('_', '');
  const isRearranged = differences.some((name, at) => name?.length === 1 && name.charCodeAt(0) !== at);
  return isRearranged && differences[code] ? '\ufffd' : letterOf(unicode);
}

function inkOf({ font, fontChar, isInFont }: ListedGlyph): InkShape | undefined {
  try {
    return shapeOf(isInFont ? font.renderer.getPathJs(fontChar) : []);
  } catch {
    // The font is damaged, or is not embedded.
    return undefined;
  }
}

/** By code, the glyphs that share a letter with one of another width. */
function rivalriesIn({ toUnicode, widths }: ParsedFont): Map<number, object> {
  const entries: { code: number; codePoint: number }[] = [];
  toUnicode.forEach((code, codePoint) => entries.push({ code: Number(code), codePoint }));
  const letters = entries.filter(({ code }) => /^[A-Za-z]$/.test(toUnicode.get(code) ?? ''));
  const rivals = [...groupedBy(letters, ({ codePoint }) => codePoint).values()].filter(
    (group) => new Set(group.map(({ code }) => widths[code])).size > 1,
  );
  return new Map(
    rivals.length > MOST_RIVALRIES ? [] : rivals.flatMap((group) => group.map(({ code }) => [code, group])),
  );
}

/** The characters of one file’s glyphs. */
export class Characters {
  readonly #known = new Map<ListedGlyph, Character>();
  readonly #rivalries = new Map<ParsedFont, Map<number, object>>();

  /** `isFromGhostscript`: letters beyond Latin-1 may then be mapped to others, which their ink cannot prove. */
  constructor(private readonly isFromGhostscript: boolean) {}

  of(glyph: ListedGlyph): Character {
    let character = this.#known.get(glyph);
    if (!character) this.#known.set(glyph, (character = this.#read(glyph)));
    return character;
  }

  #read(glyph: ListedGlyph): Character {
    const { font, unicode, originalCharCode: code } = glyph;
    const mapped = font.toUnicode.get(code) ? letterOf(unicode) : unmappedLetterOf(glyph);
    const rivalries = this.isFromGhostscript && font.composite ? this.#rivalriesIn(font) : undefined;
    const mayBeMerged = font.composite && MERGED_CHARACTERS.includes(mapped);
    const mayBeRaised = /^[-−\d\ufffd]$/.test(mapped);
    const mayBeHiddenLetter = rivalries !== undefined && mapped === ' ';
    const ink = mayBeMerged || mayBeRaised || mayBeHiddenLetter ? inkOf(glyph) : undefined;
    const proven = ink && mayBeMerged ? provenBy(ink, mapped) : undefined;
    if (ink && mayBeMerged && isMergedLigature(ink, mapped))
      return { text: '\ufffd', isRaisedForm: false, ligatures: LATIN };
    const rivalry = rivalries?.get(code);
    const text = mayBeHiddenLetter && ink?.contours ? '\ufffd' : (proven ?? mapped);
    return {
      text,
      isRaisedForm: mayBeRaised && proven === undefined && ink !== undefined && isRaised(ink),
      ligatures: rivalry ? [mapped, ...LIGATURES] : mapped === '\ufffd' && ink && isTall(ink) ? LIGATURES : undefined,
      rivalry,
    };
  }

  #rivalriesIn(font: ParsedFont): Map<number, object> {
    const rivalries = this.#rivalries.get(font) ?? rivalriesIn(font);
    this.#rivalries.set(font, rivalries);
    return rivalries;
  }
}
