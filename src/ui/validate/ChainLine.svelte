<script lang="ts">
  import { LedgerQuery } from '../ledger/ledger-query.svelte.ts';
  import { WHEREABOUTS } from '../ledger/words.ts';
  import { listOfHeld } from '../../ledger/records/held-lists.ts';
  import type { CheckedRecord } from '../../core/check/checked.ts';
  import { dateOfId } from '../../core/record/ids.ts';
  import Icon from '../parts/Icon.svelte';
  import { attempt, notify } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { workspace } from './workspace.svelte.ts';

  const { record }: { record: CheckedRecord } = $props();
  const precedingId = $derived(record.links?.preceding?.value);
  const isBroken = $derived(record.findings.some(({ code }) => code === 'CHAIN_BROKEN'));
  const missingId = $derived(isBroken && !workspace.isSample ? precedingId : undefined);
  const stored = new LedgerQuery(() => (missingId ? session.call('lookUp', missingId) : undefined));
  const heldAs = $derived(stored.value?.held.map(listOfHeld)[0]);
  // Declaring helps only where the predecessor could be a real, earlier record.
  const canDeclare = $derived.by(() => {
    const date = precedingId === undefined ? undefined : dateOfId(precedingId);
    const isPlausible = date !== undefined && date <= (record.links?.date ?? date) && precedingId !== record.id;
    return isPlausible && !workspace.isSample;
  });
  // Until a batch ends, a predecessor may still be among its files.
  const isDecided = $derived(!workspace.batch?.isRunning);

  async function declare(id: string): Promise<void> {
    if (await attempt(() => session.call('declare', new Blob([id])))) notify(`${id} is now a known ID.`);
  }
</script>

{#if isBroken}
  <p class="row small broken">
    <span>
      <Icon name="cross" /> The chain is broken before this record.{#if heldAs}
        {precedingId} <a href="#/ledger/review">{WHEREABOUTS[heldAs]}</a>.{/if}
    </span>
    {#if precedingId && canDeclare}
      <button class="compact" onclick={() => declare(precedingId)}>Declare {precedingId} as known</button>
    {/if}
  </p>
{:else if record.extraction?.record.preceding_id === null}
  <p class="small muted"><Icon name="link" /> The first record of its chain.</p>
{:else if precedingId && workspace.document?.awaitsLedger}
  <p class="small muted"><Icon name="link" /> The ledger is busy. The chain will be checked as soon as it is free.</p>
{:else if precedingId && record.extraction && isDecided}
  <p class="small muted">
    <Icon name="link" /> The chain holds: <code>{precedingId}</code> is a known, earlier record.
  </p>
{/if}

<style>
  .broken span {
    color: var(--warn);
    font-weight: 600;
  }
</style>
