<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<div class="empty">
  <p><strong>{title}</strong></p>
  <p class="muted">{@render children()}</p>
</div>

<style>
  .empty {
    padding: 32px 20px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    text-align: center;
  }
  .muted {
    max-width: 36em;
    margin: 4px auto 0;
  }
</style>
