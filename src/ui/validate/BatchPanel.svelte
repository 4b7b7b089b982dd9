<script lang="ts">
  import { tally } from '../../core/tally.ts';
  import Icon from '../parts/Icon.svelte';
  import { NEEDS_LOOK, OUTCOME_STYLES } from '../parts/tones.ts';
  import BatchTable from './BatchTable.svelte';
  import type { BatchRun } from './batch-run.svelte.ts';
  import { CONCERNS, amountOfRecords, filtered, newsAmong, type Kind } from './table-rows.ts';
  import { workspace } from './workspace.svelte.ts';

  const { batch }: { batch: BatchRun } = $props();

  /** Null once the user has asked for all rows. */
  let chosen = $state<Kind | null>();
  let words = $state('');
  let isFolded = $state(false);
  const STYLES = {
    ...OUTCOME_STYLES,
    'new or changed': { tone: 'info', icon: 'note' },
    'with differing files': { tone: 'warn', icon: 'warning' },
    'to look at': NEEDS_LOOK,
    'with warnings': { tone: 'warn', icon: 'warning' },
    'chain broken': { tone: 'warn', icon: 'link' },
  } as const;
  const hasNews = $derived(newsAmong(batch.rows).length > 0);
  const kinds: [Kind, number][] = $derived([
    ...tally(batch.rows.map(({ outcome }) => outcome)),
    ...Object.entries(CONCERNS)
      .map(([name, holds]): [Kind, number] => [name as Kind, amountOfRecords(batch.rows.filter(holds))])
      .filter(([name, amount]) => amount > 0 && (hasNews || name !== 'new or changed')),
  ]);
  // A filter whose last row has gone would leave an empty table, and no button to undo it.
  const kind = $derived(kinds.find(([name]) => name === (chosen === undefined ? 'new or changed' : chosen))?.[0]);
  const rows = $derived(filtered(batch.rows, kind, words));
</script>

<section aria-label="Files">
  <div class="row filters">
    {#each kinds as [name, amount] (name)}
      {@const { tone, icon } = STYLES[name]}
      <button class="compact" aria-pressed={kind === name} onclick={() => (chosen = kind === name ? null : name)}>
        <span class="tone-{tone}"><Icon name={icon} /></span>
        {amount.toLocaleString('en-GB')}
        {name}
      </button>
    {/each}
    <input type="search" aria-label="Filter the files" placeholder="Filter" autocomplete="off" bind:value={words} />
    <button
      class="compact"
      aria-expanded={!isFolded}
      aria-controls="batch-table"
      onclick={() => (isFolded = !isFolded)}
    >
      <Icon name={isFolded ? 'down' : 'up'} />{isFolded ? 'Show table' : 'Fold table'}
    </button>
  </div>
  <div id="batch-table" hidden={isFolded}>
    <BatchTable {rows} showsNews={hasNews} isCompact={workspace.showsPages} />
  </div>
  <p class="visually-hidden" aria-live="polite">{kind || words ? `${rows.length} shown` : ''}</p>
</section>

<style>
  section {
    position: relative;
    border-bottom: 1px solid var(--line-strong);
    background: var(--surface);
  }
  .filters {
    gap: 6px;
    padding: 8px var(--gutter);
  }
  span {
    display: flex;
    color: var(--tone);
  }
  input[type='search'] {
    flex: 1 1 70px;
    width: 70px;
    min-height: 26px;
    padding-block: 1px;
  }
</style>
