import { classKeyOf, shownId, unionOf, type Classes } from '../../core/access/classes.ts';
import type { Clearance } from '../../core/access/export-guard.ts';
import { readOtherTrails, readTrail, redactedTrail } from '../audit/trail.ts';
import { upgradeRows } from '../migration/upgrade-rows.ts';
import { withoutHeldText, withoutText } from '../records/fingerprint.ts';
import { coveredBy } from '../records/stored-record.ts';
import type { ReadTransaction } from '../storage/database.ts';
import { allDeclared } from '../storage/declared.ts';
import {
  FORMAT_VERSION,
  intact,
  linkSchema,
  type HeldCopy,
  type IdClasses,
  type StoredVersion,
} from '../storage/format.ts';
import { allHeld, allIdClasses, eachVersion, formatOfRows, readBackupState } from '../storage/rows.ts';
import { writeBackupFile } from './backup-file.ts';

interface Rows {
  versions: Iterable<StoredVersion> | AsyncIterable<StoredVersion>;
  held: HeldCopy[];
  idClasses: IdClasses[];
}

async function* intactVersions(transaction: ReadTransaction): AsyncGenerator<StoredVersion> {
  for await (const { version } of eachVersion(transaction)) if (version) yield version;
}

/** A database that had no room for its migration is upgraded in memory. */
async function rowsOf(transaction: ReadTransaction): Promise<Rows> {
  const rows = { versions: intactVersions(transaction), held: await allHeld(transaction) };
  const format = await formatOfRows(transaction);
  if (format === FORMAT_VERSION) return { ...rows, idClasses: await allIdClasses(transaction) };
  const versions = [];
  for await (const version of rows.versions) versions.push(version);
  const { held, idClasses, ...upgraded } = upgradeRows(
    { versions, held: rows.held },
    format,
    (await readTrail(transaction)).events,
  );
  const classesByKey = new Map(idClasses.map(({ key, classes }) => [key, classes]));
  const covered = <Row extends StoredVersion | HeldCopy>(row: Row): Row =>
    coveredBy(row, classesByKey.get(classKeyOf(row.id ?? '')) ?? []);
  return { versions: upgraded.versions.map(covered), held: held.map(covered), idClasses };
}

const hasText = ({ text, conflict }: HeldCopy): boolean => text !== null || Boolean(conflict?.version.extraction);

/** The classes of each record and held copy whose text a backup would hold. */
export async function contentOfLedger(transaction: ReadTransaction): Promise<Classes[]> {
  const { versions, held } = await rowsOf(transaction);
  const content = held.filter(hasText).map(({ classes }) => classes);
  if (Array.isArray(versions)) return [...content, ...versions.map(({ classes }: StoredVersion) => classes)];
  const links = intact(linkSchema, await transaction.objectStore('links').getAll()).filter((link) => link.hasText);
  return [...content, ...links.map(({ classes, classesOfText }) => unionOf(classes, classesOfText))];
}

export interface Backup {
  file: Blob;
  checksum: string;
  time: string;
  clearance: Clearance;
  /** Rows that are too damaged to copy. */
  damaged: number;
  /** How many additions the last backup lacked. */
  additions: number;
  /** The number of the last event before it. */
  lastEvent: number;
}

/** Each row is cleared as it is written. What is not cleared keeps its ID and its link, so a restored chain is whole. */
export async function makeBackup(
  transaction: ReadTransaction,
  clear: (content: Classes[]) => Clearance,
): Promise<Backup> {
  const { allows } = clear([]);
  const { versions, held, idClasses } = await rowsOf(transaction);
  const content = new Map<string, Classes>();
  // Once for each record, unless one of its copies has a class of its own.
  const noteContent = (id: string, classes: Classes): void => void content.set(`${id} ${classes.join()}`, classes);
  for (const { id, key, classes } of held.filter(hasText)) noteContent(id ?? key, classes);
  let copied = held.length;
  async function* guardedVersions(): AsyncGenerator<StoredVersion> {
    for await (const version of versions) {
      const { id, classes, extraction, precedingId } = version;
      copied++;
      if (extraction) noteContent(id, classes);
      yield allows(classes)
        ? version
        : { ...withoutText(version), uuids: [], precedingId: precedingId && shownId(precedingId) };
    }
  }
  const ledger = {
    versions: guardedVersions(),
    idClasses,
    declared: await allDeclared(transaction),
    held: held.map((copy) => (allows(copy.classes) ? copy : withoutHeldText(copy))),
    trail: redactedTrail(await readTrail(transaction)),
    otherTrails: (await readOtherTrails(transaction)).map(redactedTrail),
  };
  const stored = (await transaction.objectStore('versions').count()) + (await transaction.objectStore('held').count());
  const { additionsSince: additions } = await readBackupState(transaction);
  const time = new Date().toISOString();
  const written = await writeBackupFile(ledger, time, () => clear([...content.values()]).notice);
  return {
    ...written,
    time,
    clearance: clear([...content.values()]),
    damaged: stored - copied,
    additions,
    lastEvent: ledger.trail.head.number,
  };
}
