import {
  ACCESS_CLASSES,
  handledAs,
  isAccessClass,
  strictest,
  unionOf,
  type AccessClass,
  type Classes,
} from '../core/access/classes.ts';
import { standingOf, type Copy } from '../core/chain/standing.ts';
import { groupedBy } from '../core/grouping.ts';
import type { FindingCode } from '../core/findings/registry.ts';
import type { DocumentReport, Extraction, RecordReport, Report } from '../core/report.ts';
import { toSafeJson } from './escape.ts';

/** A line of the index feed: one entry of the active set. */
export interface FeedEntry {
  id: string;
  handled_as: AccessClass;
  record: Extraction['record'];
  entry: Extraction['entry'][number];
  file: string;
  sha256: string | null;
  warnings: FindingCode[];
}

interface ReportedCopy extends Copy {
  document: DocumentReport;
  record: RecordReport;
}

const warningsOf = ({ document, record }: ReportedCopy): FindingCode[] =>
  [...document.findings, ...record.findings].flatMap(({ code, severity }) => (severity === 'warning' ? code : []));

const conforms = ({ verdict }: RecordReport): boolean => verdict === 'accepted' || verdict === 'superseded';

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

function entriesOf(copies: readonly ReportedCopy[]): FeedEntry[] {
  const { active, conflicts, classes } = standingOf(copies, copies.some(isBarred) ? [] : ACCESS_CLASSES);
  const extraction = active?.content?.extraction;
  if (!active || !extraction) return [];
  const disputes = conflicts.flatMap(({ copy }) => warningsOf(copy)).filter((code) => code === 'RECORD_CONFLICT');
  const warnings = [...new Set([...warningsOf(active), ...disputes])];
  const handled_as = strictest(unionOf(classes, active.classes));
  const { name: file, sha256 } = active.document;
  return extraction.entry.map((entry) => ({
    id: entry.id,
    handled_as,
    record: extraction.record,
    entry,
    file,
    sha256,
    warnings,
  }));
}

/** The entries of finalized records that are not superseded: of the latest version, and once however many copies came. */
export function activeEntries({ documents }: Report): FeedEntry[] {
  const copies = documents.flatMap((document) => document.records.map((record) => asCopy(document, record)));
  const byId = groupedBy(
    copies.filter(({ record }) => record.id !== null),
    ({ record }) => record.id,
  );
  return [...byId.values()].flatMap(entriesOf);
}

/** Some tools also end a line at U+2028 and U+2029. */
export const feedLineOf = (entry: FeedEntry): string =>
  `${toSafeJson(entry).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`;

export const toJsonl = (report: Report): string => activeEntries(report).map(feedLineOf).join('');
