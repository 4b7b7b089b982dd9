<script lang="ts">
  import { count } from '../../core/wording.ts';
  import { session } from '../session.svelte.ts';

  const additions = $derived(session.state?.backup.additionsSince ?? 0);
</script>

{#if additions > 0}
  <p class="callout tone-info small">
    {count(additions, 'addition is', 'additions are')} in no backup yet, and a browser can clear its storage.
    <a href="#/ledger/backup">Back up the ledger</a>
  </p>
{/if}
