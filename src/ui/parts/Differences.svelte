<script lang="ts">
  import { changedWords } from '../../reports/changed-words.ts';
  import { inBrief, type FieldDifference, type Side } from '../../core/comparing/compare-editions.ts';
  import { count } from '../../core/wording.ts';
  import { titleOf } from '../../reports/comparison.ts';
  import Capped from './Capped.svelte';

  interface Props {
    /** One for each edition. */
    titles: readonly string[];
    differences: readonly FieldDifference[];
    /** The two editions are what was before, and what is after. */
    isChange?: boolean;
    onJump?: (edition: number, side: Side, to: 'line' | 'page') => void;
  }

  const { titles, differences, isChange = false, onJump }: Props = $props();

  const MOST_COLUMNS = 4;

  const brief = $derived(inBrief(differences));
  /** Of many files, one that agrees with most stands for them, beside the odd ones. */
  const columns = $derived.by(() => {
    const all = [...titles.keys()];
    if (all.length <= MOST_COLUMNS) return all;
    const odd = new Set(brief.flatMap(({ odd }) => odd));
    const usual = all.filter((edition) => !odd.has(edition));
    return [...usual.slice(0, 1), ...odd, ...usual.slice(1)].slice(0, MOST_COLUMNS);
  });
  const markOf = (edition: number): string => (isChange ? (edition === 0 ? 'del' : 'ins') : 'mark');
</script>

<Capped items={brief} step={12} noun={['difference']}>
  {#snippet children(shown)}
    <table class="table" aria-label="Differences">
      <thead>
        <tr>
          {#each columns as edition (edition)}<th scope="col">{titles[edition]}</th>{/each}
        </tr>
      </thead>
      {#each shown as difference (difference.path)}
        <tbody>
          <tr><th class="caption" scope="rowgroup" colspan={columns.length}>{titleOf(difference)}</th></tr>
          <tr>
            {#each columns as edition (edition)}
              {@const side = difference.sides[edition]}
              {@const isOdd = difference.odd.includes(edition)}
              <td class={{ isOdd }}>
                <p dir="auto">
                  {#each changedWords(difference, edition) as { text, isChanged }, index (index)}
                    {#if isChanged}<svelte:element this={markOf(edition)}>{text}</svelte:element>{:else}{text}{/if}
                  {:else}
                    <em>{!side ? 'Missing' : side.value === undefined ? 'Not extracted' : 'Empty'}</em>
                  {/each}
                </p>
                <p class="row small muted">
                  {#if isOdd}<strong>The odd one</strong>{/if}
                  {#each ['page', 'line'] as const as to (to)}
                    {@const number = side?.place?.[to]}
                    {#if side && number && onJump}
                      <button
                        class="link"
                        aria-label="{to} {number} of {titles[edition]}"
                        onclick={() => onJump(edition, side, to)}
                      >
                        {to}
                        {number}
                      </button>
                    {:else if number}<span>{to} {number}</span>{/if}
                  {/each}
                </p>
              </td>
            {/each}
          </tr>
        </tbody>
      {/each}
    </table>
  {/snippet}
</Capped>
{#if titles.length > columns.length}
  <p class="small muted">{count(titles.length - columns.length, 'more file is', 'more files are')} not shown.</p>
{/if}

<style>
  table {
    table-layout: fixed;
    overflow-wrap: anywhere;
  }
  tbody {
    break-inside: avoid;
  }
  tbody th {
    padding-bottom: 2px;
    border-bottom: 0;
  }
  td {
    padding-top: 4px;
  }
  .isOdd {
    background: var(--warn-wash);
    box-shadow: inset 2px 0 var(--warn);
  }
  strong {
    color: var(--warn);
  }
  .row {
    gap: 0 10px;
  }
</style>
