<script lang="ts">
  import ChainAnswer from './ChainAnswer.svelte';
  import { visits } from './visits.svelte.ts';
  import type { ChainPage } from '../../worker/ledger-views.ts';
  import { session } from '../session.svelte.ts';
  import ChainList from './ChainList.svelte';
  import ChainMark from './ChainMark.svelte';
  import ChainOverview from './ChainOverview.svelte';
  import DeclareIds from './DeclareIds.svelte';
  import Empty from './Empty.svelte';
  import HiddenRecords from './HiddenRecords.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Loaded from './Loaded.svelte';
  import Pager from './Pager.svelte';
  import QuickCheck from './QuickCheck.svelte';
  import RecordLink from './RecordLink.svelte';
  import { faultOf, figure } from './words.ts';

  const SIZE = 25;
  const { place } = $derived(visits);
  const from = $derived(place.chainFrom);
  let onlyFaults = $state(false);
  const answer = new LedgerQuery(() => session.call('chain', { from, size: SIZE }, onlyFaults));
  /** The position that the user last went to in the whole chain. */
  let current = $state<number>();
  function goTo(position: number): void {
    current = position;
    place.chainFrom = position - (position % SIZE);
    onlyFaults = false;
  }
  const currentNode = $derived(
    answer.value?.from === from && !onlyFaults ? answer.value.items[(current ?? -1) - from] : undefined,
  );
  const isEmpty = ({ accepted, superseded, denied, declared, supplied }: ChainPage['counts']): boolean =>
    accepted + superseded + denied + declared + supplied === 0;
</script>

<Loaded {answer}>
  {#snippet children({ total, counts, overview, missing })}
    <HiddenRecords hidden={counts.hidden} damaged={counts.damaged} />
    {#if !isEmpty(counts)}
      {@const key = [
        ['accepted', counts.accepted, 'accepted'],
        ['superseded', counts.superseded, 'superseded'],
        ['denied', counts.denied, 'arrived, but denied'],
        ['declared', counts.declared, 'declared'],
        ['supplied', counts.supplied, 'came with this page'],
        ['break', counts.breaks, counts.breaks === 1 ? 'break' : 'breaks'],
        ['fork', counts.forks, counts.forks === 1 ? 'fork' : 'forks'],
        ['doubt', counts.doubts, 'to look at'],
      ] as const}
      <ChainAnswer {counts} {missing} />
      <section class="card stack" aria-label="Overview">
        <div class="row">
          <ul class="bare row key" aria-label="In the ledger">
            {#each key.filter(([, amount]) => amount > 0) as [mark, amount, name] (mark)}
              <li><ChainMark {mark} /> <strong>{figure(amount)}</strong> {name}</li>
            {/each}
          </ul>
          <label class="choice small">
            <input type="checkbox" bind:checked={onlyFaults} onchange={() => (place.chainFrom = 0)} /> Only what needs attention
          </label>
        </div>
        <ChainOverview {overview} shown={onlyFaults ? undefined : { from, size: SIZE }} {current} onGo={goTo} />
        <p class={['small', { 'visually-hidden': !currentNode }]} aria-live="polite">
          {#if currentNode}<RecordLink id={currentNode.id} />
            {faultOf(currentNode) ?? ''}
            {currentNode.needsLook ? 'It needs a look.' : ''}{/if}
        </p>
        <Pager bind:from={place.chainFrom} size={SIZE} {total} />
      </section>
    {/if}
  {/snippet}
</Loaded>

<div class="columns">
  {#if answer.value?.items.length}
    <div class="card list"><ChainList nodes={answer.value.items} current={currentNode?.id} /></div>
  {:else if answer.value && !isEmpty(answer.value.counts)}
    {#if answer.value.total === 0}<Empty title="Nothing needs attention">
        Every record follows a known one, or is the first of its chain.
      </Empty>{/if}
  {:else if answer.value}
    <Empty title="No records to show yet">
      Records that you paste or drop under <a href="#/validate">Validate</a> are remembered here, and each new one is
      checked against them. If your archive is elsewhere, declare its IDs, or
      <a href="#/ledger/backup">restore a backup</a>.
    </Empty>
  {/if}
  <div class="stack">
    <QuickCheck /><DeclareIds />
  </div>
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
