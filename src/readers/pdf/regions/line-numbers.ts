import { groupedBy } from '../../../core/grouping.ts';
import type { Page, Piece } from '../model.ts';
import { least } from '../statistics.ts';

const FEWEST = 3;
const MOST_ON_A_PAGE = 200;

const isNumber = ({ text }: Piece): boolean => /^\d{1,4}$/.test(text);

/** Numbers in the left margin that count the lines beside them: every line, or every fifth. */
export function lineNumbersOf(pages: readonly Page[]): Piece[] {
  const inMargin = pages.flatMap(({ pieces }) => {
    const margin = least(pieces, (piece) => (isNumber(piece) ? Infinity : piece.left));
    const numbers = pieces.filter((piece) => isNumber(piece) && piece.right < margin && Number.isFinite(margin));
    return numbers.length > MOST_ON_A_PAGE ? [] : numbers.sort((a, b) => a.top - b.top);
  });
  const linesBetween = (above: Piece, below: Piece): number => {
    const beside = pages[above.page - 1]?.pieces.filter(
      (piece) => !isNumber(piece) && piece.baseline > above.baseline + 2 && piece.baseline < below.baseline + 2,
    );
    return new Set(beside?.map(({ baseline }) => Math.round(baseline / 3))).size;
  };
  return [...groupedBy(inMargin, ({ ink }) => ink).values()].flatMap((numbers) => {
    // Empty lines may be counted too, so a step may be larger than the lines in it. Entry numbers step by less.
    const counting = numbers.filter((below, index) => {
      const above = numbers[index - 1];
      const step = Number(below.text) - Number(above?.text);
      return above?.page === below.page && step > 0 && step <= 10 && linesBetween(above, below) <= step;
    });
    return counting.length >= Math.max(FEWEST, numbers.length / 2) ? numbers : [];
  });
}
