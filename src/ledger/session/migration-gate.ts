import { migrate } from '../migration/migrate.ts';
import { StorageFull, unlessStorageFault, type Database } from '../storage/database.ts';

const NO_ROOM =
  'The browser’s storage is too full to upgrade the ledger to this version. Nothing is lost. Make room and reload, or download a backup, erase the ledger and restore it.';

/** Keeps every use of the ledger waiting until its rows are in this release's format. */
export class MigrationGate {
  isOpen = false;
  #migration: Promise<void> | undefined;

  constructor(private readonly database: Database) {}

  get hasBegun(): boolean {
    return this.#migration !== undefined;
  }

  /** A rescue is let through even if the migration has failed. */
  async pass(isRescue: boolean): Promise<void> {
    if (this.isOpen) return;
    this.#migration ??= this.#migrate();
    await (isRescue ? this.#migration.catch(unlessStorageFault) : this.#migration);
  }

  /** For when room may have been made. */
  allowAnotherTry(): void {
    this.#migration = undefined;
  }

  async #migrate(): Promise<void> {
    try {
      await this.database.write(migrate, { withSettings: true });
      this.isOpen = true;
    } catch (error) {
      // Trying again would take as long, and end the same.
      if (error instanceof StorageFull) throw new StorageFull(NO_ROOM);
      this.allowAnotherTry();
      throw error;
    }
    this.#migration = undefined;
  }
}
