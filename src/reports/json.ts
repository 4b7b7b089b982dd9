import type { DocumentReport, Report } from '../core/report.ts';
import { toSafeJson } from './escape.ts';

const RECORDS_A_PIECE = 16;
const AROUND_DOCUMENTS = ['{\n  "documents": [', '\n  ]\n}'] as const;
const AROUND_RECORDS = [
  `${AROUND_DOCUMENTS[0]}\n    {\n      "records": [`,
  `\n      ]\n    }${AROUND_DOCUMENTS[1]}`,
] as const;

/** A part of the report is written wrapped as it will stand, so that it comes out indented. */
const unwrapped = (wrapped: object, [opening, closing]: readonly [string, string]): string =>
  toSafeJson(wrapped, 2).slice(opening.length, -closing.length);

function* piecesOf(document: DocumentReport): Generator<string> {
  const { records, ...head } = document;
  const first = unwrapped({ documents: [{ ...head, records: records.slice(0, RECORDS_A_PIECE) }] }, AROUND_DOCUMENTS);
  if (records.length <= RECORDS_A_PIECE) return yield first;
  const closing = AROUND_RECORDS[1].slice(0, -AROUND_DOCUMENTS[1].length);
  yield first.slice(0, -closing.length);
  for (let index = RECORDS_A_PIECE; index < records.length; index += RECORDS_A_PIECE) {
    yield ',';
    yield unwrapped({ documents: [{ records: records.slice(index, index + RECORDS_A_PIECE) }] }, AROUND_RECORDS);
  }
  yield closing;
}

/** The report a few records at a time: a large archive's is longer than a string can be, and short strings are faster. */
export function* jsonPieces({ documents, ...head }: Report): Generator<string> {
  yield `${toSafeJson(head, 2).slice(0, -2)},${AROUND_DOCUMENTS[0].slice(1)}`;
  for (const [index, document] of documents.entries()) {
    if (index > 0) yield ',';
    yield* piecesOf(document);
  }
  yield `${documents.length > 0 ? AROUND_DOCUMENTS[1] : ']\n}'}\n`;
}

export const toJson = (report: Report): string => [...jsonPieces(report)].join('');
