<script lang="ts">
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';

  const { id }: { id: string } = $props();
  let isRemoved = $state(false);

  const remove = () =>
    attempt(async () => {
      await session.call('removeRecord', id);
      isRemoved = true;
    });
</script>

<p class="row callout small tone-{isRemoved ? 'plain' : 'warn'}" aria-live="polite">
  {#if isRemoved}
    <span><code>{id}</code> was removed from the ledger.</span>
  {:else}
    <span>
      The ledger still has this record as <code>{id}</code>. If that ID was misread, remove it, or both stay active.
    </span>
    <button class="compact push" onclick={remove}>Remove {id}</button>
  {/if}
</p>
