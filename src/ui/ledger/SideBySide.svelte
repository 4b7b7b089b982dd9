<script lang="ts">
  import { differences, partsOf, placeOfPart, significant } from '../../core/chain/compare.ts';
  import type { Extraction } from '../../core/report.ts';
  import { collapseWhitespace } from '../../core/text/normalize.ts';
  import Capped from '../parts/Capped.svelte';
  import { wordDiff } from './word-diff.ts';

  const { stored, storedFile, copy }: { stored: Extraction; storedFile: string; copy: Extraction } = $props();
  const found = $derived(significant(differences(partsOf(stored), partsOf(copy), collapseWhitespace)));
</script>

<Capped items={found} step={6} noun={['difference']}>
  {#snippet children(shown)}
    <table class="table" aria-label="Differences">
      <thead><tr><th>Field</th><th>Stored, from {storedFile}</th><th>This copy</th></tr></thead>
      <tbody>
        {#each shown as difference (difference.path)}
          {@const pieces = wordDiff(difference)}
          <tr>
            <th class="caption" scope="row">{placeOfPart(difference)}</th>
            <td dir="auto">
              {#each pieces.filter(({ added }) => !added) as { value, removed }, index (index)}
                {#if removed}<del>{value}</del>{:else}{value}{/if}
              {:else}
                <em class="muted">Nothing</em>
              {/each}
            </td>
            <td dir="auto">
              {#each pieces.filter(({ removed }) => !removed) as { value, added }, index (index)}
                {#if added}<ins>{value}</ins>{:else}{value}{/if}
              {:else}
                <em class="muted">Nothing</em>
              {/each}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
</Capped>

<style>
  table {
    table-layout: fixed;
  }
  thead th:first-child {
    width: 22%;
  }
  @media (max-width: 720px) {
    thead th:first-child {
      width: 6.5rem;
    }
  }
  del,
  ins {
    white-space: pre-wrap;
  }
</style>
