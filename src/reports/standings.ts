// Where each RECORD ID of a report stands. A report may be from an earlier release, or joined from several.
import { ACCESS_CLASSES, handledAs, isAccessClass, type Classes } from '../core/access/classes.ts';
import { standingOf, type Copy, type Standing } from '../core/chain/standing.ts';
import { groupedBy } from '../core/grouping.ts';
import type { DocumentReport, Extraction, RecordReport, Report } from '../core/report.ts';

export interface ReportedCopy extends Copy {
  document: DocumentReport;
  record: RecordReport;
}

export const conforms = ({ verdict }: RecordReport): boolean => verdict === 'accepted' || verdict === 'superseded';

/** The copies of one batch already share their classes. A report may also be older, or joined from several. */
function classesOfId(record: RecordReport): Classes {
  const { class_is_own, access_class, verdict } = record;
  return class_is_own || access_class === null || verdict === 'withheld' ? [] : [handledAs(record)];
}

function asCopy(document: DocumentReport, record: RecordReport): ReportedCopy {
  const extraction = conforms(record) ? (record.extraction as Extraction | null) : null;
  return {
    document,
    record,
    classes: [handledAs(record)],
    classesOfId: classesOfId(record),
    content: extraction && { extraction },
  };
}

/** A report does not say what its system was authorized for, but it shows where that was not enough. */
const isBarred = ({ record, classesOfId, content }: ReportedCopy): boolean =>
  record.verdict === 'denied'
    ? classesOfId.length > 0 && isAccessClass(record.access_class ?? '')
    : conforms(record) && !content;

export function standingsIn({ documents }: Report): Map<string, Standing<ReportedCopy>> {
  const copies = documents.flatMap((document) => document.records.map((record) => asCopy(document, record)));
  const byId = groupedBy(
    copies.filter(({ record }) => record.id !== null),
    ({ record }) => record.id ?? '',
  );
  return new Map([...byId].map(([id, own]) => [id, standingOf(own, own.some(isBarred) ? [] : ACCESS_CLASSES)]));
}
