import { anchorAt } from '../../../core/record/anchors.ts';
import { warnOfPiece, type Piece } from '../model.ts';

const LEAST_ENLARGEMENT = 1.7;
/** A page with more single capitals is a chart or a grid, and would be slow to search. */
const MOST_ON_A_PAGE = 100;

/** The first of the lines that stand beside a large letter. */
function lineBeside(initial: Piece, pieces: readonly Piece[]): Piece | undefined {
  const beside = pieces.filter(
    ({ ink, left, baseline }) =>
      initial.ink.size > LEAST_ENLARGEMENT * ink.size &&
      Math.abs(left - initial.right) < ink.size &&
      baseline > initial.top &&
      baseline < initial.baseline + ink.size / 2,
  );
  return beside.sort((a, b) => a.baseline - b.baseline)[0];
}

/** Gives a paragraph's enlarged first letter back to its word. */
export function withDropCapsJoined(pieces: Piece[]): Piece[] {
  const initials = pieces.filter(({ text }) => /^[“‘"]?\p{Lu}$/u.test(text));
  if (initials.length === 0 || initials.length > MOST_ON_A_PAGE) return pieces;
  const joined = new Set<Piece>();
  for (const initial of initials) {
    const line = lineBeside(initial, pieces);
    if (!line || !/^[\p{L}’']/u.test(line.text) || anchorAt(line.text)) continue;
    const couldBeWord = /[AI]$/.test(initial.text);
    // One or two letters are seldom a word that follows “A”.
    const isWord = couldBeWord && (initial.endsWithSpace || line.indent > 0 || /^\p{L}{3}/u.test(line.text));
    if (couldBeWord)
      warnOfPiece(
        line,
        'A large first letter may be a word of its own, or the start of the next. Compare it with the original.',
      );
    Object.assign(line, { text: `${initial.text}${isWord ? ' ' : ''}${line.text}`, left: initial.left });
    line.printed = [...initial.printed, ...line.printed];
    joined.add(initial);
  }
  return pieces.filter((piece) => !joined.has(piece));
}
