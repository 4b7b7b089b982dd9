<script lang="ts">
  import { compareRanks, rankOf, versionName } from '../../core/chain/versions.ts';
  import { wholeExtraction, type CheckedRecord } from '../../core/check/checked.ts';
  import { guardOf } from '../export/guard.ts';
  import { LedgerQuery } from '../ledger/ledger-query.svelte.ts';
  import Changes from '../parts/Changes.svelte';
  import { session } from '../session.svelte.ts';

  const { record }: { record: CheckedRecord } = $props();

  const { id } = $derived(record);
  const extraction = $derived(wholeExtraction(record));
  const stored = new LedgerQuery(() => (id === null ? undefined : session.call('lookUp', id)));
  const earlier = $derived(
    stored.value?.id === id
      ? stored.value.versions.findLast(({ rank }) => extraction && compareRanks(rank, rankOf(extraction)) < 0)
      : undefined,
  );
</script>

{#if extraction && earlier?.version.extraction}
  <section class="stack" aria-label="What changed">
    <h3>What changed since the stored {versionName(earlier.rank)}</h3>
    <div class="stack" data-guarded={guardOf(...record.classes, ...earlier.version.classes)}>
      <Changes titles={['Before', 'Now']} before={earlier.version.extraction} after={extraction} />
    </div>
  </section>
{/if}
