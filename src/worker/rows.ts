import { strictest } from '../core/access/classes.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import type { FindingCode } from '../core/findings/registry.ts';
import type { Row } from './protocol.ts';

/** A document's lines in the batch table. They hold no record text beyond ID and classification. */
export function rowsOf(
  { name, findings, records }: CheckedDocument,
  document: number,
  disabled: readonly FindingCode[] = [],
): Row[] {
  const place = { document, file: name };
  if (records.length === 0) {
    const summary = findings[0]?.message ?? '';
    const nothing = { id: null, accessClass: null, handledAs: null, warnings: 0, codes: [] };
    return [{ ...place, ...nothing, record: 0, outcome: 'unreadable', errors: 1, summary }];
  }
  return records.map(({ id, accessClass, classes, verdict, findings: own }, record) => {
    const faults = [...findings, ...own].filter(
      ({ severity, code }) => severity !== 'info' && !disabled.includes(code),
    );
    const errors = faults.filter(({ severity }) => severity === 'error');
    const codes = [...new Set([...errors, ...faults].map(({ code }) => code))];
    return {
      ...place,
      record,
      id,
      accessClass,
      handledAs: strictest(classes),
      outcome: verdict,
      errors: errors.length,
      warnings: faults.length - errors.length,
      codes,
      summary: codes.join(', '),
    };
  });
}
