// Which records of a batch an export is to hold.
import type { CheckedDocument, CheckedRecord } from '../core/check/checked.ts';
import { comparisonsIn } from '../core/comparing/agreement.ts';
import type { Finding } from '../core/report.ts';

/** One record, with all of its files, or those that have an error or a warning. */
export type Scope = { document: number; record: number } | 'problems';

export type IsInScope = (document: CheckedDocument, record?: CheckedRecord) => boolean;

export function testOf(scope: Scope | undefined, documents: readonly CheckedDocument[]): IsInScope {
  if (scope === undefined) return () => true;
  if (scope === 'problems') {
    const isFault = ({ severity }: Finding): boolean => severity !== 'info';
    const comparisons = comparisonsIn(documents);
    return ({ findings }, record) =>
      [...findings, ...(record?.findings ?? [])].some(isFault) ||
      comparisons.get(record?.id ?? '')?.agreement === 'differ';
  }
  const chosen = documents[scope.document];
  const wanted = chosen?.records[scope.record];
  return (document, record) => (wanted?.id ? record?.id === wanted.id : document === chosen && record === wanted);
}

export const narrowedTo = (documents: readonly CheckedDocument[], isInScope: IsInScope): CheckedDocument[] =>
  documents.flatMap((document) => {
    const records = document.records.filter((record) => isInScope(document, record));
    const isKept = document.records.length === 0 ? isInScope(document) : records.length > 0;
    // The text holds the other records too.
    return isKept ? { ...document, records, source: null } : [];
  });
