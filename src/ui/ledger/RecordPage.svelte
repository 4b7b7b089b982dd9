<script lang="ts">
  import { count, listOf } from '../../core/wording.ts';
  import type { LookUp } from '../../ledger/chain/look-up.ts';
  import Capped from '../parts/Capped.svelte';
  import { confirmLoss } from '../parts/questions.svelte.ts';
  import { attempt, notify } from '../parts/toasts.svelte.ts';
  import { isWaiting } from '../../ledger/records/stored-record.ts';
  import { session } from '../session.svelte.ts';
  import { forgetSaving } from '../validate/saving.ts';
  import HeldCard from './HeldCard.svelte';
  import HiddenRecords from './HiddenRecords.svelte';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import Loaded from './Loaded.svelte';
  import { visits } from './visits.svelte.ts';
  import Standing from './Standing.svelte';
  import Versions from './Versions.svelte';

  const { id, back }: { id: string; back: string } = $props();
  const answer = new LedgerQuery(() => session.call('lookUp', id));

  async function remove({ id, standing, versions, retired, held, successors }: LookUp): Promise<void> {
    const answered = held.filter((copy) => copy.answered).length;
    const deleted = [count(versions.length + retired.length, 'version')];
    if (answered > 0) deleted.push(count(answered, 'decided copy', 'decided copies'));
    const loss =
      standing === 'declared' || standing === 'denied'
        ? 'The ID will no longer be known.'
        : `The record will be deleted from this browser, with ${listOf(deleted)}.`;
    const breaks = successors.length > 0 ? ` The chain will break at ${count(successors.length, 'record')}.` : '';
    const waiting = held.filter(isWaiting).length;
    const stays = waiting > 0 ? ` ${count(waiting, 'copy stays', 'copies stay')} in the review queue.` : '';
    const text = `${loss}${stays}${breaks} The removal is logged in the audit trail.`;
    if (!(await confirmLoss(`Remove ${id}?`, text, 'Remove'))) return;
    await attempt(async () => {
      await session.call('removeRecord', id);
      forgetSaving();
      notify(`${id} was removed.`);
      visits.closeRecord({ isGone: true });
    });
  }

  const declare = ({ id }: LookUp) =>
    attempt(async () => {
      const { ids } = await session.call('declare', new Blob([id]));
      if (ids === 0) throw new Error('This does not look like an ID, and no stored record follows it.');
      notify(`${id} is now known.`);
    });
</script>

<p>
  <button class="link" onclick={() => visits.closeRecord()}><span aria-hidden="true">←</span> Back to {back}</button>
</p>
<section class="card stack" aria-labelledby="record-id">
  <div class="row">
    <h2 id="record-id" tabindex="-1" {@attach (heading) => heading.focus()}>{id}</h2>
    {#if answer.value}
      {@const found = answer.value}
      {#if found.standing === 'unknown' || found.standing === 'supplied'}
        <button class="push" onclick={() => declare(found)}>Declare as known</button>
      {:else if found.standing !== 'hidden'}
        <button class="danger push" onclick={() => remove(found)}>Remove…</button>
      {/if}
    {/if}
  </div>
  <Loaded {answer}>
    {#snippet children(found)}
      <Standing {found} />
      <HiddenRecords damaged={found.damaged} />
    {/snippet}
  </Loaded>
</section>
{#if answer.value}
  {@const { versions, retired, held } = answer.value}
  <Versions {versions} {retired} />
  {#if held.length > 0}
    <section class="stack" aria-labelledby="other-copies">
      <h2 id="other-copies">Other copies</h2>
      <Capped items={held} step={5} noun={['copy', 'copies']}>
        {#snippet children(shown)}
          <ul class="bare stack">
            {#each shown as copy (copy.key)}<HeldCard held={copy} />{/each}
          </ul>
        {/snippet}
      </Capped>
    </section>
  {/if}
{/if}

<style>
  h2 {
    outline: none;
    font-family: var(--mono);
    overflow-wrap: anywhere;
  }
</style>
