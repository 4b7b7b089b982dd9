import { opensClosingMatter } from '../../../core/parse/closing-words.ts';
import { isSectionTitle } from '../../../core/parse/dividers.ts';
import { isBareAnchor } from '../../../core/record/anchors.ts';
import { FIELD, type Field } from '../../../core/record/fields.ts';
import { fieldOf, succeeds } from '../labels.ts';
import { overlapsAcross, overlapsDown, warnOfPiece, type Piece, type PrintedLine } from '../model.ts';
import { inFileOrder, linesInFileOrder, partsOf, withLimits } from './file-order.ts';

const DISPUTED =
  'By its place on the page, this line belongs to the field above it. The PDF’s own order puts it in another.';

const BY_TAGS =
  'This line was read where the PDF’s tags put it. By its place on the page, it could belong to another field.';

const NEAR_TIE = 'The columns here can be read in two orders. In the other, this line belongs to another field.';

const isTagged = ({ tag }: Piece): boolean => typeof tag === 'object';

const couldBeValue = (line: Piece | undefined): boolean =>
  line !== undefined && !fieldOf(line) && !opensClosingMatter(line.text);

/** How often an order breaks the grammar of a record: an anchor out of turn, or one with no value. */
function faultsOf(lines: readonly Piece[]): number {
  let faults: number = 0;
  let previous: Field | undefined = undefined;
  for (const [index, line] of lines.entries()) {
    const field = fieldOf(line);
    const next = lines[index + 1];
    if (!field) continue;
    if (previous && !succeeds(previous, field)) faults++;
    if (isBareAnchor(line.text) && field !== FIELD['PRECEDING RECORD'] && !couldBeValue(next)) faults++;
    previous = field;
  }
  return faults;
}

/** In ems: a paragraph's or a table's spacing. */
const WIDEST_STEP = 3;

const isJustUnder = (above: Piece, line: Piece): boolean =>
  line.baseline > above.baseline &&
  line.top - above.bottom < WIDEST_STEP * line.ink.size &&
  overlapsAcross(above, line);

/**
 * How often a value's next line stands somewhere else than under the one before it, or at the head of its next column.
 * A jump into other type counts twice.
 */
function jumpsOf(lines: readonly PrintedLine[]): number {
  let first: PrintedLine | undefined;
  let jumps = 0;
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    if (fieldOf(line) || (above && isBareAnchor(above.text))) first = line;
    if (!first || above?.page !== line.page || fieldOf(line) || above.cell || isJustUnder(above, line)) continue;
    const headsColumn = overlapsDown(first, line) && line.left > first.right && line.ink === first.ink;
    if (!headsColumn) jumps += line.ink === first.ink ? 1 : 2;
  }
  return jumps;
}

/** The lines that geometry puts in one field, and the file in another. */
function disagreementsOf(lines: readonly PrintedLine[], pieces: readonly Piece[]): PrintedLine[] {
  const places = new Map(pieces.toSorted(inFileOrder).map((piece, place) => [piece, place]));
  const anchorsBefore = [0];
  for (const piece of places.keys()) anchorsBefore.push((anchorsBefore.at(-1) ?? 0) + (fieldOf(piece) ? 1 : 0));
  /** The same for all pieces of one value. */
  const ownerOf = (piece: Piece | undefined): number | undefined =>
    anchorsBefore[(places.get(piece as Piece) ?? NaN) + 1];
  return lines.filter((line, index) => {
    const above = lines[index - 1];
    if (!above || above.page !== line.page || fieldOf(line) || isSectionTitle(line.text)) return false;
    const before = partsOf(above).at(-1);
    const after = partsOf(line)[0];
    if (!before || !after || isTagged(before) !== isTagged(after)) return false;
    // Browsers draw floats and positioned boxes out of turn, so the order of drawing is not believed against a plain
    // next line.
    const isPlainlyNext = line.baseline > above.baseline && overlapsAcross(before, after);
    if (isPlainlyNext && !isTagged(after)) return false;
    const first = ownerOf(before);
    const second = ownerOf(after);
    return first !== undefined && second !== undefined && first !== second;
  });
}

/** For each piece, the one that has its field's anchor. */
function anchorsOfPieces(lines: readonly Piece[]): Map<Piece, Piece | undefined> {
  const anchors = new Map<Piece, Piece | undefined>();
  let anchor: Piece | undefined;
  for (const line of lines) {
    if (fieldOf(line)) anchor = partsOf(line)[0];
    for (const part of partsOf(line)) anchors.set(part, anchor);
  }
  return anchors;
}

