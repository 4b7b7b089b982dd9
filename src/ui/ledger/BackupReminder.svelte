<script lang="ts">
  import { session } from '../session.svelte.ts';
  import { notBackedUp } from './words.ts';

  const additions = $derived(session.state?.backup.additionsSince ?? 0);
</script>

{#if additions > 0}
  <p class="callout tone-info small">
    {notBackedUp(additions)} Browsers can clear their storage.
    <a href="#/ledger/backup">Back up the ledger</a>
  </p>
{/if}
