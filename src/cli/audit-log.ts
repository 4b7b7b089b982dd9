import { appendFile } from 'node:fs/promises';
import type { CheckedDocument } from '../core/checked.ts';
import { printable, toSafeJson } from '../reports/escape.ts';
import { failedTo } from './usage.ts';

export const appendToLog = (path: string, lines: string): Promise<void> =>
  appendFile(path, lines).catch(failedTo(`write to ${path}`));

/** Section 07 of the specification: every denied access is logged. */
export async function logDenials(documents: readonly CheckedDocument[], path: string | undefined): Promise<void> {
  const time = new Date().toISOString();
  const events = documents.flatMap(({ name, sha256, records }) =>
    records
      .filter(({ verdict }) => verdict === 'denied')
      .map(({ id, accessClass }) => ({
        time,
        event: 'access-denied',
        file: name,
        sha256,
        record_id: id,
        access_class: accessClass,
      })),
  );
  for (const { file, record_id, access_class } of events) {
    console.error(
      printable(
        `aurigent: ACCESS_VIOLATION: denied ${record_id ?? 'a record'} (${access_class ?? 'unclassified'}) in ${file}`,
      ),
    );
  }
  if (path !== undefined) await appendToLog(path, events.map((event) => `${toSafeJson(event)}\n`).join(''));
}
