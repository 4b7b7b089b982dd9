import type { Report } from '../core/report.ts';
import { toSafeJson } from './escape.ts';

const [OPENING, CLOSING] = ['{\n  "documents": [', '\n  ]\n}'];

/** The report a document at a time: a large archive's is longer than a string can be. */
export function* jsonPieces({ documents, ...head }: Report): Generator<string> {
  yield `${toSafeJson(head, 2).slice(0, -2)},${OPENING.slice(1)}`;
  for (const [index, document] of documents.entries()) {
    if (index > 0) yield ',';
    // Wrapped as it will stand, so that it comes out indented.
    yield toSafeJson({ documents: [document] }, 2).slice(OPENING.length, -CLOSING.length);
  }
  yield `${CLOSING}\n`;
}

export const toJson = (report: Report): string => [...jsonPieces(report)].join('');
