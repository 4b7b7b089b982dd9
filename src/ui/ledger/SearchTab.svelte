<script lang="ts">
  import { termsOf } from '../../core/query/matcher.ts';
  import { ANYTHING, keyOfValue, type Facet } from '../../core/query/query.ts';
  import { count, listOf } from '../../core/wording.ts';
  import type { SearchPage } from '../../ledger/search/search-page.ts';
  import { guardOf } from '../export/guard.ts';
  import { send } from '../export/send.ts';
  import Menu from '../parts/Menu.svelte';
  import { notify } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import Empty from './Empty.svelte';
  import EntityCard from './EntityCard.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Loaded from './Loaded.svelte';
  import Pager from './Pager.svelte';
  import SearchHit from './SearchHit.svelte';
  import { visits } from './visits.svelte.ts';
  import { figure } from './words.ts';

  const SIZE = 20;
  const FACETS: [Facet, string][] = [
    ['entity', 'Entity'],
    ['geography', 'Geography'],
    ['functional_domain', 'Functional domain'],
    ['subject_class', 'Subject class'],
  ];

  const { place } = $derived(visits);
  const { query } = $derived(place);
  const answer = new LedgerQuery(async () => {
    const asked = { ...query };
    const page = await session.call('search', { from: place.searchFrom, size: SIZE }, asked);
    if (!page?.lapsed.length) return page && { ...page, asked };
    // Such a value may have come from a record that is now hidden, and nothing would guard it.
    const lapsed = page.lapsed.filter((facet) => query[facet] === asked[facet]);
    for (const facet of lapsed) query[facet] = '';
    if (lapsed.length > 0) notify('A filter was cleared, because no active entry has its value.', 'warn');
    return undefined;
  });
  const terms = $derived(termsOf(answer.value?.asked.text ?? ''));
  const isFiltered = $derived(Object.values(query).some(Boolean));

  const clearAll = (): void => void Object.assign(place, { query: { ...ANYTHING }, searchFrom: 0 });

  const exportAs = (format: 'jsonl' | 'csv') => () =>
    send({ kind: 'search', format, query: { ...query } }, 'downloaded');

  /** The option for the chosen value has the spelling that was chosen. */
  const valueOf = (facet: Facet, usual = ''): string =>
    query[facet] !== '' && keyOfValue(facet, usual) === keyOfValue(facet, query[facet]) ? query[facet] : usual;

  function describeUnsearched({ withoutText, hidden, damaged }: SearchPage['unsearched']): string {
    const parts = [
      withoutText > 0 && `${count(withoutText, 'record')} whose text is not stored`,
      hidden > 0 && `${count(hidden, 'record')} that this system may not read`,
      damaged > 0 && `${count(damaged, 'damaged record')}`,
    ].filter((part) => part !== false);
    return parts.length > 0 ? `Not searched: ${listOf(parts)}.` : '';
  }
</script>

<form class="stack" role="search" oninput={() => (place.searchFrom = 0)} onsubmit={(event) => event.preventDefault()}>
  <input
    type="search"
    aria-label="Search active entries"
    bind:value={query.text}
    placeholder="Search the entries: words, or a “phrase in quotes”"
    spellcheck="false"
    autocomplete="off"
  />
  <div class="filters" data-guarded={guardOf(...(answer.value?.classes ?? []))}>
    {#each FACETS as [facet, label] (facet)}
      <label class="field">
        {label}
        <select bind:value={query[facet]} autocomplete="off">
          <option value="">Any</option>
          {#each answer.value?.choices[facet] ?? [] as { entries, spellings: [usual] } (usual?.text)}
            <option value={valueOf(facet, usual?.text)}>{usual?.text} ({figure(entries)})</option>
          {/each}
        </select>
      </label>
    {/each}
    <label class="field">From date <input type="date" bind:value={query.from} /></label>
    <label class="field">To date <input type="date" bind:value={query.to} /></label>
    <label class="field">
      Classification
      <select bind:value={query.accessClass}>
        <option value="">Any</option>
        {#each session.policy?.authorize ?? [] as value (value)}<option {value}>{value}</option>{/each}
      </select>
    </label>
  </div>
</form>

<Loaded {answer}>
  {#snippet children({ items, total, entries, unsearched, chosen, entity, classes, asked })}
    {#if entity && chosen.entity}
      <div class="stack" data-guarded={guardOf(...classes)}><EntityCard choice={chosen.entity} {...entity} /></div>
    {/if}
    <div class="row small">
      <p class={['muted', 'amount', { 'visually-hidden': entries === 0 }]} aria-live="polite">
        {Object.values(asked).some(Boolean) ? `${count(total, 'match', 'matches')} among` : ''}
        {count(entries, 'active entry', 'active entries')}
      </p>
      {#if describeUnsearched(unsearched)}<strong class="unsearched">{describeUnsearched(unsearched)}</strong>{/if}
      <div class="row push">
        {#if isFiltered}<button class="compact" onclick={clearAll}>Clear all</button>{/if}
        {#if total > 0}
          <Menu
            label="Export the results"
            compact
            items={[
              { label: 'Index feed (JSON Lines)', hint: 'A line for each entry', run: exportAs('jsonl') },
              { label: 'CSV', hint: 'A row for each entry, for spreadsheets', run: exportAs('csv') },
            ]}
          />
        {/if}
      </div>
    </div>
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
      <ol class="bare card" aria-label="Entries">
        {#each items as hit (`${hit.recordId} ${hit.index}`)}<SearchHit {hit} {terms} />{/each}
      </ol>
      <Pager bind:from={place.searchFrom} size={SIZE} {total} />
    {/if}
  {/snippet}
</Loaded>

<style>
  form {
    gap: 8px;
  }
  form > input[type='search'] {
    min-height: 40px;
    font-size: 1rem;
  }
  .filters {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(134px, 1fr));
    gap: 8px;
  }
  .field {
    grid-template-columns: minmax(0, 1fr);
  }
  .unsearched {
    color: var(--warn);
  }
  ol {
    padding: 0 16px;
  }
</style>
