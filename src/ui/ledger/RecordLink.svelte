<script lang="ts">
  import { visits } from './visits.svelte.ts';

  const { id }: { id: string } = $props();
</script>

<button class="link" onclick={() => visits.openRecord(id)}><span class="mono">{id}</span></button>

<style>
  button {
    overflow-wrap: anywhere;
    user-select: text;
  }
</style>
