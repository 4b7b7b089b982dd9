<script lang="ts">
  import type { StoreSummary } from '../../ledger/intake.ts';
  import Icon from '../parts/Icon.svelte';
  import { session } from '../session.svelte.ts';

  const { stored, isSample }: { stored: StoreSummary | undefined; isSample: boolean } = $props();

  type Result = keyof StoreSummary['results'];

  const REMIND_AFTER_ADDITIONS = 20;
  const WORDS: Record<Result, string> = {
    added: 'saved to the ledger',
    'new version': 'saved as a new version',
    'earlier version': 'saved as an earlier version',
    corrected: 'saved as a corrected reading',
    retired: 'already in the ledger, but replaced or withdrawn there',
    'new reading': 'read differently than before, put in the review queue',
    answered: 'retained, and settled by a later copy',
    'already there': 'already in the ledger',
    'already answered': 'dealt with in the review queue before',
    'still waiting': 'still in the review queue',
    withheld: 'retained, not indexed',
    rejected: 'put in the review queue',
    conflict: 'in conflict with the ledger, put in the review queue',
  };

  const results = $derived(Object.entries(stored?.results ?? {}) as [Result, number][]);
  const isHeld = $derived(
    results.some(([result]) => ['withheld', 'still waiting', 'rejected', 'conflict', 'new reading'].includes(result)),
  );
  const isSingle = $derived(results.length === 1 && results[0]?.[1] === 1);
  const words = $derived(
    results.map(([result, amount]) => (isSingle ? WORDS[result] : `${amount} ${WORDS[result]}`)).join('; '),
  );

  // Asked only once there is something to lose, because Firefox puts the question to the user.
  $effect(() => {
    if (stored?.results.added) void navigator.storage?.persist?.().catch(() => false);
  });
</script>

<p class="small muted note" aria-live="polite">
  {#if stored?.fault}
    <strong class="fault"><Icon name="warning" /> {results.length > 0 ? 'Only partly stored' : 'Not stored'}.</strong>
    {stored.fault}
  {:else if stored?.isPending}
    Saving. Keep this page open until that is done.
  {:else if words}
    <Icon name={isHeld ? 'note' : 'tick'} />
    {words.charAt(0).toUpperCase()}{words.slice(1)}.
    {#if isHeld}<a href="#/ledger/review">See the ledger</a>.{/if}
    {#if (session.state?.backup.additionsSince ?? 0) >= REMIND_AFTER_ADDITIONS}
      It is <a href="#/ledger/backup">time for a backup</a>.
    {/if}
  {:else if isSample}
    Samples never enter the ledger.
  {/if}
</p>

<style>
  .note {
    margin-left: 4px;
  }
  .fault {
    color: var(--bad);
  }
</style>
