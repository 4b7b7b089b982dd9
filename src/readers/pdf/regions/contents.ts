import { CONTENTS_TITLE, LEADS_TO_PAGE } from '../../document/contents.ts';
import { fieldOf } from '../labels.ts';
import type { Page, Piece } from '../model.ts';
import { piecesOf, textOfRow, toRows, type Row } from './rows.ts';

/** A title that wraps leaves this many rows with no page number. */
const MOST_WRAPS = 2;

const endsInPageNumber = (row: Row): boolean =>
  LEADS_TO_PAGE.test(textOfRow(row).slice(-16)) ||
  (row.pieces.length > 1 && /^\d{1,4}$/.test(row.pieces.at(-1)?.text ?? ''));

/** A table of contents: a title such as “Contents”, and the rows under it that end in page numbers. */
export function contentsOf({ pieces }: Page): Piece[] {
  const title = pieces.find(({ text }) => text.length < 24 && CONTENTS_TITLE.test(text));
  if (!title) return [];
  const rows = toRows(pieces.filter(({ top, right }) => top > title.top && right > title.left - title.ink.size * 20));
  let last = -1;
  for (const [index, row] of rows.entries()) {
    const isListed = endsInPageNumber(row);
    if (
      index - last > MOST_WRAPS + 1 ||
      row.pieces.some((piece) => fieldOf(piece) && (!isListed || fieldOf(piece)?.scope === 'record'))
    )
      break;
    if (isListed) last = index;
  }
  return last < 0 ? [] : [title, ...piecesOf(rows.slice(0, last + 1))];
}
