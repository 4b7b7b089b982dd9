import { anchorAt, isBareAnchor } from '../../../core/record/anchors.ts';
import { opensLabel, withoutEndHyphen } from '../labels.ts';
import { overlapsAcross, type Piece } from '../model.ts';
import { joinPieces } from './rows.ts';

const PIECES_LOOKED_AT = 24;
/** From one line's bottom to the next one's top, in ems. It allows for small labels in double-spaced text. */
const WIDEST_LEADING = 2.1;

/** How a label goes on: at a space, or in the middle of a word that did not fit, with or without a hyphen. */
function continued(opening: string, rest: string): string | undefined {
  const stem = withoutEndHyphen(opening);
  return [`${opening} ${rest}`, stem + rest].find(
    (text) => (anchorAt(text)?.valueStart ?? 0) > stem.length || opensLabel(text),
  );
}

/** Makes a label whole that a narrow cell has broken over two or three lines. */
export function joinWrappedLabels(pieces: readonly Piece[]): Piece[] {
  const sorted = pieces.toSorted((a, b) => a.top - b.top);
  const absorbed = new Set<Piece>();
  const complete = (label: Piece, index: number): { whole: Piece; parts: Piece[] } | undefined => {
    if (!opensLabel(label.text)) return undefined;
    const following = sorted.slice(index + 1, index + PIECES_LOOKED_AT);
    const next = following.find(
      (piece) => piece.top > label.bottom - label.ink.size / 2 && overlapsAcross(piece, label),
    );
    const text =
      next &&
      (next.top - label.bottom < WIDEST_LEADING * label.ink.size || next.page > label.page) &&
      next.firstInk === label.firstInk
        ? continued(label.text, next.text)
        : undefined;
    // In a sentence, the two words are only text.
    if (!next || text === undefined || /: \p{Ll}+( \p{Ll}|$)/u.test(text)) return undefined;
    const whole = {
      ...joinPieces(label, next),
      text,
      left: Math.min(label.left, next.left),
      baseline: isBareAnchor(text) || !anchorAt(text) ? label.baseline : next.baseline,
    };
    if (anchorAt(text)) return { whole, parts: [next] };
    const rest = complete(whole, sorted.indexOf(next, index));
    return rest && { whole: rest.whole, parts: [next, ...rest.parts] };
  };
  return sorted.flatMap((piece, index) => {
    if (absorbed.has(piece)) return [];
    const found = complete(piece, index);
    for (const part of found?.parts ?? []) absorbed.add(part);
    return found?.whole ?? piece;
  });
}
