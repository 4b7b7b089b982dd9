<script lang="ts">
  import { figure } from './words.ts';

  let { from = $bindable(), size, total }: { from: number; size: number; total: number } = $props();
  const last = $derived(Math.max(0, Math.ceil(total / size) - 1) * size);
  const moves = $derived([
    { label: 'Newest', to: 0 },
    { label: 'Newer', to: Math.max(0, from - size) },
    { label: 'Older', to: Math.min(last, from + size) },
    { label: 'Oldest', to: last },
  ]);

  // The list may have shrunk, in this tab or another.
  $effect(() => {
    if (from > last) from = last;
  });
</script>

{#if total > size}
  <div class="row small pager" role="group" data-repeats aria-label="Pages">
    <span class="muted" aria-live="polite">
      {figure(from + 1)} to {figure(Math.min(total, from + size))} of {figure(total)}
    </span>
    <!-- Not `disabled`, which would drop the focus on reaching an end. -->
    {#each moves as { label, to } (label)}
      <button class="compact" aria-disabled={to === from} onclick={() => (from = to)}>{label}</button>
    {/each}
  </div>
{/if}

<style>
  .pager {
    gap: 6px;
  }
  span {
    margin-right: auto;
    padding-right: 6px;
  }
  [aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }
</style>
