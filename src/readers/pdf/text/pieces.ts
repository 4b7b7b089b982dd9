import { quote } from '../../../core/wording.ts';
import { anchorAt } from '../../../core/record/anchors.ts';
import { hasTouchingBullet } from '../../document/markers.ts';
import { warnOfPiece, type Glyph, type Piece } from '../model.ts';
import { commonest, greatest } from '../statistics.ts';
import { withAccentsComposed } from './accents.ts';
import { Gaps, anchorOpens, gapBetween, isMarker } from './gaps.ts';
import { IDENTITY, type Matrix } from './geometry.ts';
import { ASCENT, DESCENT, printedOf } from './printed.ts';
import { onBaselines, toRuns, withoutOverprint } from './runs.ts';
import { withScriptsAttached } from './scripts.ts';
import { spellOut } from './spelling.ts';
import { toWords, type Word } from './words.ts';

/** In ems. A dash or a number with less after it is part of the text. */
const GAP_AFTER_MARKER = 0.45;

/** Justifying widens the space after a dash as much as the others of its line. */
const WIDER_THAN_A_SPACE = 1.2;

function standsApart([marker, first, second]: readonly Word[]): boolean {
  const gap = gapBetween(marker, first);
  const space = gapBetween(first, second);
  return gap > GAP_AFTER_MARKER && !(gap < WIDER_THAN_A_SPACE * space && space < WIDER_THAN_A_SPACE * gap);
}

/** One run may hold several pieces, such as a label and its value in the next cell. */
const drawnAt = ({ run, glyphs }: Word): number => run.order + Math.max(0, run.glyphs.indexOf(glyphs[0] as Glyph));

function toPiece(all: readonly Word[], page: number, back: Matrix): Piece | undefined {
  const listItem =
    all.length > 1 &&
    isMarker(all[0]?.text ?? '') &&
    (!/^[\w(–—-]/.test(all[0]?.text ?? '') || standsApart(all) || anchorOpens(all, 1));
  const words = listItem && anchorOpens(all, 1) ? all.slice(1) : all;
  const first = words[0];
  const last = words.at(-1);
  const firstGlyph = first?.glyphs[0];
  const lastGlyph = last?.glyphs.at(-1);
  if (!first || !last || !firstGlyph || !lastGlyph) return undefined;
  const { text, warning } = spellOut(words);
  const labelWords = anchorAt(text) ? words.findIndex((word) => word.text.includes(':')) + 1 : 0;
  const valueWords = labelWords < words.length ? words.slice(labelWords) : words;
  const ink =
    commonest(
      valueWords,
      ({ glyphs }) => glyphs[0]?.ink,
      ({ glyphs }) => glyphs.length,
    ) ?? firstGlyph.ink;
  const { baseline } = (valueWords.find(({ glyphs }) => glyphs[0]?.ink === ink) ?? first).run;
  const tag = words.find(({ glyphs }) => glyphs[0]?.tag !== 'artifact')?.glyphs[0]?.tag ?? firstGlyph.tag;
  // A list’s markers may be drawn apart from its text.
  const opening = (isMarker(first.text) && words[1]) || first;
  const piece: Piece = {
    text,
    page,
    baseline,
    left: first.left,
    right: greatest(words, ({ right }) => right),
    top: baseline - ASCENT * ink.size,
    bottom: baseline + DESCENT * ink.size,
    ink,
    firstInk: firstGlyph.ink,
    lastInk: lastGlyph.ink,
    bold: words.every(({ glyphs, run }) => run.overprinted || glyphs[0]?.ink.bold),
    firstWordWidth: first.right - first.left,
    indent: listItem ? 0 : first.spacesBefore,
    endsWithSpace: last.spacesAfter > 0,
    listItem: listItem || hasTouchingBullet(text),
    order: typeof tag === 'object' ? tag.order : drawnAt(opening),
    tag,
    printed: printedOf(words, text, page, back),
    findings: warning === undefined ? undefined : [{ code: 'LAYOUT_UNCERTAIN', message: warning }],
  };
  const misspelt = words.find(({ glyphs }) => glyphs.some((glyph) => glyph.doubtful));
  if (misspelt)
    warnOfPiece(
      piece,
      `The PDF’s font gives two different glyphs the same character, so ${quote(misspelt.text)} may be misspelt. Compare it with the original.`,
      'UNREADABLE_CHARACTERS',
    );
  return piece;
}

/** Level glyphs to pieces of lines: words are found, and then joined wherever only a space parts them. */
export function toPieces(glyphs: readonly Glyph[], page: number, back = IDENTITY): Piece[] {
  const drawsSpaces = glyphs.filter(({ text }) => text === ' ').length > glyphs.length / 60;
  const baselines = onBaselines(withScriptsAttached(toRuns(withAccentsComposed(glyphs)))).map(withoutOverprint);
  const wordsOf = toWords(baselines.flat(), drawsSpaces);
  const lines = baselines.map((runs) => runs.flatMap((run) => wordsOf.get(run) ?? []).sort((a, b) => a.left - b.left));
  const gaps = new Gaps(lines, drawsSpaces);
  return lines.flatMap((words) => {
    const pieces: Piece[] = [];
    for (let start = 0, index = 1; start < words.length; index++) {
      if (!gaps.partsAt(words, start, index)) continue;
      const piece = toPiece(words.slice(start, index), page, back);
      if (piece) pieces.push(piece);
      start = index;
    }
    return pieces;
  });
}
