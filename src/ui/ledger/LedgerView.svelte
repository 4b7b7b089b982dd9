<script lang="ts">
  import { route } from '../route.svelte.ts';
  import { session } from '../session.svelte.ts';
  import AuditTab from './AuditTab.svelte';
  import BackupTab from './BackupTab.svelte';
  import ChainTab from './ChainTab.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import { visits } from './visits.svelte.ts';
  import RecordPage from './RecordPage.svelte';
  import ReviewTab from './ReviewTab.svelte';
  import SearchTab from './SearchTab.svelte';
  import { figure } from './words.ts';

  const TABS = [
    { name: 'chain', label: 'Chain', Tab: ChainTab },
    { name: 'search', label: 'Search', Tab: SearchTab },
    { name: 'review', label: 'Review', Tab: ReviewTab },
    { name: 'audit', label: 'Audit', Tab: AuditTab },
    { name: 'backup', label: 'Backup', Tab: BackupTab },
  ] as const;

  const current = $derived(TABS.find(({ name }) => name === route.tab) ?? TABS[0]);
  const waiting = new LedgerQuery(() => session.call('held', { from: 0, size: 0 }, 'review'));
  const { openId } = $derived(visits.place);
</script>

<div class="view">
  <nav class="tabs" id="ledger-tabs" aria-label="Ledger">
    <h1>Ledger</h1>
    {#each TABS as { name, label } (name)}
      <a
        href="#/ledger/{name}"
        aria-current={name === current.name ? 'page' : undefined}
        onclick={() => name === current.name && visits.closeRecord()}
      >
        {label}
        {#if name === 'review' && waiting.value?.total}
          <span class="amount">{figure(waiting.value.total)}<span class="visually-hidden">&nbsp;waiting</span></span>
        {/if}
      </a>
    {/each}
  </nav>
  {#if session.state?.policy.retain === 'ids' && !session.state.fault}
    <p class="muted">By this system’s policy the ledger stores IDs, and no entry text.</p>
  {/if}
  {#if session.state?.settings.remember === false}<p><strong>Remembering is switched off.</strong></p>{/if}
  <!-- Only hidden behind a record, so that going back finds the search or the page as it was. -->
  <div class="stack" hidden={openId !== undefined}>
    <current.Tab />
  </div>
  {#if openId !== undefined}
    {#key openId}<div class="stack"><RecordPage id={openId} back={current.label} /></div>{/key}
  {/if}
</div>

<style>
  .view {
    gap: 14px;
    padding-top: 14px;
  }
  h1 {
    margin-right: 8px;
  }
  @media (max-width: 479px) {
    h1 {
      flex-basis: 100%;
    }
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 clamp(12px, 3vw, 28px);
    align-items: baseline;
    border-bottom: 1px solid var(--line);
  }
  a {
    position: relative;
    padding: 8px 0;
  }
  .amount {
    padding: 1px 7px;
    border-radius: 10px;
    background: var(--warn-wash);
    color: var(--warn);
    font-size: 0.8rem;
    font-weight: 600;
  }
</style>
