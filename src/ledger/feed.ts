import { ACCESS_CLASSES, classOfValue, unionOf, type Classes } from '../core/access/classes.ts';
import { conflictFinding } from '../core/chain/copies.ts';
import { relationBetween } from '../core/chain/content.ts';
import type { CheckedDocument, CheckedRecord, PlacedValue } from '../core/check/checked.ts';
import type { Extraction } from '../core/report.ts';
import { reconcileWithLedger } from './reconcile.ts';
import { contentOfVersion } from './records/fingerprint.ts';
import { StoredRecord, isWaiting } from './records/stored-record.ts';
import type { LedgerSession } from './session/session.ts';
import type { ReadTransaction } from './storage/database.ts';
import type { StoredVersion } from './storage/format.ts';
import { allHeld } from './storage/rows.ts';

/** A stored version, and which of its entries are wanted. */
export interface WantedEntries {
  version: StoredVersion;
  isWanted: (entry: number) => boolean;
}

/** The lines of a stored version are not known. These keep its findings in the order that a file would give them. */
const placed = (value: string, path: string, column: number): PlacedValue => ({
  value,
  path,
  line: 1,
  column,
  page: null,
});

function asDocument({
  id,
  verdict,
  precedingId,
  date,
  uuids,
  findings,
  extraction,
  file,
  sha256,
  classes,
}: StoredVersion): CheckedDocument {
  const accessClass = extraction?.record.access_class ?? null;
  const markedAs = [classOfValue(accessClass)];
  const record: CheckedRecord = {
    id,
    accessClass,
    // Where the class came from another copy, the last step says so.
    classes: findings.some(({ code }) => code === 'CLASSIFICATION_MIXED') ? classes : markedAs,
    markedAs,
    isDraft: false,
    verdict,
    findings,
    extraction,
    links: {
      id: placed(id, 'record.id', 1),
      preceding: precedingId === null ? undefined : placed(precedingId, 'record.preceding_id', 2),
      date: date ?? undefined,
      uuids: uuids.map((uuid) => placed(uuid, 'record.signature_uuid', 3)),
    },
    classPlace: { line: 1, column: 4, page: null },
    firstLine: 1,
    lastLine: 1,
    lastValueLine: 1,
  };
  return { name: file, format: 'unknown', sha256, pdfa: null, findings: [], records: [record], source: null };
}

/** Stored versions as a batch would give them, with the warnings that the same last step gives them now. */
export async function asReconciled(
  ledger: LedgerSession,
  wanted: readonly WantedEntries[],
): Promise<CheckedDocument[]> {
  const documents = await reconcileWithLedger(
    ledger,
    wanted.map(({ version }) => asDocument(version)),
    { waits: true },
  );
  const disputed = await ledger.read(
    async (transaction) =>
      new Set((await allHeld(transaction)).flatMap((held) => (isWaiting(held) && held.conflict ? held.id : []))),
  );
  const conflicts = await ledger.read((transaction) =>
    Promise.all(
      wanted.map(async ({ version: { id } }) =>
        disputed.has(id) ? (await StoredRecord.read(transaction, id)).standing(ACCESS_CLASSES).conflicts : [],
      ),
    ),
  );
  return documents.map((document, index) => {
    const { version, isWanted } = wanted[index] as WantedEntries;
    const disputes = (conflicts[index] ?? []).slice(0, 1).map(({ fields }) => conflictFinding(fields));
    const records = document.records.map(({ extraction, classes, findings, ...record }) => ({
      ...record,
      classes: unionOf(classes, version.classes),
      findings: [...findings, ...disputes],
      extraction: extraction && { ...extraction, entry: extraction.entry.filter((_, entry) => isWanted(entry)) },
    }));
    return { ...document, records };
  });
}

/** Of a batch's active records, the IDs of those that the ledger has withdrawn, not chosen, or knows to be out of date. */
export async function overruledAmong(
  transaction: ReadTransaction,
  active: readonly { id: string; extraction: Extraction }[],
): Promise<string[]> {
  const overruled = await Promise.all(
    active.map(async ({ id, extraction }) => {
      const record = await StoredRecord.read(transaction, id);
      const standing = record.standing(ACCESS_CLASSES);
      const latest = standing.versions.at(-1)?.copies[0];
      if (!latest) return [];
      const { kind } = relationBetween({ extraction }, contentOfVersion(latest.version));
      if (kind === 'same') return standing.active ? [] : id;
      const isRetired = record.versions.some(
        (one) => one.retired && relationBetween({ extraction }, contentOfVersion(one)).kind === 'same',
      );
      return kind === 'later' && !isRetired ? [] : id;
    }),
  );
  return overruled.flat();
}

/** Of the IDs that a batch has only as rejected records, those that the ledger has in force, as after a mend. */
export async function activeAmong(
  transaction: ReadTransaction,
  ids: readonly string[],
  authorize: Classes,
): Promise<string[]> {
  const records = await Promise.all(ids.map((id) => StoredRecord.read(transaction, id)));
  return records.filter((record) => record.standing(authorize).active).map(({ id }) => id);
}
