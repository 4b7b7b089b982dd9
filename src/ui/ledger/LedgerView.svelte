<script lang="ts">
  import { route } from '../route.svelte.ts';
  import { session } from '../session.svelte.ts';
  import AuditTab from './AuditTab.svelte';
  import BackupReminder from './BackupReminder.svelte';
  import BackupTab from './BackupTab.svelte';
  import ChainTab from './ChainTab.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import { opened } from './opened.svelte.ts';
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
  const leaveRecord = (): void => (opened.id = undefined);

  $effect(() => {
    void current;
    return leaveRecord;
  });
</script>

<div class="view">
  <div>
    <h1>Ledger</h1>
    <p class="muted">
      What this browser remembers of the records that you have checked.
      {#if session.state?.policy.retain === 'ids' && !session.state.fault}
        By this system’s policy it stores their IDs, and no entry text.
      {/if}
      {#if session.state?.settings.remember === false}<strong>Remembering is switched off.</strong>{/if}
    </p>
  </div>
  <nav class="tabs" id="ledger-tabs" aria-label="Ledger">
    {#each TABS as { name, label } (name)}
      <a href="#/ledger/{name}" aria-current={name === current.name ? 'page' : undefined} onclick={leaveRecord}>
        {label}
        {#if name === 'review' && waiting.value?.total}
          <span class="amount">{figure(waiting.value.total)}<span class="visually-hidden">&nbsp;waiting</span></span>
        {/if}
      </a>
    {/each}
  </nav>
  <!-- Only hidden behind a record, so that going back finds the search or the page as it was. -->
  <div class="stack" hidden={opened.id !== undefined}>
    {#if current.name !== 'backup'}<BackupReminder />{/if}
    <current.Tab />
  </div>
  {#if opened.id !== undefined}
    {#key opened.id}<div class="stack"><RecordPage id={opened.id} back={current.label} /></div>{/key}
  {/if}
</div>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 clamp(16px, 3vw, 28px);
    margin-top: -8px;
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
