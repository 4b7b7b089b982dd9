import { narrowed, type LoadedPolicy, type Policy } from '../core/access/policy.ts';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings.ts';
import { messageOf } from '../core/wording.ts';
import { log, logDeferred } from './audit/trail.ts';
import { SuppliedIds } from './chain/supplied.ts';
import { allOpenBatches } from './open-batches.ts';
import { OtherTabs } from './other-tabs.ts';
import { Confirmations } from './records/confirm.ts';
import { startChange, type Change } from './storage/change.ts';
import {
  Database,
  LedgerBusy,
  StorageFault,
  StorageFull,
  type ReadTransaction,
  type WriteTransaction,
} from './storage/database.ts';
import { endsWithin } from './storage/ends-within.ts';
import type { BackupState, DeferredEvent, OpenBatch } from './storage/format.ts';
import { isMigrated, migrate } from './storage/migration.ts';
import { randomKey } from './storage/random-key.ts';
import { NEVER_BACKED_UP, countAdditions, parseSettings, readBackupState, readSettings } from './storage/rows.ts';
import { changeSettings } from './user-changes.ts';

export interface SessionState extends LoadedPolicy {
  settings: Settings;
  /** Why nothing is being stored, if that is so. */
  storageFault: string | null;
  /** The page's list of known IDs cannot be read. */
  hasDamagedIds: boolean;
  backup: BackupState;
  /** Events for which there was no room. The page keeps them outside the database until there is. */
  deferredEvents: DeferredEvent[];
  interruptedBatches: OpenBatch[];
  /** Goes up whenever the ledger or the settings change, in any tab. */
  revision: number;
}

export interface Access {
  /** For removing and backing up, which must work with storage full, even if that has kept the migration from running. */
  isRescue?: boolean;
  withSettings?: boolean;
}

/** How long a verdict waits for a write to end before it is given without the ledger. */
export const PATIENCE_MS = 300;
/** How long another tab has to say that a batch is its own. */
const ANSWER_WITHIN_MS = 1000;

const NO_ROOM_TO_MIGRATE =
  'The browser’s storage is too full to upgrade the ledger to this version. Nothing is lost. Make room and reload, or download a backup, erase the ledger and restore it.';

/** One tab's use of the ledger. It tells the page and other tabs of changes, and lets checking go on without storage. */
export class LedgerSession {
  readonly otherTabs = new OtherTabs(() => void this.refresh());
  readonly confirmations = new Confirmations();
  readonly #database = new Database();
  #settings = DEFAULT_SETTINGS;
  /** Choices that could not be stored still hold in this tab. */
  #unstoredSettings: Partial<Settings> = {};
  #backup = NEVER_BACKED_UP;
  #openBatches: OpenBatch[] = [];
  /** Those that were open when this tab began. Empty until the other tabs have had time to claim them. */
  #earlierBatches: string[] | undefined;
  #migration: Promise<void> | undefined;
  #isMigrated = false;
  #isBusy = false;
  #readFault: string | null = null;
  #writeFault: string | null = null;
  #revision = 0;

  constructor(
    private readonly deployed: LoadedPolicy,
    private deferredEvents: DeferredEvent[],
    private readonly announce: (state: SessionState) => void,
    readonly suppliedIds = new SuppliedIds(),
  ) {}

