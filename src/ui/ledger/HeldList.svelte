<script lang="ts">
  import type { Snippet } from 'svelte';
  import { count } from '../../core/wording.ts';
  import type { HeldList } from '../../ledger/records/held-lists.ts';
  import { attempt, notify } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import Empty from './Empty.svelte';
  import HeldCard from './HeldCard.svelte';
  import HiddenRecords from './HiddenRecords.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Loaded from './Loaded.svelte';
  import { focusTab } from './visits.svelte.ts';
  import Pager from './Pager.svelte';
  import { figure } from './words.ts';

  interface Props {
    list: HeldList;
    title: string;
    /** Without it, an empty list is not shown. */
    whenEmpty?: string;
    /** What the list is for. */
    children: Snippet;
  }

  const { list, title, whenEmpty, children: purpose }: Props = $props();
  const SIZE = 10;
  let from = $state(0);
  const answer = new LedgerQuery(() => session.call('held', { from, size: SIZE }, list));

  const useNewReadings = () =>
    attempt(async () => {
      notify(`${count(await session.call('useNewReadings'), 'new reading is', 'new readings are')} now in force.`);
      focusTab();
    });
</script>

{#if whenEmpty ?? (answer.value && answer.value.total + answer.value.hidden > 0)}
  <section class="stack" aria-labelledby="held-{list}">
    <h2 id="held-{list}">{title}</h2>
    <Loaded {answer}>
      {#snippet children({ items, total, hidden, newReadings })}
        <HiddenRecords {hidden} />
        {#if total === 0}
          <Empty title={whenEmpty ?? 'None that you may see'}>{@render purpose()}</Empty>
        {:else}
          <p class="muted">{@render purpose()}</p>
          {#if newReadings > 1}
            <p class="row">
              <button class="primary" onclick={useNewReadings}>Use all {figure(newReadings)} new readings</button>
              <span class="small muted">
                Each is of a file that was stored before, or one of the same name, and now reads differently.
              </span>
            </p>
          {/if}
          <Pager bind:from size={SIZE} {total} />
          <ul class="bare stack">
            {#each items as held (held.key)}<HeldCard {held} />{/each}
          </ul>
        {/if}
      {/snippet}
    </Loaded>
  </section>
{/if}

<style>
  section {
    margin: 6px 0 12px;
  }
</style>
