import { strictest } from '../../core/access/classes.ts';
import { wholeExtraction, type CheckedDocument, type CheckedRecord } from '../../core/check/checked.ts';
import { confirmableIn } from '../../core/check/doubts.ts';
import { listOf } from '../../core/wording.ts';
import { note, type Change } from '../storage/change.ts';
import type { StoredVersion } from '../storage/format.ts';
import { relationOfVersions } from './fingerprint.ts';
import { StoredRecord, unconfirmedIn } from './stored-record.ts';

const doubtsOf = (document: CheckedDocument, record: CheckedRecord): string[] =>
  confirmableIn([...document.findings, ...record.findings]);

function hasValuesOf(version: StoredVersion, record: CheckedRecord): boolean {
  const extraction = wholeExtraction(record);
  return extraction !== undefined && relationOfVersions({ extraction, fingerprint: null }, version).kind === 'same';
}

export const withConfirmed = (version: StoredVersion, codes: readonly string[], time: string): StoredVersion => ({
  ...version,
  confirmed: { time, codes: [...new Set([...(version.confirmed?.codes ?? []), ...codes])] },
});

const describe = (file: string, codes: readonly string[]): string =>
  `Reading of ${file} confirmed by the user, in spite of ${listOf(codes)}`;

/** Logs that the user has confirmed a record's reading, and notes that on the stored version with the same values. */
export async function confirmCopy(change: Change, document: CheckedDocument, record: CheckedRecord): Promise<void> {
  const codes = doubtsOf(document, record);
  const stored = await StoredRecord.read(change.transaction, record.id ?? '');
  const same = stored.inForce.find(({ version }) => hasValuesOf(version, record))?.version;
  if (same) {
    stored.updateVersion(withConfirmed(same, codes, change.time));
    await stored.write(change.transaction);
    change.additions++;
  }
  note(change, 'changed', { id: record.id, accessClass: strictest(record.classes) }, describe(document.name, codes));
}

export async function confirmVersion(change: Change, id: string, number: number): Promise<void> {
  const stored = await StoredRecord.read(change.transaction, id);
  stored.requireAuthorized(change.policy);
  const version = stored.versions.find((one) => one.number === number);
  const codes = version ? unconfirmedIn(version) : [];
  if (!version || codes.length === 0) return;
  stored.updateVersion(withConfirmed(version, codes, change.time));
  await stored.write(change.transaction);
  change.additions++;
  note(change, 'changed', version, describe(version.file, codes));
}

/** The readings that were confirmed in this tab. They hold for records that are not stored, too. */
export class Confirmations {
  readonly #keys = new Set<string>();

  add({ sha256 }: CheckedDocument, record: number): void {
    this.#keys.add(`${sha256} ${record}`);
  }

  /** The documents with `isConfirmed` set. A stored version vouches for a copy with its values and no other doubts. */
  applyTo(
    documents: readonly CheckedDocument[],
    stored: ReadonlyMap<string, readonly StoredVersion[]> = new Map(),
  ): CheckedDocument[] {
    if (this.#keys.size + stored.size === 0) return [...documents];
    return documents.map((document) => {
      const isVouchedFor = (record: CheckedRecord): boolean =>
        (stored.get(record.id ?? '') ?? []).some(
          (version) =>
            hasValuesOf(version, record) &&
            doubtsOf(document, record).every((code) => version.confirmed?.codes.includes(code)),
        );
      const records = document.records.map((one, index) => {
        if (isVouchedFor(one)) return { ...one, isConfirmed: true };
        return this.#keys.has(`${document.sha256} ${index}`)
          ? { ...one, isConfirmed: true, isConfirmedInTab: true }
          : one;
      });
      return { ...document, records };
    });
  }
}
