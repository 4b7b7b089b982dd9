// A heading that is a class's name may head a part of a body, as “Internal” does beside “External”. It is then no marking.
import { anchorAt } from '../record/anchors.ts';
import { lastAtOrBefore, lineEndAt } from '../text/locator.ts';
import type { Source } from '../text/source.ts';
import { markingOf } from './marking-words.ts';

interface Section {
  title: string;
  headsProse: boolean;
  holdsFields: boolean;
}

const headingsOfSources = new WeakMap<Source['dividers'], number[]>();
const hasLowerCase = (text: string): boolean => /\p{Ll}/u.test(text);

/** The offsets of the headings after the first body's label. */
function headingsAfterBodyBegins(text: string, dividers: Source['dividers']): number[] {
  const known = headingsOfSources.get(dividers);
  if (known) return known;
  const firstBody = text.search(/^DEFINITION:/m);
  const headings = [...dividers].flatMap(([offset, kind]) =>
    kind === 'heading' && firstBody >= 0 && offset > firstBody ? offset : [],
  );
  headingsOfSources.set(dividers, headings);
  return headings;
}

function sectionAt(text: string, headings: readonly number[], index: number): Section | undefined {
  const start = headings[index];
  if (start === undefined) return undefined;
  const titleEnd = lineEndAt(text, start);
  const lines = text
    .slice(titleEnd, headings[index + 1])
    .split('\n')
    .filter((line) => line.trim() !== '');
  const [first = ''] = lines;
  return {
    title: text.slice(start, titleEnd),
    headsProse: hasLowerCase(first) && !anchorAt(first) && !markingOf(first),
    holdsFields: lines.some((line) => anchorAt(line)),
  };
}

/** Among a record's fields, prose under it is enough. Elsewhere, or in capitals, it needs a heading like it beside it. */
export function isSubheadingOfBody(
  { text, dividers }: Pick<Source, 'text'> & Partial<Pick<Source, 'dividers'>>,
  start: number,
  { isAmongFields = false } = {},
): boolean {
  if (dividers?.get(start) !== 'heading') return false;
  const headings = headingsAfterBodyBegins(text, dividers);
  const index = lastAtOrBefore(headings, start, (offset) => offset);
  const own = sectionAt(text, headings, index);
  if (!own?.headsProse || markingOf(own.title)?.form !== 'name' || own.title.includes('RESTRICTED')) return false;
  const isLikeIt = (other: Section | undefined): other is Section =>
    other?.headsProse === true && !markingOf(other.title) && hasLowerCase(other.title) === hasLowerCase(own.title);
  const above = sectionAt(text, headings, index - 1);
  const hasSibling =
    (isLikeIt(above) && !above.holdsFields) || (isLikeIt(sectionAt(text, headings, index + 1)) && !own.holdsFields);
  return hasSibling || (isAmongFields && hasLowerCase(own.title));
}
