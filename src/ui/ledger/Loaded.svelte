<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import Empty from './Empty.svelte';
  import type { LedgerQuery } from './ledger-query.svelte.ts';

  const { answer, children }: { answer: LedgerQuery<Value>; children: Snippet<[Value]> } = $props();
</script>

<!-- A ledger that cannot be read must never look like an empty one. -->
{#if answer.fault}
  <Empty title="The ledger cannot be read">{answer.fault}</Empty>
{:else if answer.value === undefined}
  <p class="muted">Reading the ledger…</p>
{:else}
  {@render children(answer.value)}
{/if}
