import type { CheckedDocument, CheckedRecord } from '../check/checked.ts';
import { rowsOf, type Row } from '../check/rows.ts';
import type { RecordComparison } from './agreement.ts';

/** The row of a record that has other files. Where they differ, the odd ones stand out, and not those that came later. */
export function comparedRow(
  row: Row,
  document: CheckedDocument,
  record: CheckedRecord,
  { agreement, isSettled, files, differences }: RecordComparison,
): Row {
  if (agreement !== 'differ' || isSettled)
    return { ...row, editions: { files: files.length, agreement, isOdd: false } };
  const edition = files.findIndex((file) => file.document === row.document && file.record === row.record);
  const isOdd = differences.some(({ odd }) => odd.length === 0 || odd.includes(edition));
  const editions = { files: files.length, agreement, isOdd };
  if (isOdd) return { ...row, editions, needsLook: record.extraction !== null };
  // Where no file is in force, the conflict is with the ledger, which the comparison does not show.
  if (!files.some(({ isInForce }) => isInForce)) return { ...row, editions };
  const [{ needsLook, summary, warnings } = row] = rowsOf({ ...document, records: [record] }, 0, ['RECORD_CONFLICT']);
  return { ...row, editions, needsLook, summary, warnings };
}