function warnOfNearTies(lines: readonly PrintedLine[], runnersUp: readonly PrintedLine[][]): void {
  const chosen = anchorsOfPieces(lines);
  for (const other of runnersUp.map(anchorsOfPieces)) {
    const moves = (line: Piece | undefined): boolean =>
      line !== undefined && partsOf(line).some((part) => other.get(part) !== chosen.get(part));
    for (const [index, line] of lines.entries())
      if (moves(line) && !moves(lines[index - 1])) warnOfPiece(line, NEAR_TIE);
  }
}

function entriesOf(lines: readonly PrintedLine[]): PrintedLine[][] {
  const entries: PrintedLine[][] = [[]];
  for (const line of lines) {
    if (fieldOf(line) === FIELD['ENTRY ID']) entries.push([]);
    entries.at(-1)?.push(line);
  }
  return entries;
}

/**
 * A file is ordered page by page, and so cannot show that a sidebar and the text beside it both go on across a break.
 * Where geometry has soundly read an entry that way, its reading stands.
 */
function withColumnsOverBreaks(stated: readonly PrintedLine[], placed: readonly PrintedLine[]): PrintedLine[] {
  const turnsBack = (entry: readonly Piece[]): boolean =>
    entry.some(({ page }, at) => page < (entry[at - 1]?.page ?? 0));
  const sound = entriesOf(placed).filter((entry) => turnsBack(entry) && faultsOf(entry) === 0);
  const byFirstPiece = new Map(sound.map((entry) => [entry.flatMap(partsOf)[0], entry]));
  return entriesOf(stated).flatMap((entry) => {
    const pieces = new Set(entry.flatMap(partsOf));
    const other = byFirstPiece.get([...pieces][0]);
    const otherPieces = other?.flatMap(partsOf) ?? [];
    return other && otherPieces.length === pieces.size && otherPieces.every((one) => pieces.has(one)) ? other : entry;
  });
}

/**
 * Checks the order that geometry found against the file's own. The one that breaks the grammar less often is right, and
 * then the one whose values jump about less. If they tie, tags lead geometry, and geometry leads the order of
 * drawing. Each line on which they disagree then gets a warning. Where the file's order is no witness, `runnersUp`
 * gives the orders that geometry nearly chose.
 */
export function checkedAgainstFileOrder(
  lines: PrintedLine[],
  pieces: readonly Piece[],
  runnersUp: () => PrintedLine[][] = () => [],
): PrintedLine[] {
  const byGeometry = faultsOf(lines);
  const isInFileOrder = lines
    .flatMap(partsOf)
    .every((piece, index, all) => inFileOrder(all[index - 1] ?? piece, piece) <= 0);
  if (byGeometry === 0 && isInFileOrder) return lines;
  const stated = linesInFileOrder(pieces, lines);
  const byFile = faultsOf(stated);
  if (byFile < byGeometry) return withColumnsOverBreaks(withLimits(stated), lines);
  if (byFile > byGeometry) warnOfNearTies(lines, runnersUp());
  const disputed = byFile === byGeometry ? disagreementsOf(lines, pieces) : [];
  if (disputed.length === 0) return lines;
  const jumpsSaved = jumpsOf(lines) - jumpsOf(stated);
  if (jumpsSaved > 0) return withLimits(stated);
  const tagsLead = disputed.every(isTagged) && jumpsSaved === 0;
  const disputedPieces = new Set(disputed.map((line) => partsOf(line)[0]));
  if (tagsLead) {
    for (const line of stated) if (disputedPieces.has(partsOf(line)[0])) warnOfPiece(line, BY_TAGS);
    return withLimits(stated);
  }
  const linesOfPieces = new Map(lines.flatMap((line) => partsOf(line).map((part) => [part, line])));
  for (const line of disputed) warnOfPiece(line, DISPUTED);
  // The line itself may end as a heading or as closing matter, so the value that may have lost it is marked too.
  for (const [index, line] of stated.entries()) {
    const above = stated[index - 1];
    const host =
      above &&
      disputedPieces.has(partsOf(line)[0]) &&
      (isJustUnder(above, line) || line.ink === above.ink || (typeof line.tag === 'object' && !line.tag.heading)) &&
      linesOfPieces.get(partsOf(above)[0] ?? above);
    if (host) warnOfPiece(host, 'The PDF’s own order goes on with the line below this one, which was read elsewhere.');
  }
  return lines;
}
