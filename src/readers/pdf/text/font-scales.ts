// Ghostscript leaves some fonts in their own units, so that their letters are several ems high, and sets them smaller.
import type { ParsedFont } from './parsed-font.ts';

// In ems. No script has letters as wide as the first.
const TOO_WIDE = 1.25;
const USUAL_WIDTH = 0.57;
const FEWEST_LETTERS = 8;

export class FontScales {
  readonly #ofFonts = new Map<ParsedFont, number>();
  /** A font may come in several subsets, some of a single glyph. */
  readonly #ofFaces = new Map<string, number>();

  /** How many ems high its letters are. */
  of(font: ParsedFont): number {
    let scale = this.#ofFonts.get(font);
    if (scale === undefined) this.#ofFonts.set(font, (scale = this.#measure(font)));
    return scale;
  }

  #measure({ name, isType3Font, widths = {}, fontMatrix = [] }: ParsedFont): number {
    const face = name.replace(/^[A-Z]{6}\+/, '');
    const used = isType3Font ? [] : Object.values(widths).filter((width) => width > 0);
    const median = (used.sort((a, b) => a - b)[used.length >> 1] ?? 0) * (fontMatrix[0] ?? 0);
    if (median > TOO_WIDE && used.length > FEWEST_LETTERS && !this.#ofFaces.has(face))
      this.#ofFaces.set(face, median / USUAL_WIDTH);
    return this.#ofFaces.get(face) ?? 1;
  }
}
