<script lang="ts">
  import { count } from '../core/wording.ts';
  import { figure, timeOf } from './ledger/words.ts';
  import Icon from './parts/Icon.svelte';
  import { attempt } from './parts/toasts.svelte.ts';
  import { session } from './session.svelte.ts';

  const deferred = $derived(session.state?.deferredEvents.length ?? 0);
</script>

{#if session.state?.fault}
  <p class="tone-bad" role="alert">
    <Icon name="barred" />
    <strong>This page’s policy is broken, so no classification is authorized.</strong>
    {session.state.fault}. Ask whoever hosts the page to correct the policy block in index.html.
  </p>
{/if}
{#if session.state?.hasDamagedIds}
  <p class="tone-warn" role="alert">
    <Icon name="warning" />
    <strong>The known IDs that came with this page cannot be read,</strong>
    so a chain may seem broken. Ask whoever hosts the page to write it again with <code>aurigent page</code>.
  </p>
{/if}
{#if session.state?.houseStyleFault}
  <p class="tone-warn" role="alert">
    <Icon name="warning" />
    <strong>The house style that came with this page cannot be read.</strong>
    {session.state.houseStyleFault} Ask whoever hosts the page to write it again with <code>aurigent page</code>.
  </p>
{/if}
{#if session.state?.storageFault}
  <p class="tone-warn" role="alert">
    <Icon name="warning" />
    <strong>Nothing is being remembered.</strong>
    {session.state.storageFault} Checking still works.
    {#if deferred > 0}{count(deferred, 'audit event waits', 'audit events wait')} for room in the trail.{/if}
  </p>
{/if}
{#each session.state?.interruptedBatches ?? [] as { key, startedAt, firstFile, done, total } (key)}
  <p class="tone-warn" role="alert">
    <Icon name="warning" />
    <strong>A batch was interrupted.</strong>
    It began on {timeOf(startedAt)} with {firstFile}, and {figure(done)} of its {count(total, 'file')} had been stored. Check
    them all again: those already stored add nothing.
    <button class="compact" onclick={() => attempt(() => session.call('forgetBatch', key))}>Dismiss</button>
  </p>
{/each}

<style>
  p {
    padding: 8px var(--gutter);
    border-bottom: 1px solid var(--tone);
    background: var(--wash);
    font-size: 0.92rem;
    overflow-wrap: anywhere;
  }
</style>