  get settings(): Settings {
    return { ...this.#settings, ...this.#unstoredSettings };
  }

  get policy(): Policy {
    return narrowed(this.deployed.policy, this.settings.switchedOff);
  }

  get revision(): number {
    return this.#revision;
  }

  get hasInterruptedBatches(): boolean {
    return this.#interruptedBatches().length > 0;
  }

  async refresh(): Promise<void> {
    try {
      await this.#loadSettings();
      await this.readIfFree((transaction) => this.#loadStatus(transaction));
    } catch (error) {
      if (!(error instanceof LedgerBusy)) this.#readFault = messageOf(error);
    }
    this.#revision++;
    this.#announceState();
  }

  async read<Result>(work: (transaction: ReadTransaction) => Promise<Result>, access: Access = {}): Promise<Result> {
    await this.#prepare(access);
    return this.#database.read(work);
  }

  /** Throws `LedgerBusy` rather than wait for a long write. The revision then goes up when the ledger is free again. */
  async readIfFree<Result>(work: (transaction: ReadTransaction) => Promise<Result>): Promise<Result> {
    try {
      if (this.#isBusy) throw new LedgerBusy();
      if (!(await endsWithin(this.#prepare(), PATIENCE_MS))) throw new LedgerBusy();
      return await this.#database.read(work, PATIENCE_MS);
    } catch (error) {
      if (error instanceof LedgerBusy) void this.#refreshWhenFree();
      else if (error instanceof StorageFault) this.#readFault = error.message;
      if (error instanceof StorageFault) this.#announceState();
      throw error;
    }
  }

  /** For what is derived or passing, such as the search index. Nothing is logged, and nobody is told. */
  async writeQuietly<Result>(work: (transaction: WriteTransaction) => Promise<Result>): Promise<Result | undefined> {
    try {
      await this.#prepare();
      return await this.#database.write(work);
    } catch (error) {
      if (error instanceof StorageFault) return undefined;
      throw error;
    }
  }

  async change<Result>(work: (change: Change) => Promise<Result>, access: Access = {}): Promise<Result> {
    try {
      await this.#prepare(access);
      const result = await this.#commit(work, access).catch((error: unknown) => {
        if (!(error instanceof StorageFull && access.isRescue)) throw error;
        return this.#commitAndDeferEvents(work);
      });
      // It may have made room for a migration that had none.
      if (access.isRescue) this.#migration = undefined;
      this.otherTabs.tellOfChange();
      return result;
    } catch (error) {
      if (error instanceof StorageFault) this.#writeFault = error.message;
      throw error;
    } finally {
      await this.refresh();
    }
  }

  /** Tries to add the deferred events to the trail. Any change that has room does so too. */
  async logDeferredEvents(): Promise<void> {
    if (this.deferredEvents.length > 0) await this.change(async () => {}).catch(unlessStorageFault);
  }

  async changeSettings(change: Partial<Settings>): Promise<void> {
    const wanted = (this.#unstoredSettings = { ...this.#unstoredSettings, ...change });
    // At once, or a file dropped while the choice is being stored would be stored against it.
    this.#announceState();
    try {
      await this.change((started) => changeSettings(started, wanted), { withSettings: true });
      if (this.#unstoredSettings === wanted) this.#unstoredSettings = {};
    } catch (error) {
      unlessStorageFault(error);
    }
  }

  async #commit<Result>(work: (change: Change) => Promise<Result>, access: Access): Promise<Result> {
    const deferred = this.deferredEvents;
    const result = await this.#database.write(async (transaction) => {
      const change = startChange(transaction, this.policy);
      const done = await work(change);
      await logDeferred(transaction, deferred);
      await log(transaction, change.events);
      await countAdditions(transaction, change.additions);
      return done;
    }, access);
    this.deferredEvents = this.deferredEvents.filter((event) => !deferred.includes(event));
    this.#writeFault = null;
    return result;
  }

  /** A browser with no room still commits a transaction that only deletes. */
  async #commitAndDeferEvents<Result>(work: (change: Change) => Promise<Result>): Promise<Result> {
    const [result, { events, time }] = await this.#database.write(async (transaction) => {
      const change = startChange(transaction, this.policy);
      return [await work(change), change] as const;
    });
    const deferred = events.map((event) => ({ recordId: null, accessClass: null, ...event, time, key: randomKey() }));
    this.deferredEvents = [...this.deferredEvents, ...deferred];
    return result;
  }

  async #prepare({ isRescue }: Access = {}): Promise<void> {
    // Storage that has come back may hold a narrowing of access, which must be in force before anything is read.
    if (this.#readFault !== null && !this.#migration) {
      await this.#loadSettings();
      this.#revision++;
      this.#announceState();
    }
    if (this.#isMigrated) return;
    this.#migration ??= this.#database.write(migrate, { withSettings: true }).then(
      () => void ([this.#isMigrated, this.#migration] = [true, undefined]),
      (error: unknown) => {
        // Trying again would take as long, and end the same.
        if (error instanceof StorageFull) throw new StorageFull(NO_ROOM_TO_MIGRATE);
        this.#migration = undefined;
        throw error;
      },
    );
    await (isRescue ? this.#migration.catch(unlessStorageFault) : this.#migration);
  }

  async #loadSettings(): Promise<void> {
    const [isCurrent, row] = await this.#database.readSettings(async (transaction) => [
      await isMigrated(transaction),
      await transaction.objectStore('settings').get('settings'),
    ]);
    this.#settings = isCurrent ? parseSettings(row) : await this.#database.read(readSettings);
    [this.#isMigrated, this.#readFault] = [isCurrent === true, null];
  }

  async #loadStatus(transaction: ReadTransaction): Promise<void> {
    [this.#backup, this.#openBatches] = await Promise.all([readBackupState(transaction), allOpenBatches(transaction)]);
    if (this.#earlierBatches) return;
    const keys = this.#openBatches.map(({ key }) => key);
    this.#earlierBatches = [];
    if (keys.length === 0) return;
    this.otherTabs.askForRunningBatches();
    setTimeout(() => {
      this.#earlierBatches = keys;
      this.#announceState();
    }, ANSWER_WITHIN_MS);
  }

  async #refreshWhenFree(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    await this.read(isMigrated).catch(() => {});
    this.#isBusy = false;
    await this.refresh();
  }

  #interruptedBatches(): OpenBatch[] {
    return this.#openBatches.filter(
      ({ key }) => this.#earlierBatches?.includes(key) && !this.otherTabs.running.has(key),
    );
  }

  #announceState(): void {
    const { deployed, settings, deferredEvents, revision } = this;
    const interruptedBatches = this.#interruptedBatches();
    const storageFault = this.#readFault ?? this.#writeFault;
    this.announce({
      ...deployed,
      settings,
      storageFault,
      hasDamagedIds: this.suppliedIds.isDamaged,
      backup: this.#backup,
      deferredEvents,
      interruptedBatches,
      revision,
    });
  }
}

function unlessStorageFault(error: unknown): void {
  if (!(error instanceof StorageFault)) throw error;
}
