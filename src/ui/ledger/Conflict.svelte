<script lang="ts">
  import type { StoredVersion } from '../../ledger/storage/format.ts';
  import { guardOf } from '../export/guard.ts';
  import { session } from '../session.svelte.ts';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Changes from '../parts/Changes.svelte';
  import { describeStake } from './words.ts';

  const { key, copy }: { key: string; copy: StoredVersion } = $props();
  const answer = new LedgerQuery(() => session.call('compare', key).catch(() => undefined));
  const stored = $derived(answer.value?.replaces.at(-1)?.version);
</script>

{#if answer.value}
  {#if stored?.extraction && copy.extraction}
    <div class="stack" data-guarded={guardOf(...stored.classes, ...copy.classes)}>
      <Changes
        titles={[`Stored, from ${stored.file}`, 'This copy']}
        before={stored.extraction}
        after={copy.extraction}
        showsWordBreaks
      />
    </div>
  {/if}
  <p class="callout tone-info small">{describeStake(answer.value, stored, copy)}</p>
{/if}
