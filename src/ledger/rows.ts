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

export const versionRange = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

/** A record's versions, oldest first. `lastNumber` counts damaged rows too, so that a new version never lands on one. */
export async function versionsOf(
  transaction: Reading,
  id: string,
): Promise<{ versions: StoredVersion[]; lastNumber: number }> {
  const rows = await transaction.objectStore('versions').getAll(versionRange(id));
  // The number is part of the key, so even a damaged row has one.
  return {
    versions: intact(versionSchema, rows),
    lastNumber: (rows.at(-1) as { number: number } | undefined)?.number ?? 0,
  };
}

const VERSIONS_AT_ONCE = 500;

/** Every stored version, by ID and number, without holding them all at once. Damaged ones come as undefined. */
export async function* eachVersion(transaction: Reading): AsyncGenerator<StoredVersion | undefined> {
  for (let range: IDBKeyRange | null = null; ;) {
    const rows = await transaction.objectStore('versions').getAll(range, VERSIONS_AT_ONCE);
    for (const row of rows) yield versionSchema.safeParse(row).data;
    const last = rows[VERSIONS_AT_ONCE - 1] as Pick<StoredVersion, 'id' | 'number'> | undefined;
    if (!last) return;
    range = IDBKeyRange.lowerBound([last.id, last.number], true);
  }
}

export const linkAt = async (transaction: Reading, id: string): Promise<StoredLink | undefined> =>
  linkSchema.safeParse(await transaction.objectStore('links').get(id)).data;

export const successorsOf = async (transaction: Reading, id: string): Promise<StoredLink[]> =>
  intact(linkSchema, await transaction.objectStore('links').index('precedingId').getAll(id));

export const isDeclared = async (transaction: Reading, id: string): Promise<boolean> =>
  (await transaction.objectStore('declared').getKey(id)) !== undefined;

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
