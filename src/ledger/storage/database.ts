import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction, type StoreNames } from 'idb';
import { DEFAULT_SETTINGS } from '../../core/settings.ts';
import { messageOf } from '../../core/wording.ts';
import { endsWithin } from './ends-within.ts';
import { FORMAT_VERSION } from './format.ts';

export const DATABASE_NAME = 'aurigent-validator';
const OPENS_WITHIN_MS = 5000;

/** Values are `unknown`, so that nothing can be read without going through its schema. */
interface Stores extends DBSchema {
  versions: { key: [string, number]; value: unknown };
  links: { key: string; value: unknown; indexes: { precedingId: string; uuids: string; climbsTo: string } };
  idClasses: { key: string; value: unknown };
  declared: { key: string; value: unknown };
  held: { key: string; value: unknown; indexes: { awaits: string } };
  events: { key: number; value: unknown };
  /** Trails from the backups of other ledgers, by head hash. */
  otherTrails: { key: string; value: unknown };
  meta: { key: 'head' | 'backup' | 'loggedLate' | 'settings'; value: unknown };
  settings: { key: 'settings' | 'format'; value: unknown };
  openBatches: { key: string; value: unknown };
}

const LEDGER_STORES = [
  'versions',
  'links',
  'idClasses',
  'declared',
  'held',
  'events',
  'otherTrails',
  'meta',
  'openBatches',
] as const;
const ALL_STORES = [...LEDGER_STORES, 'settings'] as const;

type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<Stores, typeof ALL_STORES, Mode>;
export type WriteTransaction = Transaction<'readwrite'>;
export type ReadTransaction = Transaction<'readonly' | 'readwrite'>;

/** The browser would not store or read. The message says why, to a user. */
export class StorageFault extends Error {}
export class StorageFull extends StorageFault {}
/** A write, in this tab or another, has the ledger for longer than the caller would wait. */
export class LedgerBusy extends Error {}

/** For a `catch`: it swallows a storage fault, and nothing else. */
export function unlessStorageFault(error: unknown): void {
  if (!(error instanceof StorageFault)) throw error;
}

function asStorageFault(error: unknown): StorageFault {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return new StorageFull('The browser’s storage is full.');
  if (name === 'VersionError') return new StorageFault('The ledger was written by a newer version of this page.');
  if (name === 'SecurityError') return new StorageFault('The browser blocks storage for this page.');
  return new StorageFault(`The browser’s storage is unavailable (${messageOf(error).replace(/\.$/, '')}).`);
}

function createStoresOfFormat1(database: IDBPDatabase<Stores>): void {
  database.createObjectStore('versions', { keyPath: ['id', 'number'] });
  const links = database.createObjectStore('links', { keyPath: 'id' });
  links.createIndex('precedingId', 'precedingId');
  links.createIndex('uuids', 'uuids', { multiEntry: true });
  links.createIndex('climbsTo', 'climbsTo');
  database.createObjectStore('declared');
  database.createObjectStore('held', { keyPath: 'key' }).createIndex('awaits', 'awaits');
  database.createObjectStore('events', { keyPath: 'number' });
  database.createObjectStore('otherTrails', { keyPath: 'head.hash' });
  database.createObjectStore('meta');
}

function createStoresOfFormat2(database: IDBPDatabase<Stores>): void {
  database.createObjectStore('settings');
  database.createObjectStore('openBatches', { keyPath: 'key' });
}

/** Format 2 kept a search index, which was derived from the versions. */
const STORES_OF_THE_INDEX = ['searchIndex', 'unindexed'];

