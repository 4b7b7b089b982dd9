<script lang="ts">
  import { differences, partsOf, placeOfPart } from '../../core/chain/compare.ts';
  import type { Extraction } from '../../core/report.ts';
  import Capped from '../parts/Capped.svelte';
  import { wordDiff } from './word-diff.ts';

  const { before, after }: { before: Extraction; after: Extraction } = $props();
  const found = $derived(differences(partsOf(before), partsOf(after)));
</script>

<Capped items={found} step={40} noun={['difference']}>
  {#snippet children(shown)}
    <dl>
      {#each shown as difference (difference.path)}
        <dt class="caption">{placeOfPart(difference)}</dt>
        <dd dir="auto" class={{ new: difference.before === undefined }}>
          {#each wordDiff(difference) as { value, added, removed }, index (index)}
            {#if removed}<del>{value}</del>{:else if added}<ins>{value}</ins>{:else}{value}{/if}
          {:else}
            <em class="muted">{difference.after === undefined ? 'Removed' : 'Added'}, with no value</em>
          {/each}
        </dd>
      {/each}
    </dl>
  {/snippet}
</Capped>

<style>
  dl {
    display: grid;
    grid-template-columns: 16em minmax(0, 1fr);
    align-items: baseline;
    gap: 4px 12px;
    font-size: 0.93rem;
    overflow-wrap: anywhere;
  }
  dd {
    white-space: pre-wrap;
  }
  /* A whole new field underlined would look like a link. */
  .new ins {
    text-decoration: none;
  }
  .new ins::before {
    content: '+ ' / 'added: ';
  }
  @media (max-width: 720px) {
    dl {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
    dd {
      margin-bottom: 8px;
    }
  }
</style>
