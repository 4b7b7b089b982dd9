import { FIELD, type Field } from '../../../core/record/fields.ts';
import { lastAtOrBefore } from '../../../core/text/locator.ts';
import { fieldOf, succeeds } from '../labels.ts';
import type { Page, Piece, Stroke } from '../model.ts';
import { greatest, least } from '../statistics.ts';

export interface PlacedStroke extends Stroke {
  /** It lies above or below all of its page's text. */
  outermost: boolean;
}

/** The text of all pages on one long sheet, so that tables and columns go on across page breaks. */
export class Sheet {
  readonly #anchors: Piece[];

  constructor(
    readonly pieces: readonly Piece[],
    private readonly strokes: readonly PlacedStroke[],
  ) {
    this.#anchors = pieces.filter(fieldOf).sort((a, b) => a.top - b.top);
  }

  /** The field of the nearest anchor above, if that ends a record's own fields. An entry is due after it. */
  headerEndAbove(y: number): Field | undefined {
    const anchor = this.#anchors[lastAtOrBefore(this.#anchors, y - 1, ({ top }) => top)];
    const field = anchor && fieldOf(anchor);
    return field && succeeds(field, FIELD['ENTRY ID']) && field.scope === 'record' ? field : undefined;
  }

  strokesBetween(top: number, bottom: number): PlacedStroke[] {
    const upTo = (y: number): number => lastAtOrBefore(this.strokes, y, (stroke) => stroke.y) + 1;
    return this.strokes.slice(upTo(top), upTo(bottom));
  }
}

/** The blank left between two pages, in ems: about that between two lines. */
const SEAM = 0.4;
const FARTHEST_RULE = 4;

function extentOf({ pieces }: Page): { top: number; bottom: number } {
  return { top: least(pieces, ({ top }) => top), bottom: greatest(pieces, ({ bottom }) => bottom) };
}

function outermostStrokes(page: Page): Stroke[] {
  const { top, bottom } = extentOf(page);
  return page.strokes.filter(({ y }) => y < top || y > bottom);
}

export function stack(pages: readonly Page[], textSize: number): Sheet {
  const pieces: Piece[] = [];
  const strokes: PlacedStroke[] = [];
  const outermost = pages.map(outermostStrokes);
  let cursor = 0;
  for (const [index, page] of pages.entries()) {
    if (page.pieces.length === 0) continue;
    const { top, bottom } = extentOf(page);
    const shift = cursor - top;
    for (const piece of page.pieces)
      pieces.push({ ...piece, top: piece.top + shift, bottom: piece.bottom + shift, baseline: piece.baseline + shift });
    for (const stroke of page.strokes) {
      const beyond = Math.max(top - stroke.y, stroke.y - bottom);
      const recurs = (): boolean =>
        [index - 1, index + 1].some((other) =>
          outermost[other]?.some(({ y, kind }) => kind === 'rule' && Math.abs(y - stroke.y) < 1),
        );
      // At a page's edge, a border may only be closing a cell that goes on, and a line that recurs is furniture.
      if (beyond > 0 && (stroke.kind !== 'rule' || beyond > FARTHEST_RULE * textSize || recurs())) continue;
      strokes.push({ ...stroke, y: Math.min(Math.max(stroke.y, top), bottom) + shift, outermost: beyond > 0 });
    }
    cursor = bottom + shift + SEAM * textSize;
  }
  return new Sheet(pieces, strokes);
}
