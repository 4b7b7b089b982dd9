import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { messageOf } from '../core/wording.ts';
import { FORMAT_VERSION } from './format.ts';

export const DATABASE_NAME = 'aurigent-validator';
const OPENS_WITHIN_MS = 5000;

/** Values are `unknown`, so that nothing can be read without going through its schema. */
interface Stores extends DBSchema {
  versions: { key: [string, number]; value: unknown };
  links: { key: string; value: unknown; indexes: { precedingId: string; uuids: string; climbsTo: string } };
  declared: { key: string; value: unknown };
  held: { key: string; value: unknown; indexes: { awaits: string } };
  events: { key: number; value: unknown };
  /** Trails from the backups of other ledgers, by head hash. */
  otherTrails: { key: string; value: unknown };
  meta: { key: 'head' | 'settings' | 'backup'; value: unknown };
}

const STORES = ['versions', 'links', 'declared', 'held', 'events', 'otherTrails', 'meta'] as const;

export type Writing = IDBPTransaction<Stores, typeof STORES, 'readwrite'>;
export type Reading = IDBPTransaction<Stores, typeof STORES, 'readonly' | 'readwrite'>;

/** The browser would not store or read. The message says why, to a user. */
export class StorageFault extends Error {}

function asStorageFault(error: unknown): StorageFault {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return new StorageFault('The browser’s storage is full.');
  if (name === 'VersionError') return new StorageFault('The ledger was written by a newer version of this page.');
  if (name === 'SecurityError') return new StorageFault('The browser blocks storage for this page.');
  return new StorageFault(`The browser’s storage is unavailable (${messageOf(error).replace(/\.$/, '')}).`);
}

function createStores(database: IDBPDatabase<Stores>): void {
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

/**
 * Every transaction spans all stores. The browser then runs writes one at a time, across tabs too,
 * which is what keeps the audit trail from forking where there are no Web Locks.
 */
export class Database {
  #connection: Promise<IDBPDatabase<Stores>> | undefined;
  #isWaiting = false;

  read<Result>(work: (transaction: Reading) => Promise<Result>): Promise<Result> {
    return this.#run('readonly', work);
  }

  /** Resolves only once the commit is on disk. If anything fails, nothing is written. */
  write<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
    return this.#run('readwrite', work);
  }

  async #run<Mode extends 'readonly' | 'readwrite', Result>(
    mode: Mode,
    work: (transaction: IDBPTransaction<Stores, typeof STORES, Mode>) => Promise<Result>,
  ): Promise<Result> {
    let transaction: IDBPTransaction<Stores, typeof STORES, Mode> | undefined;
    try {
      transaction = (await this.#connect()).transaction(STORES, mode, { durability: 'strict' });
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
