import { narrowed, type LoadedPolicy, type Policy } from '../../core/access/policy.ts';
import { parseHouseStyle, type HouseStyle } from '../../core/house-style/house-style.ts';
import { rulesOf, styleOf, type OwnRule } from '../../core/house-style/own-rules.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../core/settings.ts';
import { messageOf } from '../../core/wording.ts';
import { SuppliedIds } from '../chain/supplied.ts';
import { isMigrated } from '../migration/migrate.ts';
import { Confirmations } from '../records/confirm.ts';
import type { Change } from '../storage/change.ts';
import {
  Database,
  LedgerBusy,
  StorageFault,
  unlessStorageFault,
  type ReadTransaction,
  type WriteTransaction,
} from '../storage/database.ts';
import { endsWithin } from '../storage/ends-within.ts';
import type { BackupState, DeferredEvent, OpenBatch } from '../storage/format.ts';
import { NEVER_BACKED_UP, parseSettings, readBackupState, readSettings } from '../storage/rows.ts';
import { changeSettings } from '../user-changes.ts';
import { Committer, type Access } from './committer.ts';
import { MigrationGate } from './migration-gate.ts';
import { InterruptedBatches } from './open-batches.ts';
import { OtherTabs } from './other-tabs.ts';

export interface SessionState extends LoadedPolicy {
  settings: Settings;
  /** Why nothing is being stored, if that is so. */
  storageFault: string | null;
  /** The page's list of known IDs cannot be read. */
  hasDamagedIds: boolean;
  /** The house style that came with the page, and why it cannot be read. */
  shippedRules: OwnRule[];
  houseStyleFault: string | null;
  backup: BackupState;
  /** Events for which there was no room. The page keeps them outside the database until there is. */
  deferredEvents: DeferredEvent[];
  interruptedBatches: OpenBatch[];
  /** Goes up whenever the ledger or the settings change, in any tab. */
  revision: number;
}

/** How long a verdict waits for a write to end before it is given without the ledger. */
export const PATIENCE_MS = 300;

/** One tab's use of the ledger. It tells the page and other tabs of changes, and lets checking go on without storage. */
export class LedgerSession {
  readonly otherTabs = new OtherTabs(() => void this.refresh());
  readonly interruptedBatches = new InterruptedBatches(this.otherTabs, () => this.#announceState());
  readonly confirmations = new Confirmations();
  readonly #database = new Database();
  readonly #migration = new MigrationGate(this.#database);
  readonly #committer: Committer;
  #settings = DEFAULT_SETTINGS;
  /** Choices that could not be stored still hold in this tab. */
  #unstoredSettings: Partial<Settings> = {};
  #backup = NEVER_BACKED_UP;
  #isBusy = false;
  #readFault: string | null = null;
  #writeFault: string | null = null;
  #revision = 0;

  constructor(
    private readonly deployed: LoadedPolicy,
    deferredEvents: DeferredEvent[],
    private readonly announce: (state: SessionState) => void,
    readonly suppliedIds = new SuppliedIds(),
    private readonly shippedStyle = parseHouseStyle('{}'),
  ) {
    this.#committer = new Committer(this.#database, deferredEvents);
  }

  get settings(): Settings {
    return { ...this.#settings, ...this.#unstoredSettings };
  }

  get policy(): Policy {
    return narrowed(this.deployed.policy, this.settings.switchedOff);
  }

  /** The rules of the house style: those that came with the page, then the user's. */
  get houseRules(): OwnRule[] {
    return [...rulesOf(this.shippedStyle.style), ...(this.settings.houseRules ?? [])];
  }

  get houseStyle(): HouseStyle | undefined {
    const rules = this.houseRules;
    return rules.length > 0 ? styleOf(rules) : undefined;
  }

  get revision(): number {
    return this.#revision;
  }

  async refresh(): Promise<void> {
    try {
      await this.#loadSettings();
      await this.readIfFree(async (transaction) => {
        this.#backup = await readBackupState(transaction);
        await this.interruptedBatches.load(transaction);
      });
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
      if (error instanceof StorageFault) {
        this.#readFault = error.message;
        this.#announceState();
      }
      throw error;
    }
  }

  /** For what is passing, such as a batch's progress. Nothing is logged, and nobody is told. */
  async writeQuietly<Result>(work: (transaction: WriteTransaction) => Promise<Result>): Promise<Result | undefined> {
    try {
      await this.#prepare();
      return await this.#database.write(work);
    } catch (error) {
      unlessStorageFault(error);
      return undefined;
    }
  }

  async change<Result>(work: (change: Change) => Promise<Result>, access: Access = {}): Promise<Result> {
    try {
      await this.#prepare(access);
      const { result, isLogged } = await this.#committer.commit(work, () => this.policy, access);
      if (isLogged) this.#writeFault = null;
      if (access.isRescue) this.#migration.allowAnotherTry();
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
    if (this.#committer.deferredEvents.length > 0) await this.change(async () => {}).catch(unlessStorageFault);
  }

  async changeSettings(change: Partial<Settings>): Promise<void> {
    const wanted = { ...this.#unstoredSettings, ...change };
    this.#unstoredSettings = wanted;
    // At once, or a file dropped while the choice is being stored would be stored against it.
    this.#announceState();
    try {
      await this.change((started) => changeSettings(started, wanted), { withSettings: true });
      if (this.#unstoredSettings === wanted) this.#unstoredSettings = {};
    } catch (error) {
      unlessStorageFault(error);
    }
  }

  async #prepare({ isRescue = false }: Access = {}): Promise<void> {
    // Storage that has come back may hold a narrowing of access, which must be in force before anything is read.
    if (this.#readFault !== null && !this.#migration.hasBegun) {
      await this.#loadSettings();
      this.#revision++;
      this.#announceState();
    }
    await this.#migration.pass(isRescue);
  }

  async #loadSettings(): Promise<void> {
    const { isCurrent, row } = await this.#database.readSettings(async (transaction) => ({
      isCurrent: await isMigrated(transaction),
      row: await transaction.objectStore('settings').get('settings'),
    }));
    this.#settings = isCurrent ? parseSettings(row) : await this.#database.read(readSettings);
    this.#migration.isOpen = isCurrent;
    this.#readFault = null;
  }

  async #refreshWhenFree(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    await this.read(isMigrated).catch(() => {});
    this.#isBusy = false;
    await this.refresh();
  }

  #announceState(): void {
    this.announce({
      ...this.deployed,
      settings: this.settings,
      storageFault: this.#readFault ?? this.#writeFault,
      hasDamagedIds: this.suppliedIds.isDamaged,
      shippedRules: rulesOf(this.shippedStyle.style),
      houseStyleFault: this.shippedStyle.fault ?? null,
      backup: this.#backup,
      deferredEvents: this.#committer.deferredEvents,
      interruptedBatches: this.interruptedBatches.all,
      revision: this.#revision,
    });
  }
}
