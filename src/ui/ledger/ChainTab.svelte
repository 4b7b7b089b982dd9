<script lang="ts">
  import type { ChainPage } from '../../worker/ledger-views.ts';
  import { session } from '../session.svelte.ts';
  import ChainList from './ChainList.svelte';
  import ChainMark from './ChainMark.svelte';
  import ChainPicture from './ChainPicture.svelte';
  import DeclareIds from './DeclareIds.svelte';
  import Empty from './Empty.svelte';
  import HiddenRecords from './HiddenRecords.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Loaded from './Loaded.svelte';
  import Pager from './Pager.svelte';
  import QuickCheck from './QuickCheck.svelte';
  import { figure } from './words.ts';

  const SIZE = 25;
  let from = $state(0);
  let onlyFaults = $state(false);
  const answer = new LedgerQuery(() => session.call('chain', { from, size: SIZE }, onlyFaults));
  const isEmpty = ({ accepted, superseded, declared }: ChainPage['counts']): boolean =>
    accepted + superseded + declared === 0;
</script>

<Loaded {answer}>
  {#snippet children({ items, total, counts })}
    <HiddenRecords hidden={counts.hidden} damaged={counts.damaged} />
    {#if !isEmpty(counts)}
      {@const key = [
        ['accepted', counts.accepted, 'accepted'],
        ['superseded', counts.superseded, 'superseded'],
        ['declared', counts.declared, 'declared'],
        ['break', counts.breaks, counts.breaks === 1 ? 'break' : 'breaks'],
        ['fork', counts.forks, counts.forks === 1 ? 'fork' : 'forks'],
      ] as const}
      <section class="card stack" aria-label="Overview">
        <div class="row">
          <ul class="bare row key" aria-label="In the ledger">
            {#each key as [mark, amount, name] (mark)}
              <li><ChainMark {mark} /> <strong>{figure(amount)}</strong> {name}</li>
            {/each}
          </ul>
          <label class="choice small">
            <input type="checkbox" bind:checked={onlyFaults} onchange={() => (from = 0)} /> Only breaks and forks
          </label>
        </div>
        {#if items.length > 0}<ChainPicture nodes={items} />{/if}
        <Pager bind:from size={SIZE} {total} />
      </section>
    {/if}
  {/snippet}
</Loaded>

<div class="columns">
  {#if answer.value?.items.length}
    <div class="card list"><ChainList nodes={answer.value.items} /></div>
  {:else if answer.value && !isEmpty(answer.value.counts)}
    {#if answer.value.total === 0}<Empty title="No breaks and no forks">
        Every record follows a known one, or is the first of its chain.
      </Empty>{/if}
  {:else if answer.value}
    <Empty title="No records to show yet">
      Records that you paste or drop under <a href="#/validate">Validate</a> are remembered here, and each new one is
      checked against them. If your archive is elsewhere, declare its IDs, or
      <a href="#/ledger/backup">restore a backup</a>.
    </Empty>
  {/if}
  <div class="stack"><QuickCheck /><DeclareIds /></div>
</div>

<style>
  .key {
    gap: 4px 20px;
    margin-right: auto;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 12px;
  }
  .list {
    padding: 0;
    overflow: hidden;
  }
  @media (min-width: 1060px) {
    .columns {
      grid-template-columns: minmax(0, 1fr) 320px;
    }
  }
</style>
