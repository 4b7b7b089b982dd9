import { FIELDS } from '../../../core/record/fields.ts';
import type { Glyph } from '../model.ts';

const DOT = /^[.·…_]$/;
/** More than an ellipsis has. */
const DOTS_OF_A_LEADER = 4;
const LABELS = FIELDS.map(({ anchor }) => anchor.replace(' ', ''));
const LONGEST_LABEL = 24;

interface Leader {
  start: number;
  end: number;
  dots: number;
}

/** Not every producer draws spaces, so the label is taken without them. */
function endsLabel(glyphs: readonly Glyph[], colon: number): boolean {
  const before = glyphs.slice(Math.max(0, colon - LONGEST_LABEL), colon).map(({ text }) => text);
  const letters = before.join('').replace(/[\s_]/g, '');
  return LABELS.some((label) => letters.endsWith(label));
}

function leaderAfter(glyphs: readonly Glyph[], colon: number, { y, ink }: Glyph): Leader {
  const leader = { start: colon + 1, end: colon + 1, dots: 0 };
  for (let glyph; (glyph = glyphs[leader.end]) && Math.abs(glyph.y - y) < ink.size / 2; leader.end++) {
    if (DOT.test(glyph.text)) leader.dots++;
    else if (glyph.text.trim() !== '') break;
  }
  return leader;
}

/** Takes out the rows of dots that lead the eye from a label to its value. */
export function withoutLeaders(glyphs: readonly Glyph[]): readonly Glyph[] {
  const leaders: Leader[] = [];
  for (const [index, glyph] of glyphs.entries()) {
    const leader = glyph.text === ':' ? leaderAfter(glyphs, index, glyph) : undefined;
    if (leader?.dots && endsLabel(glyphs, index)) leaders.push(leader);
  }
  // If two labels on the page have clear leaders, all do: a long label may leave room for only a dot or two.
  if (leaders.filter(({ dots }) => dots >= DOTS_OF_A_LEADER).length < 2) return glyphs;
  const dropped = new Set(leaders.flatMap(({ start, end }) => glyphs.slice(start, end)));
  return glyphs.filter((glyph) => !dropped.has(glyph));
}
