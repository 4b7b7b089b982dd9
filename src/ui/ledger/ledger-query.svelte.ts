import { messageOf } from '../../core/wording.ts';
import { session } from '../session.svelte.ts';

/** Something read from the ledger, and read again when the ledger or the question changes. Make it in a component. */
export class LedgerQuery<Value> {
  value = $state.raw<Value>();
  fault = $state<string>();

  constructor(read: () => Promise<Value | undefined> | undefined) {
    $effect(() => {
      void session.revision;
      let isCurrent = true;
      const show = (value?: Value, fault?: string): void => {
        if (isCurrent) {
          this.value = value;
          this.fault = fault;
        }
      };
      Promise.resolve(read()).then(show, (error: unknown) => show(undefined, messageOf(error)));
      return () => (isCurrent = false);
    });
  }
}
