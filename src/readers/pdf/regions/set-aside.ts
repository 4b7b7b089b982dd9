import { areaOf } from '../../../core/text/printed.ts';
import type { SetAside } from '../../../core/text/source.ts';
import type { Piece } from '../model.ts';
import { toRows } from './rows.ts';

/** Pieces of one page as text that is no part of the record. Tabs part those that stand side by side. */
export const setAsideOf = (pieces: readonly Piece[], reason: SetAside['reason']): SetAside => ({
  text: toRows(pieces)
    .map((row) => row.pieces.map(({ text }) => text).join('\t'))
    .join('\n'),
  page: pieces[0]?.page ?? null,
  reason,
  areas: pieces.flatMap(({ printed }) => printed.map(areaOf)),
});
