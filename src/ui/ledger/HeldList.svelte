<script lang="ts">
  import type { Snippet } from 'svelte';
  import { session } from '../session.svelte.ts';
  import Empty from './Empty.svelte';
  import HeldCard from './HeldCard.svelte';
  import Loaded from './Loaded.svelte';
  import Pager from './Pager.svelte';
  import { Reading } from './reading.svelte.ts';
  import Unseen from './Unseen.svelte';

  interface Props {
    list: 'review' | 'withheld';
    title: string;
    whenEmpty: string;
    /** What the list is for. */
    children: Snippet;
  }

  const { list, title, whenEmpty, children: purpose }: Props = $props();
  const SIZE = 10;
  let from = $state(0);
  const reading = new Reading(() => session.call('held', { from, size: SIZE }, list));
</script>

<section class="stack" aria-labelledby="held-{list}">
  <h2 id="held-{list}">{title}</h2>
  <Loaded {reading}>
    {#snippet children({ items, total, hidden })}
      <Unseen {hidden} />
      {#if total === 0}
        <Empty title={whenEmpty}>{@render purpose()}</Empty>
      {:else}
        <p class="muted">{@render purpose()}</p>
        <Pager bind:from size={SIZE} {total} />
        <ul class="bare stack">
          {#each items as held (held.key)}<HeldCard {held} />{/each}
        </ul>
      {/if}
    {/snippet}
  </Loaded>
</section>

<style>
  section {
    margin: 6px 0 12px;
  }
</style>
