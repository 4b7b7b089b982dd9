<script lang="ts">
  import { count } from '../../core/wording.ts';
  import { send } from '../export/send.ts';
  import { session } from '../session.svelte.ts';
  import { ActionStatus } from './action-status.svelte.ts';
  import ActionStatusLine from './ActionStatusLine.svelte';
  import Empty from './Empty.svelte';
  import EventList from './EventList.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Loaded from './Loaded.svelte';
  import Pager from './Pager.svelte';
  import { describeTrailFault } from './words.ts';

  const SIZE = 50;
  let from = $state(0);
  let index = $state(0);
  let suspect = $state<number>();
  const status = new ActionStatus();
  const answer = new LedgerQuery(() => session.call('trail', { from, size: SIZE }, index));

  const verify = (): Promise<void> =>
    status.run('Verifying…', async () => {
      const { head, fault, redacted } = await session.call('verify', index);
      suspect = fault?.number;
      const partly =
        redacted > 0 ? ` Of ${count(redacted, 'redacted event')}, only the place in the trail could be checked.` : '';
      if (!fault)
        return { text: `The trail is intact: ${count(head.number, 'event')} verified.${partly}`, tone: 'good' };
      from = Math.floor(Math.max(0, (answer.value?.total ?? 0) - fault.number) / SIZE) * SIZE;
      return { text: `The trail has been changed. ${describeTrailFault(fault)}`, tone: 'bad' };
    });

  function startOver(): void {
    from = 0;
    suspect = undefined;
    status.said = undefined;
  }
</script>

<Loaded {answer}>
  {#snippet children({ items, total, head, otherTrails })}
    <section class="card stack" aria-labelledby="trail">
      <div class="row">
        <h2 id="trail">Audit trail</h2>
        <div class="row push">
          <button class="primary" onclick={verify}>Verify</button>
          <button onclick={() => send({ kind: 'trail', index }, 'downloaded')}>Export the trail</button>
        </div>
      </div>
      <p class="small muted">
        Each event holds the hash of the one before, and no record text. Keep an export somewhere else: only that can
        show that the whole trail was rewritten.
      </p>
      {#if otherTrails > 0}
        <label class="choice small">
          Trail
          <select bind:value={index} onchange={startOver}>
            {#each { length: otherTrails + 1 }, value (value)}
              <option {value}>{value === 0 ? 'This ledger’s own' : `From a restored backup (${value})`}</option>
            {/each}
          </select>
        </label>
      {/if}
      {#if head.number > 0}
        <p class="head"><span class="caption">Head hash, at event {head.number}</span> <code>{head.hash}</code></p>
      {/if}
      <ActionStatusLine {status} />
    </section>
    {#if total === 0}
      <Empty title="No events yet">
        Additions, removals, denials, exports and changes of settings are logged here.
      </Empty>
    {:else}
      <Pager bind:from size={SIZE} {total} />
      <EventList events={items} {suspect} />
    {/if}
  {/snippet}
</Loaded>

<style>
  .head {
    display: grid;
    overflow-wrap: anywhere;
  }
</style>
