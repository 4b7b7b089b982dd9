import type { AccessClass } from '../core/access.ts';
import type { Clearance } from '../core/export-guard.ts';
import { withoutHeldText } from './admission.ts';
import { readOtherTrails, readTrail } from './audit.ts';
import type { BackupContent } from './backup-file.ts';
import type { Reading } from './database.ts';
import { allDeclared } from './declared.ts';
import { withoutText } from './fingerprint.ts';
import type { StoredVersion } from './format.ts';
import { allHeld, eachVersion, readBackupState } from './rows.ts';

/** The whole ledger, how many rows are too damaged to copy, and how many additions the last backup lacks. */
export async function readLedger(
  transaction: Reading,
): Promise<{ content: BackupContent; damaged: number; additions: number }> {
  const rows: (StoredVersion | undefined)[] = [];
  for await (const { version } of eachVersion(transaction)) rows.push(version);
  const content = {
    versions: rows.filter((version) => version !== undefined),
    declared: await allDeclared(transaction),
    held: await allHeld(transaction),
    trail: await readTrail(transaction),
    otherTrails: await readOtherTrails(transaction),
  };
  const stored = rows.length + (await transaction.objectStore('held').count());
  const { additionsSince } = await readBackupState(transaction);
  return { content, damaged: stored - content.versions.length - content.held.length, additions: additionsSince };
}

/** The classification of each record that has text in the ledger. Its versions count once. */
export function classesIn({ versions, held }: BackupContent): AccessClass[] {
  const records = new Map(
    versions.filter(({ extraction }) => extraction).map(({ id, accessClass }) => [`${accessClass} ${id}`, accessClass]),
  );
  return [...records.values(), ...held.filter(({ text }) => text !== null).map(({ accessClass }) => accessClass)];
}

/** What is not cleared keeps its ID and its place in the chain, so that a restored chain is whole. */
export const guardedLedger = (content: BackupContent, { allows }: Clearance): BackupContent => ({
  ...content,
  versions: content.versions.map((version) =>
    allows(version.accessClass) ? version : { ...withoutText(version), uuids: [] },
  ),
  held: content.held.map((held) => (allows(held.accessClass) ? held : withoutHeldText(held))),
});
