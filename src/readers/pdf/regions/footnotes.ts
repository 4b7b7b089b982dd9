import { SET_ASIDE } from '../../document/blocks.ts';
import { findMark, removeMark } from '../../document/footnotes.ts';
import { asSuperscript } from '../../document/superscripts.ts';
import { fieldOf } from '../labels.ts';
import { overlapsAcross, warnOfPiece, type Page, type Piece } from '../model.ts';

const OPENING = /^(?:([⁰¹²³⁴-⁹]{1,3}|[*†‡]{1,2})|(\d{1,3})(?:[.)]|(?=\s|\p{Lu}|$)))/u;
/** Footnotes are set smaller than the text, by a point at least. */
const SMALLER = 0.95;
/** A page with more is a chart or a table, and would be slow to search. */
const MOST_PIECES = 1_000;

/**
 * The footnotes of a page, whose marks it takes out of the text. A footnote opens with a mark that the page's text has
 * too. It and all below it are in small type, or else a rule parts them from the text.
 */
export function footnotesOf({ pieces, strokes }: Page, textSize: number): Piece[] {
  const isSmall = (piece: Piece): boolean => piece.ink.size < SMALLER * textSize && !fieldOf(piece);
  const isUnderRule = ({ top, left }: Piece): boolean =>
    strokes.some(
      (stroke) =>
        stroke.kind === 'rule' && Math.abs(stroke.left - left) < textSize && Math.abs(top - stroke.y) < textSize,
    );
  const notes = new Set<Piece>();
  const hasMarks = pieces.filter(({ text }) => /\S[⁰¹²³⁴-⁹*†‡]/.test(text));
  if (hasMarks.length === 0 || pieces.length > MOST_PIECES) return [];
  for (const opening of pieces.filter((piece) => isSmall(piece) || isUnderRule(piece)).sort((a, b) => a.top - b.top)) {
    const [, sign, number = ''] = OPENING.exec(opening.text) ?? [];
    const mark = sign ?? asSuperscript(number);
    const found =
      mark &&
      findMark(
        hasMarks.filter((piece) => !notes.has(piece) && piece.bottom <= opening.top),
        mark,
      );
    if (!found) continue;
    const level = pieces.filter((piece) => piece.bottom > opening.top + 1);
    // A number may stand apart from its note.
    const first = level.find(
      (piece) => piece.top < opening.bottom && piece.left > opening.left && piece.left < opening.right + 2 * textSize,
    );
    const column = { left: opening.left - 2 * textSize, right: (first ?? opening).right };
    const below = level.filter((piece) => overlapsAcross(piece, column));
    if (!below.every((piece) => isSmall(piece) || (sign && isUnderRule(opening) && !fieldOf(piece)))) continue;
    removeMark(found, mark);
    warnOfPiece(found.host, SET_ASIDE.footnote, 'TEXT_SET_ASIDE');
    for (const piece of below) notes.add(piece);
  }
  return [...notes];
}
