import type { Source } from '../../core/text/source.ts';
import { lendColons } from '../document/bare-labels.ts';
import { sourceFromBlocks } from '../document/index.ts';
import type { Deadline } from '../reader.ts';
import { findBreaks, type BrokenLine } from './paragraphs/breaks.ts';
import { toBlocks } from './paragraphs/unwrap.ts';
import { NEAR_TIES } from './regions/bands.ts';
import { contentOf } from './regions/content.ts';
import { inReadingOrder } from './regions/order.ts';
import { setBoxAside } from './regions/side-boxes.ts';
import { stack } from './regions/stack.ts';
import { joinWrappedLabels } from './regions/wrapped-labels.ts';
import { commonest } from './statistics.ts';
import { lendAnchors } from '../document/mistyped-labels.ts';
import { warnOfOddLines } from './structure/template.ts';
import { TaggedTables } from './structure/tagged-tables.ts';
import { checkedAgainstFileOrder } from './structure/witness.ts';
import type { Piece } from './model.ts';
import type { ReadPage } from './text/page.ts';

/** What each stage made of the pages. Only `source` is needed to check a file: the rest is for finding a misread. */
export interface Stages {
  lines: BrokenLine[];
  source: Source;
}

/** A font may draw the keyboard's hyphen and U+2010 with one glyph, and call it the latter. Every record has the former. */
function restoreHyphens(pieces: readonly Piece[]): void {
  if (pieces.some(({ text }) => /\bAR-\d/.test(text)) || !pieces.some(({ text }) => /\bAR\u2010\d/.test(text))) return;
  for (const piece of pieces) piece.text = piece.text.replaceAll('\u2010', '-');
}

/** From pieces of text on pages to the lines that a person reads. */
export async function layOut(read: readonly ReadPage[], deadline: Deadline): Promise<Stages> {
  const all = read.flatMap(({ pieces }) => pieces);
  restoreHyphens(all);
  const lent = lendColons(all);
  lendAnchors(all);
  const textSize =
    commonest(
      all,
      ({ ink }) => ink.size,
      ({ text }) => text.length,
    ) ?? 10;
  const content = contentOf(read, textSize);
  const sheet = stack(content.pages, textSize);
  // Again, for the labels that a page break parts. From here on, a whole label is one piece.
  const pieces = joinWrappedLabels(sheet.pieces);
  for (const piece of pieces) piece.parts = [piece];
  const tables = new TaggedTables(pieces);
  const orderedBy = (bias = 0): ReturnType<typeof inReadingOrder> =>
    inReadingOrder(tables.pieces, sheet, deadline, bias);
  const byGeometry = orderedBy();
  const sideBoxes = byGeometry.sideBoxes.map((box) => tables.unfolded(box));
  const boxed = new Set(sideBoxes.flat());
  const ordered = checkedAgainstFileOrder(
    tables.withCells(byGeometry.lines),
    pieces.filter((piece) => !boxed.has(piece)),
    () => NEAR_TIES.map((bias) => tables.withCells(orderedBy(bias).lines)),
  );
  const setAside = [...content.setAside, ...sideBoxes.map((box) => setBoxAside(box, ordered))];
  const lines = findBreaks(ordered, sheet);
  warnOfOddLines(lines);
  const source = sourceFromBlocks(await toBlocks(lines, (content.pages[0]?.width ?? 0) / 2), setAside, lent);
  source.findings.push(...content.findings);
  source.overlays = read.flatMap(({ number, stamps }) =>
    stamps.filter(Boolean).map((text) => ({ text, page: number })),
  );
  source.hiddenAreas = content.hiddenAreas;
  return { lines, source };
}
