<script lang="ts">
  import { count, listOf } from '../../core/wording.ts';
  import type { SearchPage } from '../../ledger/search/search-page.ts';
  import type { Choice } from '../../ledger/search/search.ts';
  import { visits } from './visits.svelte.ts';

  const { choice, months, mentions, isProtected }: { choice: Choice } & NonNullable<SearchPage['entity']> = $props();

  const MONTH = new Intl.DateTimeFormat('en-GB', { month: 'short', year: 'numeric', timeZone: 'UTC' });
  const MONTHS_A_YEAR = 12;
  const MOST_MONTHS = 240;

  const name = $derived(choice.spellings[0]?.text ?? '');
  const numberOf = (month = ''): number => Number(month.slice(0, 4)) * MONTHS_A_YEAR + Number(month.slice(5)) - 1;
  /** Without gaps, since a quiet month is news too. */
  const bars = $derived.by(() => {
    const amounts = new Map(months.map(([month, entries]) => [numberOf(month), entries]));
    const last = numberOf(months.at(-1)?.[0]);
    const length = months.length === 0 ? 0 : Math.min(MOST_MONTHS, last - numberOf(months[0]?.[0]) + 1);
    return Array.from({ length }, (_, index) => last - length + 1 + index).map((number) => ({
      month: MONTH.format(Date.UTC(Math.floor(number / MONTHS_A_YEAR), number % MONTHS_A_YEAR)),
      entries: amounts.get(number) ?? 0,
    }));
  });
  const most = $derived(Math.max(...bars.map(({ entries }) => entries)));
</script>

<section class="card" aria-labelledby="entity-name">
  <div>
    <h2 id="entity-name" dir="auto">{name}</h2>
    <p class="small muted">
      {count(choice.entries, 'entry', 'entries')}, newest first.
      {#if choice.spellings.length > 1}
        Spelt {listOf(choice.spellings.map(({ text, entries }) => `“${text}” in ${entries}`))}.
      {/if}
    </p>
    {#if mentions > 0}
      {@const words = `${count(mentions, 'other entry names', 'other entries name')} it in the text`}
      <p class="small">
        <!-- The search box is not guarded, so only the user may put a protected name there. -->
        {#if isProtected}
          {words}. Search for it in quotes.
        {:else}
          <button class="link" onclick={() => visits.search({ text: `"${name.replaceAll('"', ' ')}"` })}>
            {words}
          </button>
        {/if}
      </p>
    {/if}
  </div>
  {#if bars.length > 0}
    <figure>
      <div
        class="bars"
        role="img"
        aria-label="Entries by month: {bars.map(({ month, entries }) => `${month}, ${entries}`).join('; ')}"
      >
        {#each bars as { month, entries } (month)}
          <span style:height="{(100 * entries) / most}%" title="{month}: {entries}"></span>
        {/each}
      </div>
      <figcaption class="row small muted">
        {bars[0]?.month}<span>up to {most} a month</span>{bars.at(-1)?.month}
      </figcaption>
    </figure>
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 280px), 1fr));
    gap: 8px 24px;
    padding: 10px 16px;
    overflow-wrap: anywhere;
  }
  .bars {
    display: flex;
    align-items: end;
    height: 44px;
    border-bottom: 1px solid var(--line-strong);
  }
  .bars span {
    flex: 1;
    background: linear-gradient(to right, transparent 8%, var(--accent) 8% 92%, transparent 92%);
    print-color-adjust: exact;
  }
  figcaption {
    justify-content: space-between;
  }
</style>
