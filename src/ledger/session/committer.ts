import type { Policy } from '../../core/access/policy.ts';
import { log, logDeferred } from '../audit/trail.ts';
import { startChange, type Change } from '../storage/change.ts';
import { StorageFull, type Database } from '../storage/database.ts';
import type { DeferredEvent } from '../storage/format.ts';
import { randomKey } from '../storage/random-key.ts';
import { countAdditions } from '../storage/rows.ts';

export interface Access {
  /** For removing and backing up, which must work with storage full, even if that has kept the migration from running. */
  isRescue?: boolean;
  withSettings?: boolean;
}

type Work<Result> = (change: Change) => Promise<Result>;

/** Commits a change together with its events. Those of a rescue wait outside the database if it has no room for them. */
export class Committer {
  constructor(
    private readonly database: Database,
    public deferredEvents: DeferredEvent[],
  ) {}

  /** `isLogged` is false if the events had to be deferred. */
  async commit<Result>(
    work: Work<Result>,
    policy: () => Policy,
    access: Access,
  ): Promise<{ result: Result; isLogged: boolean }> {
    try {
      return { result: await this.#withEvents(work, policy, access), isLogged: true };
    } catch (error) {
      if (!(error instanceof StorageFull && access.isRescue)) throw error;
      return { result: await this.#deferringEvents(work, policy), isLogged: false };
    }
  }

  async #withEvents<Result>(work: Work<Result>, policy: () => Policy, access: Access): Promise<Result> {
    const deferred = this.deferredEvents;
    const result = await this.database.write(async (transaction) => {
      const change = startChange(transaction, policy());
      const done = await work(change);
      await logDeferred(transaction, deferred);
      await log(transaction, change.events);
      await countAdditions(transaction, change.additions);
      return done;
    }, access);
    this.deferredEvents = this.deferredEvents.filter((event) => !deferred.includes(event));
    return result;
  }

  /** A browser with no room still commits a transaction that only deletes. */
  async #deferringEvents<Result>(work: Work<Result>, policy: () => Policy): Promise<Result> {
    const { result, events, time } = await this.database.write(async (transaction) => {
      const change = startChange(transaction, policy());
      return { result: await work(change), events: change.events, time: change.time };
    });
    const deferred = events.map((event) => ({ recordId: null, accessClass: null, ...event, time, key: randomKey() }));
    this.deferredEvents = [...this.deferredEvents, ...deferred];
    return result;
  }
}
