// Glyphs, pieces and pages as the PDF stages hand them on, all in type that is 0.6 em wide.
import { inReadingOrder } from '../../../../src/readers/pdf/regions/order.ts';
import { stack } from '../../../../src/readers/pdf/regions/stack.ts';
import { toPieces } from '../../../../src/readers/pdf/text/pieces.ts';
import { noDeadline } from './read.js';

export const PLAIN = { face: 'Mono', size: 10, colour: '#000000', bold: false, italic: false, lightness: 0 };
export const BOLD = { ...PLAIN, face: 'Mono-Bold', bold: true };
export const SMALL = { ...PLAIN, size: 7 };
export const LARGE = { ...PLAIN, size: 16 };

export const glyphs = (text, x, y, { ink = PLAIN, tracking = 0, tag } = {}) =>
  [...text].map((letter, index) => {
    const width = 0.6 * ink.size;
    return { text: letter, x: x + index * (width + tracking), y, width, angle: 0, ink, hidden: false, tag };
  });

export const piece = (text, x, y, options) => toPieces(glyphs(text, x, y, options), 1)[0];

export const column = (lines, x = 50, y = 100) => lines.flatMap((text, row) => piece(text, x, y + 12 * row) ?? []);

export const page = (pieces, number = 1, strokes = []) => ({
  number,
  width: 595,
  height: 842,
  pieces: pieces.map((one, order) => ({ ...one, page: number, order })),
  strokes,
});

export function inOrder(...pages) {
  const sheet = stack(pages, PLAIN.size);
  return { sheet, ...inReadingOrder(sheet.pieces, sheet, noDeadline) };
}

export const texts = (items) => [...items].map(({ text }) => text);
