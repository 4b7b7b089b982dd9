// A font within pdf.js’s worker, which our patch lets the reader see.
import { groupedBy } from '../../../core/grouping.ts';
import { shapeOf, type InkShape } from './ink-shapes.ts';

export interface ParsedFont {
  composite: boolean;
  name: string;
  isType3Font: boolean;
  /** Its first number turns a width into ems. */
  fontMatrix?: number[];
  /** By code. */
  widths?: Record<number, number>;
  toUnicode: {
    get: (code: number) => string | undefined;
    forEach: (visit: (code: string | number, codePoint: number) => void) => void;
  };
  /** The names of a one-byte font’s glyphs, by code. */
  differences?: (string | undefined)[];
  renderer: { getPathJs: (fontChar: string) => ArrayLike<number> };
  _charToGlyph: (code: number) => ListedGlyph;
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

export function inkOf({ font, fontChar, isInFont }: ListedGlyph): InkShape | undefined {
  try {
    return shapeOf(isInFont ? font.renderer.getPathJs(fontChar) : []);
  } catch {
    // The font is damaged, or is not embedded.
    return undefined;
  }
}

/** A map with more entries than this is of a whole font, or is no map at all. */
const MOST_ENTRIES = 2_000;

/** For each letter of ASCII, the glyphs that a font’s map gives it. */
export function glyphsByLetter(font: ParsedFont): Map<string, ListedGlyph[]> {
  const codes: number[] = [];
  font.toUnicode.forEach((code) => codes.push(Number(code)));
  const letters =
    codes.length > MOST_ENTRIES ? [] : codes.filter((code) => /^[A-Za-z]$/.test(font.toUnicode.get(code) ?? ''));
  return groupedBy(
    letters.map((code) => font._charToGlyph(code)),
    ({ unicode }) => unicode,
  );
}
