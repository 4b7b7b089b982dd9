import { narrowed, type Policy } from '../core/access/policy.ts';
import type { SessionState } from '../ledger/session/session.ts';
import { WorkerClient } from '../worker/client.ts';
import type { Announcement } from '../worker/protocol.ts';
import { loadDeferredEvents, saveDeferredEvents } from './deferred-events.ts';

const contentOfElement = (id: string): string | null => document.getElementById(id)?.textContent ?? null;

/** The worker, and what it last said about policy, settings and storage. */
class Session {
  /** Undefined until the worker has read the ledger. */
  state = $state.raw<SessionState>();
  /** Read it in an effect, and the effect runs again when the ledger or the settings change in any tab. */
  readonly revision: number = $derived(this.state?.revision ?? 0);
  /** The deployment's policy as the user has narrowed it. */
  readonly policy: Policy | undefined = $derived(
    this.state && narrowed(this.state.policy, this.state.settings.switchedOff),
  );
  onBatchNews: ((news: Exclude<Announcement, { state: unknown }>) => void) | undefined;

  readonly #client = new WorkerClient(
    {
      policyJson: contentOfElement('policy'),
      knownIdsJson: contentOfElement('known-ids'),
      houseStyleJson: contentOfElement('house-style'),
      threads: navigator.hardwareConcurrency || 2,
      deferredEvents: loadDeferredEvents(),
    },
    () => contentOfElement('readers') ?? '',
    (news) => {
      if (!('state' in news)) return this.onBatchNews?.(news);
      saveDeferredEvents(news.state.deferredEvents);
      this.state = news.state;
    },
  );

  get idleFor(): number {
    return this.#client.idleFor;
  }

  /** Arguments are copied to the worker, so they must be plain data and not `$state` proxies. */
  readonly call: WorkerClient['call'] = (method, ...args) => this.#client.call(method, ...args);
}

export const session = new Session();
