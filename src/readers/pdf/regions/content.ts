import { findAnchor } from '../../../core/record/anchors.ts';
import { areaOf, type PageArea } from '../../../core/text/printed.ts';
import type { ReaderFinding, SetAside } from '../../../core/text/source.ts';
import { overlapsDown, type Page, type Piece, type Stroke } from '../model.ts';
import type { ReadPage } from '../text/page.ts';
import { contentsOf } from './contents.ts';
import { footnotesOf } from './footnotes.ts';
import { furnitureOf } from './furniture.ts';
import { lineNumbersOf } from './line-numbers.ts';
import { piecesOf, toRows, type Row } from './rows.ts';
import { isMostlyPicture } from './scans.ts';
import { setAsideOf } from './set-aside.ts';
import { drawnSideBoxesOf, setBoxAside } from './side-boxes.ts';
import { watermarksOf } from './watermarks.ts';
import { joinWrappedLabels } from './wrapped-labels.ts';

export interface Content {
  pages: Page[];
  setAside: SetAside[];
  hiddenAreas: PageArea[];
  findings: ReaderFinding[];
}

const without = (page: Page, removed: ReadonlySet<Piece>): Page => ({
  ...page,
  pieces: page.pieces.filter((piece) => !removed.has(piece)),
});
const distanceFrom = (y: number, pieces: readonly Piece[]): number =>
  pieces.reduce((nearest, { top, bottom }) => Math.min(nearest, Math.max(top - y, y - bottom)), Infinity);

/** On one page. The first ones already give the warning, and each costs a search of the page. */
const MOST_HIDDEN = 500;
/** A running head or foot, and the lines next to it. */
const ROWS_AT_A_BREAK = 6;

/** Hands each hidden piece to the visible one that it follows, so that a finding can say where it was, and returns them. */
function attachHidden(page: Page, read: readonly ReadPage[], index: number): Piece[] {
  const { hidden = [], clipped = [] } = read[index] ?? {};
  if (hidden.length + clipped.length === 0) return [];
  // A line that a page break cuts through is drawn on both pages, and seen on one.
  const rowsOf = (other: number): Row[] => toRows(read[other]?.pieces ?? []);
  const atBreaks = piecesOf([
    ...rowsOf(index - 1).slice(-ROWS_AT_A_BREAK),
    ...rowsOf(index + 1).slice(0, ROWS_AT_A_BREAK),
  ]);
  const isCopy = (piece: Piece): boolean =>
    [...atBreaks, ...(read[index]?.pieces ?? []).filter((other) => overlapsDown(other, piece))]
      .map(({ text }) => text)
      .join(' ')
      .includes(piece.text);
  const inOrder = page.pieces.toSorted((a, b) => a.baseline - b.baseline);
  const isCutOff = (piece: Piece): boolean =>
    page.pieces.some(
      ({ baseline, right }) =>
        Math.abs(baseline - piece.baseline) < 1 && Math.abs(piece.left - right) < piece.ink.size / 2,
    );
  const unseen = [...hidden, ...clipped].slice(0, MOST_HIDDEN).filter((one) => !isCopy(one) || isCutOff(one));
  for (const piece of unseen) {
    const host = inOrder.findLast(({ top, left }) => top < piece.baseline && left <= piece.left + 1) ?? inOrder[0];
    const isBeside = host && Math.abs(piece.baseline - host.baseline) < 2 * host.ink.size;
    if (host && (isBeside || findAnchor(piece.text))) (host.hidden ??= []).push(piece.text);
  }
  return unseen;
}

const LONGEST_STAMP = 160;

function findingsOf(page: ReadPage, content: Page, all: readonly ReadPage[]): ReaderFinding[] {
  const { number, findings, slanted } = page;
  const found = [...findings];
  if (isMostlyPicture(page, content, all)) {
    found.push({
      code: 'PAGE_WITHOUT_TEXT',
      page: number,
      message: `Page ${number} is ${content.pieces.length > 0 ? 'mostly a picture' : 'a picture with no text'}. Whatever the picture shows was not read.`,
    });
  }
  // Counts different words only: a tiled watermark is long too, but repeats itself.
  if (new Set(slanted.split(/\s/)).size * 6 > LONGEST_STAMP) {
    found.push({
      code: 'LAYOUT_UNCERTAIN',
      page: number,
      message: `A long text on page ${number} runs at an angle to the rest, and was set aside.`,
    });
  }
  return found;
}

/** The border of a side box, or the rule of a header, a footer or the footnotes. It must not end a body. */
function belongsToSetAside(
  { left, right, y, kind }: Stroke,
  page: Page,
  { around, footnotes, boxes }: { around: Piece[]; footnotes: Piece[]; boxes: Piece[][] },
  textSize: number,
): boolean {
  const isNarrowBorder = kind !== 'rule' && right - left < page.width / 2;
  return (
    (isNarrowBorder && boxes.some(([first]) => first && first.left > left && first.right < right)) ||
    distanceFrom(y, footnotes) < textSize ||
    distanceFrom(y, around) <= Math.min(2 * textSize, distanceFrom(y, page.pieces))
  );
}

/** Parts what belongs to the record from the page furniture around and across it. */
export function contentOf(read: readonly ReadPage[], textSize: number): Content {
  const watermarks = new Set(read.flatMap((page) => watermarksOf(page, textSize)));
  const lineNumbers = new Set(lineNumbersOf(read));
  const unmarked = read.map((page) => ({
    ...page,
    pieces: joinWrappedLabels(without(without(page, watermarks), lineNumbers).pieces),
  }));
  const furniture = furnitureOf(unmarked, textSize);
  const content: Content = { pages: [], setAside: [], hiddenAreas: [], findings: [] };
  for (const [index, original] of read.entries()) {
    const all = unmarked[index] ?? original;
    const text = without(all, furniture);
    const contents = contentsOf(text);
    const footnotes = footnotesOf(text, textSize);
    const boxes = drawnSideBoxesOf(text);
    const page = without(text, new Set([...contents, ...footnotes, ...boxes.flat()]));
    for (const box of boxes) content.setAside.push(setBoxAside(box, page.pieces));
    const heads = all.pieces.filter((piece) => furniture.has(piece));
    const around = [...heads, ...footnotes];
    page.strokes = page.strokes.filter(
      (stroke) => !belongsToSetAside(stroke, page, { around, footnotes, boxes }, textSize),
    );
    for (const piece of attachHidden(page, read, index)) content.hiddenAreas.push(...piece.printed.map(areaOf));
    const among = (pieces: ReadonlySet<Piece>): Piece[] => original.pieces.filter((piece) => pieces.has(piece));
    const setAside: SetAside[] = [
      setAsideOf(contents, 'contents'),
      ...toRows(heads).map((row) => setAsideOf(row.pieces, 'furniture')),
      setAsideOf(footnotes, 'footnote'),
      ...among(watermarks).map((piece) => setAsideOf([piece], 'watermark')),
      setAsideOf(among(lineNumbers), 'line numbers'),
      { text: original.slanted, page: page.number, reason: 'watermark' },
    ];
    for (const one of setAside) if (one.text !== '') content.setAside.push(one);
    content.findings.push(...findingsOf(original, text, read));
    content.pages.push(page);
  }
  return content;
}
