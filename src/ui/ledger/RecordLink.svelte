<script lang="ts">
  import { opened } from './opened.svelte.ts';

  const { id }: { id: string } = $props();
</script>

<button class="link" onclick={() => opened.open(id)}><span class="mono">{id}</span></button>

<style>
  button {
    overflow-wrap: anywhere;
    user-select: text;
  }
</style>
