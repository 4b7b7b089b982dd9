<script lang="ts">
  import { count } from '../../core/wording.ts';
  import { ANYTHING, type Facet } from '../../core/query.ts';
  import { guardOf } from '../export/guard.ts';
  import { send } from '../export/send.ts';
  import Menu from '../parts/Menu.svelte';
  import { session } from '../session.svelte.ts';
  import Empty from './Empty.svelte';
  import HiddenRecords from './HiddenRecords.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Loaded from './Loaded.svelte';
  import Pager from './Pager.svelte';
  import SearchHit from './SearchHit.svelte';

  const SIZE = 20;
  const FACETS: [Facet, string][] = [
    ['entity', 'Entity'],
    ['geography', 'Geography'],
    ['functional_domain', 'Functional domain'],
    ['subject_class', 'Subject class'],
  ];

  let query = $state({ ...ANYTHING });
  let from = $state(0);
  const answer = new LedgerQuery(() => session.call('search', { from, size: SIZE }, { ...query }));
  const isFiltered = $derived(Object.values(query).some(Boolean));

  function clearAll(): void {
    query = { ...ANYTHING };
    from = 0;
  }

  const exportAs = (format: 'jsonl' | 'csv') => () =>
    send({ kind: 'search', format, query: { ...query } }, 'downloaded');

  // A value that is no longer on offer must not go on filtering unseen.
  $effect(() => {
    const choices = answer.value?.choices;
    for (const [facet] of FACETS) if (choices && !choices[facet].includes(query[facet])) query[facet] = '';
    if (!session.policy?.authorize.some((name) => name === query.accessClass)) query.accessClass = '';
  });
</script>

<form class="card stack" role="search" oninput={() => (from = 0)} onsubmit={(event) => event.preventDefault()}>
  <label class="field">
    Search active entries
    <input
      type="search"
      bind:value={query.text}
      placeholder="Words, or a “phrase in quotes”"
      spellcheck="false"
      autocomplete="off"
    />
  </label>
  <div class="filters" data-guarded={guardOf(...(answer.value?.classes ?? []))}>
    {#each FACETS as [facet, label] (facet)}
      <label class="field">
        {label}
        <select bind:value={query[facet]} autocomplete="off">
          <option value="">Any</option>
          {#each answer.value?.choices[facet] ?? [] as value (value)}<option {value}>{value}</option>{/each}
        </select>
      </label>
    {/each}
  </div>
  <div class="filters">
    <label class="field">From date <input type="date" bind:value={query.from} /></label>
    <label class="field">To date <input type="date" bind:value={query.to} /></label>
    <label class="field">
      Classification
      <select bind:value={query.accessClass}>
        <option value="">Any</option>
        {#each session.policy?.authorize ?? [] as value (value)}<option {value}>{value}</option>{/each}
      </select>
    </label>
    <p><button type="button" onclick={clearAll}>Clear all</button></p>
  </div>
</form>

<Loaded {answer}>
  {#snippet children({ items, total, entries, damaged })}
    <HiddenRecords {damaged} />
    <p class={['small muted', { 'visually-hidden': entries === 0 }]} aria-live="polite">
      {isFiltered ? `${count(total, 'match', 'matches')} among` : ''}
      {count(entries, 'active entry', 'active entries')}
    </p>
    {#if entries === 0}
      <Empty title="Nothing to search">
        {#if session.policy?.retain === 'ids'}
          This system’s policy retains only IDs, so no entry text is stored.
        {:else}
          The entries of accepted records can be searched here. Paste or drop records under
          <a href="#/validate">Validate</a>.
        {/if}
      </Empty>
    {:else if total === 0}
      <Empty title="No entry matches">
        Try fewer words or filters. Superseded records and earlier versions are not searched.
      </Empty>
    {:else}
      <div class="row">
        <Menu
          label="Export the results"
          compact
          items={[
            { label: 'Index feed (JSON Lines)', hint: 'A line for each entry', run: exportAs('jsonl') },
            { label: 'CSV', hint: 'A row for each entry, for spreadsheets', run: exportAs('csv') },
          ]}
        />
      </div>
      <Pager bind:from size={SIZE} {total} />
      <ol class="bare stack" aria-label="Entries">
        {#each items as hit (`${hit.recordId} ${hit.index}`)}<SearchHit {hit} />{/each}
      </ol>
    {/if}
  {/snippet}
</Loaded>

<style>
  .filters {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    align-items: end;
    gap: 12px;
  }
  @media (max-width: 720px) {
    .filters {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
