// A source without the lines that a house style leaves out. Its other lines keep their numbers.
import type { Span } from '../parse/scan.ts';
import { lastAtOrBefore, lineStartAt, lineStartsOf } from '../text/locator.ts';
import { areaOf, spansBetween } from '../text/printed.ts';
import { endsSentence } from '../text/sentences.ts';
import type { SetAside, Source } from '../text/source.ts';
import type { StyledLine } from './styled-lines.ts';

const NEARBY = 40;

/** What goes with a line: the space after it or, where it stood in the middle of a sentence, the paragraph's break too. */
function withItsSpacing(text: string, { start, end }: Span): Span {
  const opensLine = lineStartAt(text, start) === start;
  const endsLine = end === text.length || text[end] === '\n';
  if (!opensLine) return { start: start - Number(text[start - 1] === ' '), end };
  if (!endsLine) return { start, end: end + Number(text[end] === ' ') };
  const hasBlankAbove = text[start - 2] === '\n';
  const hasBlankBelow = text[end + 1] === '\n';
  const next = Math.min(text.length, end + 1 + Number(hasBlankBelow));
  const above = text.slice(Math.max(0, start - NEARBY), start).trimEnd();
  const interrupts = !endsSentence(above) && /\p{Ll}/u.test(text.charAt(next));
  if (interrupts) return { start: start - Number(hasBlankAbove), end: next };
  return { start, end: hasBlankAbove ? next : Math.min(text.length, end + 1) };
}

/** Each cut knows how much was cut up to its end. */
function cutsFor(text: string, lines: readonly Span[]): (Span & { removed: number })[] {
  const cuts: ReturnType<typeof cutsFor> = [];
  for (const line of lines) {
    const { start: wanted, end } = withItsSpacing(text, line);
    const last = cuts.at(-1);
    const start = Math.max(wanted, last?.end ?? 0);
    cuts.push({ start, end, removed: (last?.removed ?? 0) + end - start });
  }
  return cuts;
}

export function styledSource(source: Source, lines: readonly StyledLine[]): Source {
  const ignored = lines.filter(({ kind }) => kind === 'ignore');
  const cuts = cutsFor(source.text, ignored);
  const cutAt = (offset: number) => cuts[lastAtOrBefore(cuts, offset, ({ start }) => start)];
  const isKept = (offset: number): boolean => offset >= (cutAt(offset)?.end ?? 0);
  const moved = (offset: number): number => Math.max(offset, cutAt(offset)?.end ?? 0) - (cutAt(offset)?.removed ?? 0);
  const withMovedOffset = <One extends { offset?: number }>(one: One): One =>
    one.offset === undefined ? one : { ...one, offset: moved(one.offset) };
  const withMovedKeys = <Value>(entries: Iterable<[number, Value]>): Map<number, Value> =>
    new Map([...entries].filter(([offset]) => isKept(offset)).map(([offset, value]) => [moved(offset), value]));

  const kept = [...cuts, { start: Infinity }].map(({ start }, at) => source.text.slice(cuts[at - 1]?.end ?? 0, start));
  const closings = lines.filter(({ kind }) => kind === 'closing').map(({ start }) => moved(start));
  const joined = kept.join('');
  // A closing line of print may stand within a paragraph.
  const text = [...closings, Infinity]
    .map((start, at) => joined.slice(closings[at - 1] ?? 0, start).replace(/ $/, start === Infinity ? ' ' : '\n'))
    .join('');
  const leftOut = ignored.map(({ start, end }): SetAside => {
    const areas = spansBetween(source.printed, start, end).map(areaOf);
    return { text: '', page: areas[0]?.page ?? null, reason: 'house style', areas };
  });
  return {
    ...source,
    text,
    lineStarts: lineStartsOf(source.text).map(moved),
    dividers: new Map([...withMovedKeys(source.dividers), ...closings.map((start) => [start, 'closing'] as const)]),
    pages: source.pages.map(withMovedOffset),
    hidden: source.hidden.map(withMovedOffset),
    findings: source.findings
      .filter(({ offset, code }) => offset === undefined || code !== 'LAYOUT_UNCERTAIN' || isKept(offset))
      .map(withMovedOffset),
    setAside: [...source.setAside.map(withMovedOffset), ...leftOut],
    outsideLinks: withMovedKeys(source.outsideLinks),
    listed: new Set([...source.listed].filter(isKept).map(moved)),
    printed: source.printed
      .filter(({ start }) => isKept(start))
      .map((span) => ({ ...span, start: moved(span.start), end: moved(span.end) })),
  };
}
