import type { Ink } from '../model.ts';
import { lightnessOf } from './shapes.ts';

const USUAL_GLYPH_UNIT = 0.001;
/** A font whose glyphs are far from one em high has a scale of its own. */
const SMALLEST_EM = 0.3;
const LARGEST_EM = 3;

/** What pdf.js knows of a font. It ships no types for it. */
export interface LoadedFont {
  name?: string;
  bold?: boolean;
  black?: boolean;
  italic?: boolean;
  vertical?: boolean;
  isType3Font?: boolean;
  missingFile?: boolean;
  fontMatrix?: number[];
  bbox?: number[];
}

export interface Font {
  face: string;
  bold: boolean;
  italic: boolean;
  vertical: boolean;
  isEmbedded: boolean;
  /** Turns a glyph's width into ems. */
  unit: number;
  /** How tall its letters are at size 1. Only a bitmap font may differ from 1. */
  em: number;
}

// TeX's fonts have codes for names: CMBX10, CMTI10, SFBX1000.
const BOLD = /bold|black|heavy|demi|-medi(?!um)|^(?:CM|SF|EC)(?:BX|SSBX|SX|B\d)/i;
const ITALIC = /ital|oblique|slant|^(?:CM|SF|EC)(?:TI|SL|BXTI|SSI)/i;

export function describeFont({
  name = '',
  bold,
  black,
  italic,
  vertical = false,
  isType3Font,
  missingFile = false,
  fontMatrix = [],
  bbox = [],
}: LoadedFont): Font {
  const face = name.replace(/^[A-Z]{6}\+/, '');
  const height = isType3Font ? Math.abs(((bbox[3] ?? 0) - (bbox[1] ?? 0)) * (fontMatrix[3] ?? 0)) : 1;
  return {
    face,
    bold: Boolean(bold) || Boolean(black) || BOLD.test(face),
    italic: Boolean(italic) || ITALIC.test(face),
    vertical,
    isEmbedded: isType3Font === true || !missingFile,
    unit: fontMatrix[0] ?? USUAL_GLYPH_UNIT,
    em: height > LARGEST_EM || (height > 0 && height < SMALLEST_EM) ? height : 1,
  };
}

/** Hands out one object for each distinct ink, so that inks can be compared by identity. */
export class Inks {
  readonly #known = new Map<string, Ink>();

  /** Some producers draw each glyph by itself, so the same ink is mostly asked for again. */
  #last: { font: Font; size: number; colour: string; opacity: number; thickened: boolean; ink: Ink } | undefined;

  get(font: Font, size: number, colour: string, opacity: number, thickened: boolean): Ink {
    const last = this.#last;
    if (
      last?.font === font &&
      last.size === size &&
      last.colour === colour &&
      last.opacity === opacity &&
      last.thickened === thickened
    )
      return last.ink;
    const wanted = {
      face: font.face,
      size: Math.round(size * 20) / 20,
      colour,
      bold: font.bold || thickened,
      italic: font.italic,
      lightness: lightnessOf(colour, opacity) ?? 0,
    };
    const key = `${wanted.face} ${wanted.size} ${colour} ${wanted.bold} ${wanted.lightness}`;
    const ink = this.#known.get(key) ?? wanted;
    this.#known.set(key, ink);
    this.#last = { font, size, colour, opacity, thickened, ink };
    return ink;
  }
}
