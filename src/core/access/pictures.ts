import { classesIn, type CheckedDocument, type PartlyShown } from '../check/checked.ts';
import type { Span } from '../parse/scan.ts';
import { areaOf, type PageBox } from '../text/printed.ts';
import type { Source } from '../text/source.ts';
import { isAuthorized, unionOf, type AccessClass, type Classes } from './classes.ts';
import { overlapsAny } from './conceal.ts';

/**
 * What may be drawn of a PDF that holds a denied record: the pages that have text of other records and none of that
 * one. On those, what may repeat its text is covered: running heads, and what stands between two records.
 */
export function partlyShown(source: Source, denied: readonly Span[], concealed: readonly Span[]): PartlyShown {
  const pages = new Set(source.printed.filter((span) => !overlapsAny(concealed, span)).map(({ page }) => page));
  for (const span of source.printed) if (overlapsAny(denied, span)) pages.delete(span.page);
  // Text at an angle has no box to cover.
  for (const { page, areas } of source.setAside) if (page !== null && !areas?.length) pages.delete(page);
  const covered = [
    ...source.printed.filter((span) => overlapsAny(concealed, span)).map(areaOf),
    ...source.setAside.flatMap(({ areas = [] }) => areas),
    ...source.hiddenAreas,
  ];
  return { pages: [...pages], covered: covered.filter(({ page }) => pages.has(page)) };
}

/** Nothing is known about a page whose text could not be read, so it is RESTRICTED. */
export function classesOfPage(document: CheckedDocument, page: number): AccessClass[] {
  const { records, source } = document;
  const isUnread = source?.unreadPages === 'all' || source?.unreadPages.includes(page);
  const shown = classesIn({ ...document, records: records.filter(({ verdict }) => verdict !== 'denied') });
  return unionOf(shown, isUnread ? ['RESTRICTED'] : []);
}

/** A page's picture is record text. This gives the boxes to cover on it, or undefined if it may not be drawn at all. */
export function clearForDrawing(document: CheckedDocument, page: number, authorize: Classes): PageBox[] | undefined {
  const part = document.source?.partlyShown;
  if (!isAuthorized(classesOfPage(document, page), authorize) || (part && !part.pages.includes(page))) return undefined;
  return (part?.covered ?? []).filter((area) => area.page === page).map(({ box }) => box);
}

/** A file that is locked, damaged or over a limit cannot be drawn either. */
export const hasPages = ({ format, source, findings }: CheckedDocument): boolean =>
  format === 'pdf' && (source !== null || findings.some(({ code }) => code === 'NO_TEXT_LAYER'));
