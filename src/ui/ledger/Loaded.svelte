<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import Empty from './Empty.svelte';
  import type { Reading } from './reading.svelte.ts';

  const { reading, children }: { reading: Reading<Value>; children: Snippet<[Value]> } = $props();
</script>

<!-- A ledger that cannot be read must never look like an empty one. -->
{#if reading.fault}
  <Empty title="The ledger cannot be read">{reading.fault}</Empty>
{:else if reading.value === undefined}
  <p class="muted">Reading the ledger…</p>
{:else}
  {@render children(reading.value)}
{/if}
