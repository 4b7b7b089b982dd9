// A font within pdf.js’s worker, which our patch lets the reader see.
import { groupedBy } from '../../../core/grouping.ts';
import { multiply, toMatrix } from './geometry.ts';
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
  /** How a Type 3 font draws each glyph, by its name. */
  charProcOperatorList?: Record<string, { fnArray: number[]; argsArray: unknown[][] } | undefined>;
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

/** Chromium embeds a variable font as Type 3, and names each glyph by its number in the font. */
export const isNamedByNumber = (name: string): boolean => /^g[\dA-F]+$/.test(name);

// pdf.js's numbers for two operators.
const TRANSFORM = 12;
const CONSTRUCT_PATH = 91;
/** In ems. A glyph is within a factor of three of this. */
const USUAL_WIDTH = 0.4;

/** Only Chromium's Type 3 glyphs are known to be plain, upright outlines. Ghostscript may scale them by a power of ten. */
function inkOfType3({ font, originalCharCode, width }: ListedGlyph): InkShape | undefined {
  const name = font.differences?.[originalCharCode] ?? '';
  const { fnArray = [], argsArray = [] } = (isNamedByNumber(name) && font.charProcOperatorList?.[name]) || {};
  const operandsOf = (operator: number): unknown[][] => argsArray.filter((_, at) => fnArray[at] === operator);
  const [path, ...others] = operandsOf(CONSTRUCT_PATH).flatMap(([, paths]) => paths);
  if (!(path instanceof Float32Array) || others.length > 0 || width <= 0) return undefined;
  const fontMatrix = toMatrix(font.fontMatrix ?? []);
  const scale = 10 ** -Math.round(Math.log10((width * fontMatrix[0]) / USUAL_WIDTH));
  const steps = [fontMatrix, ...operandsOf(TRANSFORM).map((operands) => toMatrix(operands as number[]))];
  return shapeOf(path, steps.reduce(multiply, [scale, 0, 0, scale, 0, 0]));
}

export function inkOf(glyph: ListedGlyph): InkShape | undefined {
  const { font, fontChar, isInFont } = glyph;
  if (font.isType3Font) return inkOfType3(glyph);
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
    letters.map((code) => font._charToGlyph(code)).filter(({ width }) => width > 0),
    ({ unicode }) => unicode,
  );
}
