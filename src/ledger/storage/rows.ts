import { classKeyOf } from '../../core/access/classes.ts';
import { dateOfId, laterIssuesAmong } from '../../core/record/ids.ts';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../core/settings.ts';
import type { ReadTransaction, WriteTransaction } from './database.ts';
import {
  backupStateSchema,
  heldSchema,
  idClassesSchema,
  intact,
  linkSchema,
  versionSchema,
  type BackupState,
  type HeldCopy,
  type IdClasses,
  type StoredLink,
  type StoredVersion,
} from './format.ts';

type VersionKey = Pick<StoredVersion, 'id' | 'number'>;

/** The versions of one ID, or of all IDs from it up to `lastId`. */
export const versionRange = (id: string, lastId = id): IDBKeyRange => IDBKeyRange.bound([id, 0], [lastId, Infinity]);

/**
 * A record's versions, in the order of arrival. `lastNumber` counts damaged rows too, so that a new version never
 * lands on one.
 */
export async function versionsOf(
  transaction: ReadTransaction,
  id: string,
): Promise<{ versions: StoredVersion[]; lastNumber: number; damaged: number }> {
  const rows = await transaction.objectStore('versions').getAll(versionRange(id));
  const versions = intact(versionSchema, rows);
  // The number is part of the key, so even a damaged row has one.
  return {
    versions,
    damaged: rows.length - versions.length,
    lastNumber: (rows.at(-1) as VersionKey | undefined)?.number ?? 0,
  };
}

const VERSIONS_AT_ONCE = 100;

/** Every stored version, by ID and number, without holding them all at once. A damaged one has only its ID. */
export async function* eachVersion(
  transaction: ReadTransaction,
): AsyncGenerator<{ id: string; version?: StoredVersion }> {
  for (let range: IDBKeyRange | null = null; ;) {
    const rows = (await transaction.objectStore('versions').getAll(range, VERSIONS_AT_ONCE)) as VersionKey[];
    for (const row of rows) yield { id: row.id, version: versionSchema.safeParse(row).data };
    const last = rows[VERSIONS_AT_ONCE - 1];
    if (!last) return;
    range = IDBKeyRange.lowerBound([last.id, last.number], true);
  }
}

export const versionAt = async (
  transaction: ReadTransaction,
  id: string,
  number: number,
): Promise<StoredVersion | undefined> =>
  versionSchema.safeParse(await transaction.objectStore('versions').get([id, number])).data;

export const heldAt = async (transaction: ReadTransaction, key: string): Promise<HeldCopy | undefined> =>
  heldSchema.safeParse(await transaction.objectStore('held').get(key)).data;

/** The highest issue of the same date above this one, as V2 is above V1. */
export async function laterIssueOf(transaction: ReadTransaction, id: string): Promise<string | undefined> {
  const date = dateOfId(id);
  if (date === undefined) return undefined;
  const range = IDBKeyRange.bound(`AR-${date}-V0`, `AR-${date}-V:`);
  return laterIssuesAmong(await transaction.objectStore('links').getAllKeys(range))(id);
}

export const linkAt = async (transaction: ReadTransaction, id: string): Promise<StoredLink | undefined> =>
  linkSchema.safeParse(await transaction.objectStore('links').get(id)).data;

export const idClassesOf = async (transaction: ReadTransaction, id: string): Promise<IdClasses | undefined> =>
  idClassesSchema.safeParse(await transaction.objectStore('idClasses').get(classKeyOf(id))).data;

export const allIdClasses = async (transaction: ReadTransaction): Promise<IdClasses[]> =>
  intact(idClassesSchema, await transaction.objectStore('idClasses').getAll());

/** The format that the rows are in, which is behind the database's own until they have been migrated. */
export const formatOfRows = async (transaction: ReadTransaction): Promise<number> =>
  Number(await transaction.objectStore('settings').get('format')) || 1;

export const successorsOf = async (transaction: ReadTransaction, id: string): Promise<StoredLink[]> =>
  intact(linkSchema, await transaction.objectStore('links').index('precedingId').getAll(id));

export const allHeld = async (transaction: ReadTransaction): Promise<HeldCopy[]> =>
  intact(heldSchema, await transaction.objectStore('held').getAll());

export const parseSettings = (row: unknown): Settings => settingsSchema.safeParse(row).data ?? DEFAULT_SETTINGS;

/** Format 1 has them under `meta`. */
export const readSettings = async (transaction: ReadTransaction): Promise<Settings> =>
  parseSettings(
    (await transaction.objectStore('settings').get('settings')) ??
      (await transaction.objectStore('meta').get('settings')),
  );

export const NEVER_BACKED_UP: BackupState = { lastTime: null, wasPartial: false, additionsSince: 0, evidence: null };

export const readBackupState = async (transaction: ReadTransaction): Promise<BackupState> =>
  backupStateSchema.safeParse(await transaction.objectStore('meta').get('backup')).data ?? NEVER_BACKED_UP;

export async function countAdditions(transaction: WriteTransaction, additions: number): Promise<void> {
  if (additions === 0) return;
  const state = await readBackupState(transaction);
  await transaction.objectStore('meta').put({ ...state, additionsSince: state.additionsSince + additions }, 'backup');
}

/** `additions` is how many there were when the backup was read. Another tab may have made more since. */
export async function noteBackup(
  transaction: WriteTransaction,
  { time, wasPartial, additions }: { time: string; wasPartial: boolean; additions: number },
  evidence: BackupState['evidence'],
): Promise<void> {
  const additionsSince = Math.max(0, (await readBackupState(transaction)).additionsSince - additions);
  const state: BackupState = { lastTime: time, wasPartial, additionsSince, evidence };
  await transaction.objectStore('meta').put(state, 'backup');
}
