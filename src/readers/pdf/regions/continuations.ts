// The notices that a table, a box or an entry goes on across a page break.
import type { Piece } from '../model.ts';
import { piecesOf, type Row } from './rows.ts';

const CONTINUED = "(?:continue[ds]|cont(?:inuation|[’']?d)?\\.?)";
const ELSEWHERE = '(?:(?:on|from) (?:the )?(?:(?:next|previous|following|last) page|p(?:age|\\.) ?\\d+)|overleaf)';
/** “Continued on next page”, or “(table continues)”. */
const ALONE = new RegExp(
  `^\\W{0,4}(?:(?:table|entry|record) (?:\\d+ )?(?:[–—-] )?)?${CONTINUED}(?: ${ELSEWHERE})?\\W{0,4}$`,
  'i',
);
/** “04 / ENTRY (continued)”, or “Entry 4 — continued”. */
const AFTER_TITLE = new RegExp(
  `^.{1,120}?(?:\\(${CONTINUED}(?: ${ELSEWHERE})?\\):?|(?:,| [–—·|/-]) ${CONTINUED}(?: ${ELSEWHERE})?)$`,
  'i',
);
const ROWS_AT_AN_EDGE = 2;

// A sentence may end in “continued.” on a line of its own.
const isNotice = ({ text }: Piece): boolean =>
  !/^continue[ds][.,;]$/.test(text) && (ALONE.test(text) || AFTER_TITLE.test(text));

/** Takes a page’s rows, without its running head and foot. */
export const continuationNoticesIn = (rows: readonly Row[]): Piece[] =>
  piecesOf([...rows.slice(0, ROWS_AT_AN_EDGE), ...rows.slice(-ROWS_AT_AN_EDGE)]).filter(isNotice);
