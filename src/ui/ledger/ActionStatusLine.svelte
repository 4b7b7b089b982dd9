<script lang="ts">
  import type { ActionStatus } from './action-status.svelte.ts';

  const { status }: { status: ActionStatus } = $props();
</script>

<div aria-live="polite" class={{ 'visually-hidden': !status.said }}>
  {#if status.said}<p class="callout small tone-{status.said.tone}">{status.said.text}</p>{/if}
</div>
