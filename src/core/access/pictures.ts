import { classesIn, type CheckedDocument } from '../check/checked.ts';
import type { PageBox } from '../text/printed.ts';
import { isAuthorized, unionOf, type AccessClass, type Classes } from './classes.ts';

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
