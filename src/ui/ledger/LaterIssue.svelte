<script lang="ts">
  import Icon from '../parts/Icon.svelte';
  import RecordLink from './RecordLink.svelte';

  const { id }: { id: string | undefined } = $props();
</script>

{#if id}<p class="small"><Icon name="note" /> A later issue of this date exists: <RecordLink {id} /></p>{/if}
