<script lang="ts">
  import { tally } from '../../core/tally.ts';
  import Icon from '../parts/Icon.svelte';
  import { NEEDS_LOOK, OUTCOME_STYLES } from '../parts/tones.ts';
  import BatchTable from './BatchTable.svelte';
  import type { BatchRun } from './batch-run.svelte.ts';
  import { CONCERNS, filtered, type Kind } from './table-rows.ts';
  import { workspace } from './workspace.svelte.ts';

  const { batch }: { batch: BatchRun } = $props();

  let chosen = $state<Kind>();
  let words = $state('');
  let isFolded = $state(false);
  const STYLES = {
    ...OUTCOME_STYLES,
    'new or changed': { tone: 'info', icon: 'note' },
    'whose files differ': { tone: 'warn', icon: 'warning' },
    'to look at': NEEDS_LOOK,
    'with warnings': { tone: 'warn', icon: 'warning' },
    'chain broken': { tone: 'warn', icon: 'link' },
  } as const;
  const kinds: [Kind, number][] = $derived([
    ...tally(batch.rows.map(({ outcome }) => outcome)),
    ...Object.entries(CONCERNS)
      .map(([name, holds]): [Kind, number] => [name as Kind, batch.rows.filter(holds).length])
      .filter(([, amount]) => amount > 0),
  ]);
  // A filter whose last row has gone would leave an empty table, and no button to undo it.
  const kind = $derived(kinds.some(([name]) => name === chosen) ? chosen : undefined);
  const rows = $derived(filtered(batch.rows, kind, words));
</script>

<section aria-label="Files">
  <div class="row filters">
    {#each kinds as [name, amount] (name)}
      {@const { tone, icon } = STYLES[name]}
      <button class="compact" aria-pressed={kind === name} onclick={() => (chosen = kind === name ? undefined : name)}>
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
  <div id="batch-table" hidden={isFolded}><BatchTable {rows} isCompact={workspace.showsPages} /></div>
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
    flex: 1 1 110px;
    min-height: 26px;
    padding-block: 1px;
  }
</style>
