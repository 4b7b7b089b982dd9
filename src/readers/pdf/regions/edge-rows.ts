import { FIELD, type Field } from '../../../core/record/fields.ts';
import { fieldOf } from '../labels.ts';
import type { Ink, Page } from '../model.ts';
import { commonest } from '../statistics.ts';
import { textOfRow, toRows, type Row } from './rows.ts';

/** In ems. */
const WIDEST_USUAL_BLANK = 1.1;

export type Side = 'top' | 'bottom';

/** One of the first or last rows of a page, where furniture would be. */
export interface EdgeRow {
  row: Row;
  page: Page;
  side: Side;
  /** Its text with numbers masked, whichever way round a mirrored page has it. */
  pattern: string;
  /** From the page's edge, in points. */
  distance: number;
  /** The blank between its band of rows and the text further in, in ems beyond the usual. */
  clearance: number;
  /** The next row further in, and whether it follows as closely as lines of text do. */
  inner: Row | undefined;
  isTight: boolean;
  fields: Field[];
}

export interface PageRows {
  page: Page;
  rows: Row[];
  /** From the edge inwards. */
  edges: Record<Side, EdgeRow[]>;
}

const DEEPEST_BAND = 4;
export const DETACHED = 0.45;

export const fieldsOfRow = ({ pieces }: Row): Field[] => pieces.flatMap((piece) => fieldOf(piece) ?? []);

/**
 * Whether a running head could hold the field. It may name the record or the current entry, but no other field of an
 * entry.
 */
export const couldRun = (field: Field): boolean => field.scope === 'record' || field === FIELD['ENTRY ID'];

const blankBetween = (a: Row, b: Row): number => Math.max(a.top - b.bottom, b.top - a.bottom);

function edgeRows(page: Page, inwards: readonly Row[], side: Side, usualBlank: number, textSize: number): EdgeRow[] {
  const blanks = inwards.slice(0, DEEPEST_BAND).map((row, depth) => {
    const inner = inwards[depth + 1];
    return inner ? (blankBetween(row, inner) - usualBlank) / textSize : Infinity;
  });
  return inwards.slice(0, DEEPEST_BAND).map((row, depth) => {
    const end = blanks.findIndex((blank, at) => at >= depth && blank > DETACHED);
    const isBand = end >= 0 && inwards.slice(depth + 1, end + 1).every((inner) => fieldsOfRow(inner).every(couldRun));
    const pattern = textOfRow(row).replace(/\d+/g, '#').split(' ').sort().join(' ');
    const distance = side === 'top' ? row.top : page.height - row.bottom;
    return {
      row,
      page,
      side,
      pattern,
      distance,
      clearance: isBand ? (blanks[end] ?? 0) : 0,
      inner: inwards[depth + 1],
      isTight: end !== depth,
      fields: fieldsOfRow(row),
    };
  });
}

export function findEdges(pages: readonly Page[], textSize: number): PageRows[] {
  const all = pages.map((page) => ({ page, rows: toRows(page.pieces) }));
  const blanks = all.flatMap(({ rows }) =>
    rows.slice(1).map((row, index) => Math.round(row.top - (rows[index]?.bottom ?? 0))),
  );
  const usualBlank = Math.min(commonest(blanks, (blank) => blank) ?? 0, WIDEST_USUAL_BLANK * textSize);
  return all.map(({ page, rows }) => ({
    page,
    rows,
    edges: {
      top: edgeRows(page, rows, 'top', usualBlank, textSize),
      bottom: edgeRows(page, rows.toReversed(), 'bottom', usualBlank, textSize),
    },
  }));
}

/** The inks of the text proper: of every row that is not the outermost of its page, or detached with it. */
export function interiorInks(pages: readonly PageRows[]): Set<Ink> {
  const inks = new Set<Ink>();
  for (const { rows, edges } of pages) {
    const isOuter = ({ clearance, fields }: EdgeRow, depth: number): boolean =>
      fields.every(couldRun) && (depth === 0 || (depth < 3 && clearance > 0));
    const outer = new Set([...edges.top.filter(isOuter), ...edges.bottom.filter(isOuter)].map(({ row }) => row));
    for (const row of rows)
      if (!outer.has(row)) for (const { ink, firstInk } of row.pieces) inks.add(ink).add(firstInk);
  }
  return inks;
}
