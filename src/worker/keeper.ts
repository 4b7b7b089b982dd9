import { settle } from '../core/batch.ts';
import { declaredOnly } from '../core/chain/known.ts';
import type { CheckedDocument } from '../core/checked.ts';
import { narrowed, type LoadedPolicy, type Policy } from '../core/policy.ts';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings.ts';
import { messageOf } from '../core/wording.ts';
import { denialsIn } from '../ledger/arrivals.ts';
import { log } from '../ledger/audit.ts';
import { changeSettings, remember } from '../ledger/changes.ts';
import { DATABASE_NAME, Database, StorageFault, type Reading, type Writing } from '../ledger/database.ts';
import { knownFor } from '../ledger/known.ts';
import { NEVER_BACKED_UP, readBackupState, readSettings } from '../ledger/rows.ts';
import type { Keep, Saving, SessionState } from './protocol.ts';

/** A browser that blocks storage may refuse this too. There is then no ledger to tell other tabs about. */
function channelToOtherTabs(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(DATABASE_NAME);
  } catch {
    return undefined;
  }
}

/** This tab's hold on the ledger. It tells the page and other tabs of changes, and lets checking go on without storage. */
export class Keeper {
  readonly #database = new Database();
  readonly #otherTabs = channelToOtherTabs();
  #stored = { settings: DEFAULT_SETTINGS, backup: NEVER_BACKED_UP };
  /** Choices that could not be stored still hold in this tab. */
  #unstored: Partial<Settings> = {};
  #readFault: string | null = null;
  #writeFault: string | null = null;
  #revision = 0;

  constructor(
    private readonly deployed: LoadedPolicy,
    private readonly announce: (state: SessionState) => void,
  ) {
    if (this.#otherTabs) this.#otherTabs.onmessage = () => void this.refresh();
  }

  get settings(): Settings {
    return { ...this.#stored.settings, ...this.#unstored };
  }

  get policy(): Policy {
    return narrowed(this.deployed.policy, this.settings.switchedOff);
  }

  get revision(): number {
    return this.#revision;
  }

  async refresh(): Promise<void> {
    await this.#load().catch((error: unknown) => (this.#readFault = messageOf(error)));
    this.#revision++;
    this.#announceState();
  }

  async read<Result>(work: (transaction: Reading) => Promise<Result>): Promise<Result> {
    if (this.#readFault !== null) await this.#recover();
    return this.#database.read(work);
  }

  async write<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
    try {
      if (this.#readFault !== null) await this.#recover();
      const result = await this.#database.write(work);
      this.#writeFault = null;
      this.#otherTabs?.postMessage('changed');
      return result;
    } catch (error) {
      if (error instanceof StorageFault) this.#writeFault = error.message;
      throw error;
    } finally {
      await this.refresh();
    }
  }

  async changeSettings(change: Partial<Settings>): Promise<void> {
    const wanted = (this.#unstored = { ...this.#unstored, ...change });
    // At once, or a file dropped while the choice is being stored would be remembered against it.
    this.#announceState();
    try {
      await this.write((transaction) => changeSettings(transaction, wanted));
      if (this.#unstored === wanted) this.#unstored = {};
    } catch (error) {
      if (!(error instanceof StorageFault)) throw error;
    }
  }

  /** Adds the findings that come from other records. With no ledger to read, those of the batch are all there is. */
  async settle(documents: readonly CheckedDocument[]): Promise<CheckedDocument[]> {
    const records = documents.flatMap((document) => document.records);
    const known = await this.read((transaction) => knownFor(transaction, records)).catch((error: unknown) => {
      if (!(error instanceof StorageFault)) throw error;
      this.#readFault = error.message;
      this.#announceState();
      return declaredOnly([]);
    });
    return settle(documents, known, this.settings.disabled);
  }

  /** Adds to `saving` what became of the documents, once that is on disk. */
  async keep(documents: readonly CheckedDocument[], keep: Keep, saving: Saving): Promise<void> {
    if (keep === 'nothing' || documents.every(({ records }) => records.length === 0)) return;
    try {
      if (keep === 'records') {
        const results = await this.write((transaction) => remember(transaction, documents, this.policy));
        for (const result of results) saving.results[result] = (saving.results[result] ?? 0) + 1;
      } else {
        const denials = documents.flatMap(denialsIn);
        if (denials.length > 0) await this.write((transaction) => log(transaction, denials));
      }
    } catch (error) {
      saving.fault = messageOf(error);
    }
  }

  async #load(): Promise<void> {
    this.#stored = await this.#database.read(async (transaction) => ({
      settings: await readSettings(transaction),
      backup: await readBackupState(transaction),
    }));
    this.#readFault = null;
  }

  /** Storage that has come back may hold a narrowing of access, which must be in force before anything is read. */
  async #recover(): Promise<void> {
    await this.#load();
    this.#revision++;
    this.#announceState();
  }

  #announceState(): void {
    const { deployed, settings, revision } = this;
    const storageFault = this.#readFault ?? this.#writeFault;
    this.announce({ ...deployed, settings, storageFault, backup: this.#stored.backup, revision });
  }
}