/** Touches no row of the ledger. Those are migrated afterwards. */
function createStores(
  database: IDBPDatabase<Stores>,
  oldVersion: number,
  _newVersion: number | null,
  transaction: IDBPTransaction<Stores, StoreNames<Stores>[], 'versionchange'>,
): void {
  if (oldVersion < 1) createStoresOfFormat1(database);
  if (oldVersion < 2) createStoresOfFormat2(database);
  if (oldVersion === 2) for (const name of STORES_OF_THE_INDEX) database.deleteObjectStore(name as never);
  database.createObjectStore('idClasses', { keyPath: 'key' });
  const settings = transaction.objectStore('settings');
  if (oldVersion > 0) return;
  // A failure aborts the upgrade, and is reported from there.
  settings.put(DEFAULT_SETTINGS, 'settings').catch(() => {});
  settings.put(FORMAT_VERSION, 'format').catch(() => {});
}

/**
 * Every write spans all the ledger's stores. The browser then runs writes one at a time, across tabs too, which keeps
 * the audit trail from forking where there are no Web Locks. The settings stand apart, so that a tab can learn what it
 * is authorized for while another is writing.
 */
export class Database {
  #connection: Promise<IDBPDatabase<Stores>> | undefined;
  #isWaiting = false;

  /** With `patience`, it throws `LedgerBusy` rather than wait longer than that many milliseconds for a write to end. */
  read<Result>(work: (transaction: ReadTransaction) => Promise<Result>, patience?: number): Promise<Result> {
    return this.#run(ALL_STORES, 'readonly', async (transaction) => {
      // A transaction's first request is answered when it has its turn.
      if (patience !== undefined && !(await endsWithin(transaction.objectStore('meta').getKey('head'), patience)))
        throw new LedgerBusy();
      return work(transaction);
    });
  }

  /** `work` may use the store `settings` alone. */
  readSettings<Result>(work: (transaction: ReadTransaction) => Promise<Result>): Promise<Result> {
    return this.#run(['settings'], 'readonly', work);
  }

  /** Resolves only once the commit is on disk. If anything fails, nothing is written. */
  write<Result>(
    work: (transaction: WriteTransaction) => Promise<Result>,
    { withSettings = false } = {},
  ): Promise<Result> {
    return this.#run(withSettings ? ALL_STORES : LEDGER_STORES, 'readwrite', work);
  }

  async #run<Mode extends 'readonly' | 'readwrite', Result>(
    stores: readonly (typeof ALL_STORES)[number][],
    mode: Mode,
    work: (transaction: Transaction<Mode>) => Promise<Result>,
  ): Promise<Result> {
    let transaction: Transaction<Mode> | undefined;
    try {
      transaction = (await this.#connect()).transaction(stores as typeof ALL_STORES, mode, { durability: 'strict' });
      const [result] = await Promise.all([work(transaction), transaction.done]);
      return result;
    } catch (error) {
      if (!transaction) throw asStorageFault(error);
      const cause = transaction.error ?? error;
      try {
        transaction.abort();
      } catch {
        // It had already ended.
      }
      throw cause instanceof DOMException ? asStorageFault(cause) : cause;
    }
  }

  async #connect(): Promise<IDBPDatabase<Stores>> {
    const isLate = this.#isWaiting;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_, reject) => {
      const giveUp = (): void => {
        this.#isWaiting = true;
        reject(new Error('it does not answer; another tab may be holding it'));
      };
      // A request that is blocked never fails, and checking must not wait for it a second time.
      timer = setTimeout(giveUp, isLate ? 0 : OPENS_WITHIN_MS);
    });
    try {
      return await Promise.race([(this.#connection ??= this.#open()), timeout]);
    } finally {
      clearTimeout(timer);
    }
  }

  #open(): Promise<IDBPDatabase<Stores>> {
    const forget = (): void => (this.#connection = undefined);
    const opening = openDB<Stores>(DATABASE_NAME, FORMAT_VERSION, {
      upgrade: createStores,
      terminated: forget,
      blocking: (_current, _wanted, event) => {
        (event.target as IDBDatabase).close();
        forget();
      },
    });
    void opening.catch(forget).finally(() => (this.#isWaiting = false));
    return opening;
  }
}
