import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../core/settings.ts';
import type { Reading, Writing } from './database.ts';
import {
  backupStateSchema,
  heldSchema,
  intact,
  linkSchema,
  versionSchema,
  type BackupState,
  type HeldRecord,
  type StoredLink,
  type StoredVersion,
} from './format.ts';

type VersionKey = Pick<StoredVersion, 'id' | 'number'>;

export const versionRange = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

/** A record's versions, oldest first. `lastNumber` counts damaged rows too, so that a new version never lands on one. */
export async function versionsOf(
  transaction: Reading,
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

const VERSIONS_AT_ONCE = 500;

/** Every stored version, by ID and number, without holding them all at once. A damaged one has only its ID. */
export async function* eachVersion(transaction: Reading): AsyncGenerator<{ id: string; version?: StoredVersion }> {
  for (let range: IDBKeyRange | null = null; ;) {
    const rows = (await transaction.objectStore('versions').getAll(range, VERSIONS_AT_ONCE)) as VersionKey[];
    for (const row of rows) yield { id: row.id, version: versionSchema.safeParse(row).data };
    const last = rows[VERSIONS_AT_ONCE - 1];
    if (!last) return;
    range = IDBKeyRange.lowerBound([last.id, last.number], true);
  }
}

export const linkAt = async (transaction: Reading, id: string): Promise<StoredLink | undefined> =>
  linkSchema.safeParse(await transaction.objectStore('links').get(id)).data;

export const successorsOf = async (transaction: Reading, id: string): Promise<StoredLink[]> =>
  intact(linkSchema, await transaction.objectStore('links').index('precedingId').getAll(id));

export const allHeld = async (transaction: Reading): Promise<HeldRecord[]> =>
  intact(heldSchema, await transaction.objectStore('held').getAll());

export const readSettings = async (transaction: Reading): Promise<Settings> =>
  settingsSchema.safeParse(await transaction.objectStore('meta').get('settings')).data ?? DEFAULT_SETTINGS;

export const NEVER_BACKED_UP: BackupState = { lastTime: null, wasPartial: false, additionsSince: 0 };

export const readBackupState = async (transaction: Reading): Promise<BackupState> =>
  backupStateSchema.safeParse(await transaction.objectStore('meta').get('backup')).data ?? NEVER_BACKED_UP;

export async function countAdditions(transaction: Writing, additions: number): Promise<void> {
  if (additions === 0) return;
  const state = await readBackupState(transaction);
  await transaction.objectStore('meta').put({ ...state, additionsSince: state.additionsSince + additions }, 'backup');
}

/** `covered` is how many additions there were when the backup was read. Another tab may have made more since. */
export async function noteBackup(transaction: Writing, covered: number, wasPartial: boolean): Promise<void> {
  const additionsSince = Math.max(0, (await readBackupState(transaction)).additionsSince - covered);
  const state: BackupState = { lastTime: new Date().toISOString(), wasPartial, additionsSince };
  await transaction.objectStore('meta').put(state, 'backup');
}
