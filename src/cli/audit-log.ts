import { appendFile } from 'node:fs/promises';
import { denialsIn, deniedClass } from '../core/access/denials.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { toSafeJson } from '../reports/escape.ts';
import { failedTo, warn } from './usage.ts';

export const appendToLog = (path: string, lines: string): Promise<void> =>
  appendFile(path, lines).catch(failedTo(`write to ${path}`));

/** Section 07 of the specification: every denied access is logged. */
export async function logDenials(documents: readonly CheckedDocument[], path: string | undefined): Promise<void> {
  const time = new Date().toISOString();
  const events = documents.flatMap((document) =>
    denialsIn(document).map((denial) => {
      const { name: file, sha256 } = document;
      const { id, accessClass, handledAs } = denial;
      warn(`ACCESS_VIOLATION: denied ${id ?? 'a record'} (${deniedClass(denial)}) in ${file}`);
      const record = { record_id: id, access_class: accessClass, handled_as: handledAs };
      return { time, event: 'access-denied', file, sha256, ...record };
    }),
  );
  if (path !== undefined) await appendToLog(path, events.map((event) => `${toSafeJson(event)}\n`).join(''));
}
