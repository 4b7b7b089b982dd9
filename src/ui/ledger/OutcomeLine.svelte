<script lang="ts">
  import type { Outcome } from './outcome.svelte.ts';

  const { outcome }: { outcome: Outcome } = $props();
</script>

<div aria-live="polite" class={{ 'visually-hidden': !outcome.said }}>
  {#if outcome.said}<p class="callout small tone-{outcome.said.tone}">{outcome.said.text}</p>{/if}
</div>
